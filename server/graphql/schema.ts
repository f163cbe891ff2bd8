import { isDeepStrictEqual } from "node:util";
import { mergeTypeDefs } from "@graphql-tools/merge";
import { makeExecutableSchema } from "@graphql-tools/schema";
import {
  buildASTSchema,
  defaultFieldResolver,
  isObjectType,
  type GraphQLField,
  type GraphQLSchema,
} from "graphql";
import { cacheShapeOf } from "../../schema/cache-shape.ts";
import { builtInShape } from "../../schema/generated/built-in-shape.ts";
import { typeDefs } from "../../schema/generated/type-defs.ts";
import { completeSchema, directiveOf, hasDefinitions } from "../../schema/site-types.ts";
import { publicTags } from "../cache/cdn.ts";
import type { Services } from "../cache/services.ts";
import { PACKAGE_DATA, type Context } from "../context/context.ts";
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

type Field = GraphQLField<unknown, Context>;

/** Runs `before` ahead of a field's resolver, and `after` once it has settled. */
function around(
  field: Field,
  before?: (context: Context) => unknown,
  after?: (context: Context) => Promise<void>,
): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = async (parent, args, context, info) => {
    await before?.(context);
    try {
      return await resolve(parent, args, context, info);
    } finally {
      await after?.(context);
    }
  };
}

function guardFields(schema: GraphQLSchema, extensions: ServerExtension[]): void {
  const isGiven = (type: string, field: string): boolean =>
    extensions.some(({ resolvers: own = {} }) =>
      Object.hasOwn((own as Record<string, object>)[type] ?? {}, field),
    );
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType))
    for (const field of Object.values(type.getFields())) {
      const isOfPackage = [type, ...type.getInterfaces()].some(({ name }) => isGiven(name, field.name));
      if (type === schema.getMutationType())
        around(
          field,
          (context) => context.admitMutation(),
          isOfPackage ? ({ services }) => services.cache.purge([PACKAGE_DATA]) : undefined,
        );
      else if (directiveOf(field.astNode ?? {}, "uncached"))
        around(field, ({ cacheability }) => cacheability.restrict("private"));
      else if (isOfPackage) around(field, (context) => context.usePackageData());
    }
}

/** `siteTypes` is the text of a project's schema file. */
export function createSiteApi(
  site: Pick<SiteApi, "key" | "services" | "wordpress" | "selector" | "onBug" | "forwards">,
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
    ...site,
    seal: secret && site.wordpress ? { secret, audience: site.wordpress.address.bases[0]! } : undefined,
    schema,
    cacheShape: isDeepStrictEqual(shape, builtInShape) ? builtInShape : shape,
    typenames: typenamesOf(document),
    routes: extensions.flatMap(({ route }) => route ?? []),
  };
}

/** Passes this server's purges on to the packages that want to hear of them. */
export function announcePurges({ cache, log, background }: Services, extensions: ServerExtension[]): void {
  for (const onPurge of new Set(extensions.flatMap((extension) => extension.onPurge ?? [])))
    cache.purgeListeners.add((tags) =>
      background.run(
        Promise.resolve(publicTags(tags))
          .then(onPurge)
          .catch((error) => logError(log, error)),
      ),
    );
}
