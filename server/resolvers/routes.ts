import type { GraphQLResolveInfo } from "graphql";
import type { Context } from "../graphql/context.ts";
import { limitError } from "../runtime/errors.ts";
import type { DataResolvers, Resolvers } from "../generated/resolvers.ts";
import { headOf } from "../head/head-of-route.ts";
import { resolveRoute } from "../routing/resolve-route.ts";
import type { Route, Shapes } from "../routing/route-kinds.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { archiveTypename } from "./archives.ts";
import { checkLength, checkPage } from "./arguments.ts";
import { postTypename } from "./posts.ts";
import { asksFor, shapeOf } from "./selection.ts";

function typenameOf(route: Route): string {
  if (route.kind === "single") return `${postTypename(route.post)}Data`;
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
  return { single: shapeOf(info, "entity"), items: shapeOf(info, "items") };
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
    head: (route, _, context) => (route as { head?: unknown }).head ?? headOf(context.reader, route),
  },
};
