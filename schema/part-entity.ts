/** The fields that a part's `entity` has. The server's query and the project's types are both made from this. */
import {
  getNamedType,
  isAbstractType,
  isLeafType,
  isRequiredArgument,
  isUnionType,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
} from "graphql";
import { directiveOf } from "./directives.ts";

export interface SelectedField {
  name: string;
  type: GraphQLOutputType;
  /** Absent for a scalar or an enum. */
  fields?: SelectedField[];
}

type TypeWithFields = GraphQLObjectType | GraphQLInterfaceType;

/** These come with an entity at no cost. Any other is read only if the project's code names it. */
const FREE = /^(id|type|taxonomy|link|slug|name|title|plainTitle|sourceUrl|altText|width|height|srcSet)$/;
const FREE_ON_ITS_OWN =
  /^(excerpt|plainExcerpt|description|date|modified|publishedAt|modifiedAt|isProtected|acf)$/;
/** Lists that can be of any length, and whole replies. They take a query. */
const LEFT_OUT = /^(children|comments|blocks|posts|rest)$/;
const LEFT_OUT_OF_RELATED = /^(content|seo|translations)$/;
const DEEPEST = 6;

const isEntity = ({ name }: { name: string }): boolean => name.endsWith("Entity");

/** `entities` counts those from the top down to `type`, and `depth` all objects. */
function fieldsOf(
  type: TypeWithFields,
  isNamed: (name: string) => boolean,
  entities: number,
  depth: number,
): SelectedField[] {
  return Object.values(type.getFields()).flatMap(({ name, type: result, args, astNode }): SelectedField[] => {
    const named = getNamedType(result);
    if (args.some(isRequiredArgument) || isUnionType(named) || directiveOf(astNode ?? {}, "uncached"))
      return [];
    if (isEntity(type) && (LEFT_OUT.test(name) || (entities > 1 && LEFT_OUT_OF_RELATED.test(name))))
      return [];
    const isFree = isEntity(type)
      ? FREE.test(name) || (entities === 1 && FREE_ON_ITS_OWN.test(name))
      : !isEntity(named);
    if (!isFree && !isNamed(name)) return [];
    if (isLeafType(named)) return [{ name, type: result }];
    const below = entities + Number(isEntity(named));
    const fields = below > 2 || depth === DEEPEST ? [] : fieldsOf(named, isNamed, below, depth + 1);
    return fields.length ? [{ name, type: result, fields }] : [];
  });
}

/** By the name of each type that a post, or a term, can have. */
export function partEntityFields(
  schema: GraphQLSchema,
  kind: "PostTypeEntity" | "TermEntity",
  isNamed: (name: string) => boolean,
): Array<[typename: string, fields: SelectedField[]]> {
  const type = schema.getType(kind) as TypeWithFields;
  const types = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
  return types.map((one) => [one.name, fieldsOf(one, isNamed, 1, 0)]);
}
