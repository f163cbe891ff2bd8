import type { PluginFunction } from "@graphql-codegen/plugin-helpers";
import {
  getDirectiveValues,
  getNamedType,
  getNullableType,
  isEnumType,
  isInterfaceType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
} from "graphql";
import { cacheShapeOf } from "../cache-shape.ts";
import { directiveOf } from "../directives.ts";

type Composite = GraphQLObjectType | GraphQLInterfaceType;
type Field = GraphQLField<unknown, unknown>;

interface Config {
  /** The module with the guards' run-time half. */
  runtime: string;
  /** The module with the scalars' types. */
  scalarTypes: string;
  /** Types that already have guards in `runtime`: the built-in ones, when generating for a project. */
  known?: string[];
}

const primitives: Record<string, string> = {
  String: "string",
  ID: "string",
  Int: "number",
  Float: "number",
  Boolean: "boolean",
};
/** Fields of Data that are for hooks, and that `state.source` does not have. */
const LATER = ["pageContent", "stylesheets"];
const ownScalars = /^(Rest\w+|CommentTree|HeadTags)$/;

function typeText(type: GraphQLOutputType): string {
  const bare = getNullableType(type);
  if (isListType(bare)) return `Array<${typeText(bare.ofType)}>`;
  if (isEnumType(bare))
    return bare
      .getValues()
      .map(({ name }) => `"${name}"`)
      .join(" | ");
  if (!isLeafType(bare)) return "Scalars.DataEntity";
  return primitives[bare.name] ?? (ownScalars.test(bare.name) ? `Scalars.${bare.name}` : "unknown");
}

const directive = (schema: GraphQLSchema, name: string, field: Field): Record<string, unknown> | undefined =>
  field.astNode ? getDirectiveValues(schema.getDirective(name)!, field.astNode) : undefined;

const member = (field: Field, text = typeText(field.type)): string =>
  `  /** ${(field.description ?? field.name).replaceAll("*/", "* /")} */\n  ${field.name}${isNonNullType(field.type) ? "" : "?"}: ${text};`;

const ownFields = (type: Composite): Field[] =>
  Object.values(type.getFields()).filter(
    (field) => !field.args.length && !type.getInterfaces().some((parent) => field.name in parent.getFields()),
  );

function dataMembers(type: Composite): string[] {
  // In the state, an entity is found through the Data's own `type` and `id`; a list keeps references.
  const fields = ownFields(type).filter(
    (field) =>
      !LATER.includes(field.name) &&
      (isLeafType(getNamedType(field.type)) || isListType(getNullableType(field.type))),
  );
  const hasStatus = fields.some((field) => field.name.endsWith("Status"));
  return [
    `  is${type.name.replace(/Data$/, "")}: true;`,
    ...fields.map((field) => member(field)),
    ...(hasStatus ? ["  [status: `is${number}`]: true | undefined;"] : []),
  ];
}

function entityMembers(schema: GraphQLSchema, type: Composite): string[] {
  const hasRest = "rest" in type.getFields();
  return ownFields(type).flatMap((field) => {
    if (directive(schema, "rendered", field)) return [member(field, "Scalars.Rendered")];
    const isKept = hasRest
      ? ["id", "type", "taxonomy"].includes(field.name)
      : isLeafType(getNamedType(field.type));
    return isKept ? [member(field)] : [];
  });
}

/** A state type and a guard for every type that implements Data or Entity. */
export const plugin: PluginFunction<Config> = (schema, _files, { runtime, scalarTypes, known = [] }) => {
  const output: string[] = [];
  const isBase = (name: string): boolean => name === "Data" || name === "Entity";
  const reference = (name: string): string => (isBase(name) || known.includes(name) ? `Kinds.${name}` : name);

  for (const type of Object.values(schema.getTypeMap())) {
    if ((!isObjectType(type) && !isInterfaceType(type)) || known.includes(type.name)) continue;
    const parents = type.getInterfaces().map(({ name }) => name);
    const family = [type.name, ...parents].find(isBase);
    if (!family) continue;
    const typenames =
      (isObjectType(type) ? [type] : schema.getPossibleTypes(type))
        .map(({ name }) => `"${name}"`)
        .join(" | ") || "never";

    for (const field of ownFields(type)) {
      const kind = directive(schema, "kind", field)?.name as string | undefined;
      if (!kind) continue;
      const value = getNamedType(field.type).name === "Boolean" ? "true" : typeText(field.type);
      const members = new Set([`is${kind}: true`, `${field.name}: ${value}`]);
      output.push(
        `export interface ${kind}Data extends ${reference(type.name)} { ${[...members].join("; ")} }`,
        `export const is${kind} = /* @__PURE__ */ Kinds.fieldGuard<${typenames}, ${kind}Data, { ${field.name}: ${value} }>("${kind}", "${field.name}");`,
      );
    }
    if (isBase(type.name)) continue;
    if (!type.name.endsWith(family))
      throw new Error(
        `The type ${type.name} implements ${family}, so its name must end in ${family}. Rename it to ${type.name}${family}.`,
      );

    const rest = ownFields(type).find((field) => field.name === "rest");
    const nearest = parents.filter(
      (parent) =>
        !type.getInterfaces().some((other) => other.getInterfaces().some(({ name }) => name === parent)),
    );
    const extended = [...nearest.map(reference), ...(rest ? [typeText(rest.type)] : [])];
    const members =
      family === "Data"
        ? dataMembers(type)
        : [...entityMembers(schema, type), ...(rest ? ["  link: string;"] : [])];
    const name = type.name.replace(/Data$/, "");
    // Without it, sibling kinds would be one type, and a failed guard would leave `never`.
    if (parents.includes("TermEntity"))
      members.push(
        `  taxonomy: ${JSON.stringify(directiveOf(type.astNode!, "taxonomy")?.name) ?? "string"};`,
      );
    else if (family === "Entity" && isObjectType(type)) members.push(`  __typename?: "${name}";`);
    output.push(
      `/** ${type.description ?? type.name} */\nexport interface ${type.name} extends ${extended.join(", ")} {\n${members.join("\n")}\n}`,
      `export const is${name} = /* @__PURE__ */ Kinds.${family.toLowerCase()}Guard<${typenames}, ${type.name}>("${name}");`,
    );
  }
  if (!output.length) return "";
  output.push(`Kinds.registerTypes(${JSON.stringify(cacheShapeOf(schema).possibleTypes)});`);
  const content = output.join("\n");
  const scalars = content.includes("Scalars.") ? [`import type * as Scalars from "${scalarTypes}";`] : [];
  return { prepend: [`import * as Kinds from "${runtime}";`, ...scalars], content };
};
