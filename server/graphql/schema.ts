import { isDeepStrictEqual } from "node:util";
import { mergeTypeDefs } from "@graphql-tools/merge";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { buildASTSchema } from "graphql";
import { cacheShapeOf } from "../../schema/cache-shape.ts";
import { builtInShape } from "../../schema/generated/built-in-shape.ts";
import { typeDefs } from "../../schema/generated/type-defs.ts";
import { completeSchema, hasDefinitions } from "../../schema/site-types.ts";
import { publicTags } from "../cache/cdn.ts";
import type { Services } from "../cache/services.ts";
import type { Context } from "../context/context.ts";
import type { ServerExtension } from "../context/extension.ts";
import type { SiteApi } from "../context/site-api.ts";
import { archives } from "../resolvers/archives.ts";
import { authors } from "../resolvers/authors.ts";
import { comments } from "../resolvers/comments.ts";
import { forms } from "../resolvers/forms.ts";
import { media } from "../resolvers/media.ts";
import { members } from "../resolvers/members.ts";
import { posts } from "../resolvers/posts.ts";
import { regions } from "../resolvers/regions.ts";
import { rest } from "../resolvers/rest.ts";
import { revisions } from "../resolvers/revisions.ts";
import { routes } from "../resolvers/routes.ts";
import { singles } from "../resolvers/singles.ts";
import { siteTypeResolvers, typenamesOf } from "../resolvers/site-types.ts";
import { site } from "../resolvers/site.ts";
import { termArchives } from "../resolvers/term-archives.ts";
import { terms } from "../resolvers/terms.ts";
import { logError } from "../runtime/log.ts";
import { guardFields, packageTag } from "./guard-fields.ts";

const resolvers = [
  site,
  posts,
  media,
  terms,
  authors,
  routes,
  singles,
  archives,
  termArchives,
  comments,
  forms,
  revisions,
  rest,
  regions,
  members,
];

/** `siteTypes` is the text of a project's schema file. */
export function createSiteApi(
  site: Pick<SiteApi, "key" | "services" | "wordpress" | "selector" | "onBug" | "forwards" | "pictures"> &
    Partial<Pick<SiteApi, "ownRoutes" | "reactPages" | "names">>,
  extensions: ServerExtension[],
  siteTypes?: string,
): SiteApi {
  const added = [siteTypes ?? [], ...extensions.map((extension) => extension.typeDefs ?? [])]
    .flat()
    .filter((text) => typeof text !== "string" || hasDefinitions(text));
  const document = completeSchema(mergeTypeDefs([typeDefs, ...added]));
  const schema = makeExecutableSchema<Context>({
    // The built-in types alone have been checked when they were generated.
    typeDefs: added.length ? document : buildASTSchema(document, { assumeValid: true }),
    resolvers: [
      ...resolvers,
      siteTypeResolvers(document),
      ...extensions.flatMap((extension) => extension.resolvers ?? []),
    ] as never,
    inheritResolversFromInterfaces: true,
    updateResolversInPlace: !added.length,
  });
  guardFields(schema, extensions);
  const shape = cacheShapeOf(schema);
  const secret = site.services.config.sessionSecret;
  return {
    ownRoutes: [],
    reactPages: [],
    names: new Set(),
    ...site,
    seal: secret && site.wordpress ? { secret, audience: site.wordpress.address.bases[0]! } : undefined,
    schema,
    cacheShape: isDeepStrictEqual(shape, builtInShape) ? builtInShape : shape,
    typenames: typenamesOf(document),
    wordpressPages: extensions.flatMap(({ wordpressPages }) => wordpressPages ?? []),
    routes: extensions.flatMap(({ route }, index) =>
      route ? { resolveOwn: route, tag: packageTag(index) } : [],
    ),
  };
}

/** Passes this server's purges and errors on to the packages that want to hear of them. */
export function addListeners(
  { cache, log, background, faults }: Services,
  extensions: ServerExtension[],
): void {
  for (const { onError } of extensions) if (onError) faults.listeners.add(onError);
  for (const onPurge of new Set(extensions.flatMap((extension) => extension.onPurge ?? [])))
    cache.purgeListeners.add((tags) =>
      background.run(
        Promise.resolve(publicTags(tags))
          .then(onPurge)
          .catch((error) => logError(log, error)),
      ),
    );
}
