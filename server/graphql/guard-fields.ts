/** What runs around resolvers: the limits on mutations, and the caching of what packages add. */
import {
  defaultFieldResolver,
  isObjectType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
} from "graphql";
import { directiveOf } from "../../schema/directives.ts";
import type { Context } from "../context/context.ts";
import type { ServerExtension } from "../context/extension.ts";
import { withCustomFields } from "../resolvers/site-types.ts";

/** The tag of what the resolvers of the site's nth extension gave. */
export const packageTag = (index: number): string => `package-${index}`;

/** Runs `before` ahead of a field's resolver, and `after` once it has given a result. */
function around(
  field: GraphQLField<unknown, Context>,
  before: (context: Context) => unknown,
  after?: (context: Context, result: unknown) => unknown,
): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = async (parent, args, context, info) => {
    await before(context);
    const result = await resolve(parent, args, context, info);
    await after?.(context, result);
    return result;
  };
}

/** An expected failure is a value, such as `{ error: { code } }`. */
function isFailure(result: unknown): boolean {
  const { error, errors, ok, success } = Object(result);
  return Boolean(error || errors?.length) || ok === false || success === false;
}

const hasReads = ({ resolvers = {}, route }: ServerExtension): boolean =>
  Boolean(route) || Object.keys(resolvers).some((type) => type !== "Mutation");

const hasCustomFields = (type: GraphQLObjectType): boolean =>
  type.name.endsWith("Entity") &&
  Object.values(type.getFields()).some(({ astNode }) => directiveOf(astNode ?? {}, "from"));

export function guardFields(schema: GraphQLSchema, extensions: ServerExtension[]): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType))
    for (const field of Object.values(type.getFields())) {
      const owner = extensions.findLastIndex(({ resolvers = {} }) =>
        [type, ...type.getInterfaces()].some(({ name }) => Object.hasOwn(resolvers[name] ?? {}, field.name)),
      );
      const { resolve } = field;
      if (owner >= 0 && resolve && hasCustomFields(type))
        field.resolve = async (parent, args, context, info) =>
          resolve(await withCustomFields(parent, context, info), args, context, info);
      const own = owner >= 0 && hasReads(extensions[owner]!) ? [packageTag(owner)] : [];
      if (type === schema.getMutationType())
        around(
          field,
          (context) => context.admitMutation(),
          ({ services, namedPurges = own }, result) => isFailure(result) || services.cache.purge(namedPurges),
        );
      else if (directiveOf(field.astNode ?? {}, "uncached"))
        around(field, ({ cacheability }) => cacheability.restrict("private"));
      else if (owner >= 0) around(field, (context) => context.usePackageData(...own));
    }
}
