/** Types for the resolvers of a package's own types and fields. */
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as typescriptResolvers from "@graphql-codegen/typescript-resolvers";
import { mergeTypeDefs } from "@graphql-tools/merge";
import {
  isEnumType,
  isObjectType,
  isSpecifiedScalarType,
  Kind,
  parse,
  visit,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
} from "graphql";
import { customFieldsText } from "./entity-types.ts";

/** What stands for one of our types inside a resolver. */
function recordOf(schema: GraphQLSchema, name: string): string {
  const type = schema.getType(name);
  const is = (parent: string): boolean =>
    name === parent ||
    Boolean(type && "getInterfaces" in type && type.getInterfaces().some((one) => one.name === parent));
  if (is("PostTypeEntity")) return "frontis/server#PostRecord";
  if (is("TermEntity")) return "frontis/server#TermRecord";
  if (is("AuthorEntity")) return "frontis/server#AuthorRecord";
  return isEnumType(type)
    ? type
        .getValues()
        .map((one) => `"${one.name}"`)
        .join(" | ")
    : "unknown";
}

/** The package's part as a schema of its own, in which a type that it extends has only the new fields. */
function partOf(definitions: DefinitionNode[]): DocumentNode {
  const asObject = {
    leave: (node: object): object => ({ ...node, kind: Kind.OBJECT_TYPE_DEFINITION, interfaces: [] }),
  };
  const own = visit({ kind: Kind.DOCUMENT, definitions } as DocumentNode, {
    Directive: () => null,
    DirectiveDefinition: () => null,
    ObjectTypeDefinition: { leave: (node) => (node.fields?.length ? asObject.leave(node) : null) },
    ObjectTypeExtension: asObject,
    InterfaceTypeExtension: asObject,
    EnumTypeExtension: () => null,
    UnionTypeExtension: () => null,
    InputObjectTypeExtension: () => null,
  });
  return mergeTypeDefs([own], { useSchemaDefinition: false });
}

export async function resolverTypes(schema: GraphQLSchema, definitions: DefinitionNode[]): Promise<string> {
  const part = partOf(definitions);
  const present = part.definitions.flatMap((node) => ("name" in node ? node.name!.value : []));
  const foreign = new Set<string>();
  visit(part, {
    NamedType({ name: { value } }) {
      if (!present.includes(value) && !isSpecifiedScalarType(schema.getType(value)!)) foreign.add(value);
    },
  });
  const extended = definitions.flatMap((node) =>
    node.kind.endsWith("TypeExtension") && "name" in node && !/^(Query|Mutation)$/.test(node.name!.value)
      ? node.name!.value
      : [],
  );
  const records = (names: string[]): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, recordOf(schema, name)]));
  const scalars = [...foreign].flatMap((name) => parse(`scalar ${name}`).definitions);
  const code = await codegen({
    filename: "",
    schema: { kind: Kind.DOCUMENT, definitions: [...part.definitions, ...scalars] },
    documents: [],
    pluginMap: { typescript, typescriptResolvers },
    plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
    config: {
      useTypeImports: true,
      enumsAsTypes: true,
      useIndexSignature: true,
      namingConvention: "keep",
      defaultScalarType: "unknown",
      contextType: "frontis/server#ResolverContext",
      mappers: Object.fromEntries(
        Object.entries(records(extended)).map(([name, record]) => [
          name,
          record.includes("#") ? `${name}Parent` : record,
        ]),
      ),
      scalars: records([...foreign]),
    },
  });
  const parents = Object.entries(records(extended)).flatMap(([name, record]) => {
    const [module, exported] = record.split("#");
    const type = schema.getType(name);
    const custom = isObjectType(type) && customFieldsText(type);
    return exported
      ? `type ${name}Parent = import("${module}").${exported}${custom ? ` & ${custom}` : ""};`
      : [];
  });
  // A project need not have `graphql` among its own dependencies.
  return [code.replace(/ from 'graphql';/, " from 'frontis/codegen-runtime';"), ...parents].join("\n");
}
