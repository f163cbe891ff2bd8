import { makeExecutableSchema } from "@graphql-tools/schema";
import { defaultFieldResolver, type GraphQLSchema } from "graphql";
import { typeDefs } from "../../schema/generated/type-defs.ts";
import { possibleTypesOf } from "../../schema/possible-types.ts";
import { archives } from "../resolvers/archives.ts";
import { authors } from "../resolvers/authors.ts";
import { comments } from "../resolvers/comments.ts";
import { forms } from "../resolvers/forms.ts";
import { media } from "../resolvers/media.ts";
import { posts } from "../resolvers/posts.ts";
import { rest } from "../resolvers/rest.ts";
import { revisions } from "../resolvers/revisions.ts";
import { routes } from "../resolvers/routes.ts";
import { singles } from "../resolvers/singles.ts";
import { site } from "../resolvers/site.ts";
import { termArchives } from "../resolvers/term-archives.ts";
import { terms } from "../resolvers/terms.ts";
import type { Context } from "./context.ts";
import type { ServerExtension } from "./extension.ts";
import type { SiteApi } from "./site-api.ts";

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
];

function buildSchema(extensions: ServerExtension[]): GraphQLSchema {
  const schema = makeExecutableSchema<Context>({
    typeDefs: [typeDefs, ...extensions.flatMap((extension) => extension.typeDefs ?? [])],
    resolvers: [...resolvers, ...extensions.flatMap((extension) => extension.resolvers ?? [])] as never,
    inheritResolversFromInterfaces: true,
  });
  for (const field of Object.values(schema.getMutationType()!.getFields())) {
    const { resolve = defaultFieldResolver } = field;
    field.resolve = async (parent, args, context: Context, info) => {
      await context.admitMutation();
      return resolve(parent, args, context, info);
    };
  }
  return schema;
}

export function createSiteApi(
  site: Pick<SiteApi, "key" | "services" | "wordpress" | "selector">,
  extensions: ServerExtension[],
): SiteApi {
  const schema = buildSchema(extensions);
  return {
    ...site,
    schema,
    possibleTypes: possibleTypesOf(schema),
    routes: extensions.flatMap(({ route }) => route ?? []),
  };
}
