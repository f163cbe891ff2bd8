/** Links that the project's `libraries.router.routes` have. */
import { pathBelow } from "../../client/links/internal.ts";
import type { RouteHead } from "../../client/types/routes.ts";
import type { HeadTag } from "../../schema/scalars.ts";
import type { Context } from "../context/context.ts";
import { findByPath } from "../context/own-paths.ts";
import type { SiteApi } from "../context/site-api.ts";
import { plainText } from "../wordpress/markup/html.ts";
import type { ExtensionRoute, Place } from "./route-kinds.ts";

function tagsOf(head: RouteHead, url: string): HeadTag[] {
  const {
    title = "",
    description,
    image,
    status = 200,
    robots = status >= 400 ? "noindex" : undefined,
  } = head;
  const canonical = new URL(head.canonical ?? url, url).href;
  const metas = {
    description,
    robots,
    "og:title": title,
    "og:description": description,
    "og:url": canonical,
    "og:image": image && new URL(image, url).href,
  };
  return [
    { tag: "title", text: title },
    { tag: "link", attributes: { rel: "canonical", href: canonical } },
    ...Object.entries(metas).flatMap(([name, content]) =>
      content
        ? { tag: "meta", attributes: { [name.startsWith("og:") ? "property" : "name"]: name, content } }
        : [],
    ),
  ];
}

export async function ownRouteAt(context: Context, place: Place): Promise<ExtensionRoute | undefined> {
  const { origin, base } = context.own;
  const found = findByPath(context.site.ownRoutes, pathBelow(place.route, base) ?? "");
  if (!found) return undefined;
  const { pattern, params, value: route } = found;
  const making = route.head?.({ params });
  // What a head waits for comes from a source that cannot be polled.
  if (making instanceof Promise) context.usePackageData();
  // Visitors can vary a parameter without end.
  if (Object.keys(params).length) context.cacheability.restrict("minor");
  const given = (await making) ?? {};
  const { status = 200 } = given;
  if (status !== 200 && !(Number.isInteger(status) && status >= 400 && status < 600))
    throw new Error(
      `The head of the route ${pattern} gave the status ${status}. Give 200, or one from 400 to 599.`,
    );
  const title =
    given.title ??
    (await context.open().then(
      ({ profile }) => plainText(profile.title),
      () => "",
    ));
  const head = tagsOf({ ...given, title }, origin + place.link.split("?")[0]);
  return { ...place, __typename: "OwnRouteData", ...{ pattern, params, status, head } };
}

/** Paths below the site's base. */
export async function linksOfOwnRoutes({ ownRoutes }: SiteApi): Promise<string[]> {
  const lists = await Promise.all(
    ownRoutes.map(
      async ({ pattern, value: route }) => (await route.links?.()) ?? (/[:(]/.test(pattern) ? [] : [pattern]),
    ),
  );
  return [...new Set(lists.flat())];
}
