import type { GraphQLResolveInfo } from "graphql";
import type { Context } from "../context/context.ts";
import type { DataResolvers, Resolvers } from "../generated/resolvers.ts";
import { headOf, pageWithHead } from "../head/head-of-route.ts";
import { seoOf } from "../head/seo.ts";
import { resolveRoute } from "../routing/resolve-route.ts";
import type { Route, Shapes } from "../routing/route-kinds.ts";
import { limitError } from "../runtime/errors.ts";
import { isRightToLeft } from "../wordpress/discovery/languages.ts";
import { attribute } from "../wordpress/markup/html.ts";
import { languageOfPage } from "../wordpress/page/page.ts";
import { translationsOf } from "../wordpress/page/translations.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { languageAt } from "../wordpress/site/languages.ts";
import type { Language, Reference } from "../wordpress/site/profile.ts";
import { archiveTypename } from "./archives.ts";
import { checkLength, checkPage } from "./arguments.ts";
import { coreTypename } from "./post-fields.ts";
import { asksFor, embeddingShapeOf } from "./selection.ts";
import { kindOfPage } from "../routing/body-classes.ts";
import { partEntity } from "./part-entities.ts";

function typenameOf(route: Route): string {
  if (route.kind === "single") return `${coreTypename(route.post.type)}Data`;
  if (route.kind === "archive") return archiveTypename(route);
  return route.kind
    ? { comments: "CommentsData", redirection: "RedirectionData", error: "ErrorData" }[route.kind]
    : route.__typename;
}

function prepare(context: Context, links: string[], info: GraphQLResolveInfo): Shapes {
  for (const link of links) checkLength(context, link, "The link");
  // Started here, the site's title does not have to wait for the route.
  if (asksFor(info, "head") && context.site.wordpress)
    context
      .open()
      .then(siteInfo)
      .catch(() => undefined);
  return { single: embeddingShapeOf(info, "entity"), items: embeddingShapeOf(info, "items") };
}

/** A package's Data may bring its own value for any of the interface's fields. */
const ownOr =
  <Value>(name: string, resolve: (route: Route, context: Context) => Value) =>
  (route: Route, _: unknown, context: Context): Value =>
    (route.kind ? undefined : (route as unknown as Record<string, Value>)[name]) ?? resolve(route, context);

const head = ownOr("head", async (route, { reader, robots }) => {
  const header = (await pageWithHead(reader, route))?.robots;
  if (header) robots.set(route.link, header);
  return headOf(reader, route);
});

/** A link of a package's own, or one that failed, needs no word from WordPress. */
async function languageOf(route: Route, { reader }: Context): Promise<Pick<Language, "tag" | "isRtl">> {
  if (!reader) return { tag: "en-US", isRtl: false };
  const { profile, links } = reader;
  const page = await pageWithHead(reader, route);
  const tag = page && languageOfPage(page);
  if (!tag) return languageAt(profile, profile.home + route.link.slice(links.own.base.length));
  return { tag, isRtl: attribute(page.html, "dir") === "rtl" || isRightToLeft(tag) };
}

function referenceTo(route: Route): Reference | undefined {
  if (route.kind === "single") return { kind: "post", of: route.post.type, id: route.post.id };
  if (route.kind !== "archive" || route.subject.kind !== "term") return undefined;
  return { kind: "term", of: route.subject.term.taxonomy, id: route.subject.term.id };
}

export const routes: Resolvers = {
  Query: {
    route(_, { link, page }, context, info) {
      const checked = checkPage(page);
      return resolveRoute(context, link, checked, prepare(context, [link], info));
    },
    routes(_, { links }, context, info) {
      const { config } = context.services;
      if (links.length > config.maxLinks) throw limitError("There are too many links", config, "maxLinks");
      const shapes = prepare(context, links, info);
      return links.map((link) => resolveRoute(context, link, undefined, shapes));
    },
  },
  Data: {
    __resolveType: typenameOf as DataResolvers["__resolveType"],
    head,
    seo: ownOr("seo", async (route, context) =>
      seoOf(await head(route, {}, context), context.robots.get(route.link)),
    ),
    async reactPage(route, _, context) {
      const kind = context.reader && (await kindOfPage(context.reader, route, context.site.reactPages));
      return kind ? { kind, entity: await partEntity(context, referenceTo(route)) } : null;
    },
    language: ownOr("language", async (route, context) => (await languageOf(route, context)).tag),
    isRtl: ownOr("isRtl", async (route, context) => (await languageOf(route, context)).isRtl),
    translations: ownOr("translations", async (route, { reader }) =>
      reader ? translationsOf(reader.profile, reader.links, await pageWithHead(reader, route)) : [],
    ),
  },
};
