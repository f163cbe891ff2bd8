/** `@frontity/wp-source`: our source, with Frontity's handlers in the list for themes to find, call and wrap. */
import { parseLink } from "frontis";
import type { Html2React, Processor } from "frontis/html2react";
import source from "./index.ts";
import { loadRoute } from "./routes.ts";
import { ServerError } from "./server-error.ts";
import type { Fields } from "./tables.ts";
import type Source from "./types.ts";
import type { Handler, HandlerInput } from "./types.ts";

/** Gives the link at which WordPress has what a handler's parameters name. */
type Finder = (input: HandlerInput) => Promise<string | undefined> | string;

const bySlug =
  (...endpoints: string[]): Finder =>
  async ({ params: { slug, id }, link, state, libraries }) => {
    const params = id ? { include: id } : { slug: slug ?? parseLink(link).route.split("/").at(-2) };
    for (const endpoint of endpoints) {
      const asked = endpoint === "posts" ? state.source.postEndpoint : endpoint;
      const response = await libraries.source.api.get({ endpoint: asked!, params });
      const [found] = await libraries.source.populate({ response, state });
      if (found) return found.link;
    }
    return undefined;
  };

const asWritten: Finder = ({ link }) => link;
const byDate: Finder = ({ params: { year, month = "", day = "" } }) =>
  `/?m=${year}${[month, day].map((part) => part && part.padStart(2, "0")).join("")}`;

/** It fills the link's data with what WordPress has of that kind, or throws a 404. */
function handler(name: string, priority: number, pattern: string, flag: string, find: Finder): Handler {
  async function func(input: HandlerInput): Promise<void> {
    const link = input.link ?? input.route;
    const { page, query } = parseLink(link);
    const { slug } = input.params ?? {};
    const load = async (target: string, hops = 0): Promise<Fields> => {
      const view = await loadRoute(input, target);
      const { location } = view;
      return typeof location === "string" && location.startsWith("/") && hops < 3
        ? load(location, hops + 1)
        : view;
    };
    let view = await loadRoute(input, link);
    if (!view[flag] || (slug && !decodeURI(String(view.route)).includes(`/${slug}`))) {
      const target = await find({ ...input, link, params: input.params ?? {} });
      const parts = target ? parseLink(target) : undefined;
      view = parts
        ? await load(
            input.libraries.source.stringify({ ...parts, page, query: { ...query, ...parts.query } }),
          )
        : {};
    }
    if (!view[flag]) {
      const status = Number(view.errorStatus ?? 404);
      throw new ServerError(
        `WordPress has no ${name} for ${link}.`,
        status,
        status === 404 ? "Not Found" : "Error",
      );
    }
    const { link: _link, route: _route, isReady: _ready, isFetching: _fetching, ...fields } = view;
    Object.assign(input.state.source.get(link), fields);
  }
  return { name, priority, pattern, func, original: { pattern, func } };
}

const DAY = "/:year(\\d+)/:month(\\d+)";
const HANDLERS = [
  handler("post with query permalink", 10, "RegExp:(\\?|&)p=\\d+", "isPostType", asWritten),
  handler("page with query permalink", 10, "RegExp:(\\?|&)page_id=\\d+", "isPostType", asWritten),
  handler("post archive", 20, "/", "isArchive", () => "/?post_type=post"),
  handler("category", 20, "/category/(.*)?/:slug", "isCategory", bySlug("categories")),
  handler("tag", 20, "/tag/:slug", "isTag", bySlug("tags")),
  handler("author", 20, "/author/:slug", "isAuthor", bySlug("users")),
  handler("date", 20, `${DAY}?/:day(\\d+)?`, "isDate", byDate),
  handler(
    "attachment from post by day",
    20,
    `${DAY}/:day(\\d+)?/:postSlug(.*\\D.*)/:slug`,
    "isPostType",
    bySlug("media"),
  ),
  handler("post by id", 20, "/archives/:id(\\d+)", "isPostType", bySlug("posts")),
  handler("attachment from post by id", 20, "/archives/:postId(\\d+)/:slug", "isPostType", bySlug("media")),
  handler("post type", 30, "/(.*)?/:slug", "isPostType", bySlug("posts", "pages", "media")),
];

interface Hint {
  type?: string;
  taxonomy?: string;
  endpoint: string;
  archive?: string;
}

/** Those of the types and taxonomies that the settings name. */
const hinted = (hints: Hint[]): Handler[] =>
  hints.flatMap(({ type, taxonomy, endpoint, archive }) => [
    handler(
      type ?? taxonomy!,
      10,
      `/${type ?? taxonomy}/(.*)?/:slug`,
      type ? "isPostType" : "isTerm",
      bySlug(endpoint),
    ),
    ...(archive ? [handler(`${type} archive`, 10, archive, "isArchive", () => archive)] : []),
  ]);

/** WordPress has added attributes to its images since @frontity/amp was written, and AMP refuses them. */
const ampImage: Processor = {
  name: "amp-image-attributes",
  priority: 1,
  test: ({ node }) => node.component === "img",
  processor({ node }) {
    const {
      decoding: _decoding,
      fetchPriority: _priority,
      fetchpriority: _lower,
      loading: _loading,
      ...props
    } = node.props as Fields;
    return { ...node, props: props as typeof node.props };
  },
};

/** A function, so that each store has handlers of its own to change, and has them before any package's `init`. */
const wpSource = (): Source => ({
  ...source,
  libraries: { source: { ...source.libraries.source, handlers: HANDLERS.map((one) => ({ ...one })) } },
  actions: {
    source: {
      ...source.actions.source,
      init(store) {
        const { postTypes, taxonomies } = store.state.source;
        const hints = [postTypes, taxonomies].flatMap((list) =>
          Array.isArray(list) ? (list as Hint[]) : [],
        );
        store.libraries.source.handlers.push(...hinted(hints));
        if (store.state.frontity.mode === "amp")
          (
            store.libraries as { html2react?: Html2React["libraries"]["html2react"] }
          ).html2react?.processors.push(ampImage as never);
        return source.actions.source.init(store);
      },
    },
  },
});

export default wpSource;
