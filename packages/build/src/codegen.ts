import * as fs from "node:fs";
import { join, relative } from "node:path";
import { codegen } from "@graphql-codegen/core";
import * as typedDocumentNode from "@graphql-codegen/typed-document-node";
import * as operations from "@graphql-codegen/typescript-operations";
import {
  buildASTSchema,
  concatAST,
  GraphQLError,
  isExecutableDefinitionNode,
  Kind,
  NoUnusedFragmentsRule,
  parse,
  Source,
  specifiedRules,
  validate,
  validateSchema,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
} from "graphql";
import { validateSDL } from "graphql/validation/validate.js";
import { addKeys } from "../../../schema/codegen/add-keys.ts";
import * as guards from "../../../schema/codegen/guards.ts";
import * as hooks from "../../../schema/codegen/hooks.ts";
import { typeDefs } from "../../../schema/generated/type-defs.ts";
import { completeSchema, hasDefinitions, SCHEMA_FILE } from "../../../schema/site-types.ts";
import { readText } from "../../../server/runtime/text-file.ts";
import type { LoadedProject } from "../../settings/src/project.ts";
import { typeDefs as shopTypes } from "../../shop/src/type-defs.generated.ts";
import { resolverTypes } from "./resolver-types.ts";
import { keepsWordPressTheme } from "../../settings/src/packages.ts";
import { partEntityTypes } from "./entity-types.ts";

const GENERATED = "graphql.generated.ts";
const RESOLVERS = "resolvers.generated.ts";
const HEADER =
  "// Made by `frontis codegen` from this package's .graphql files. Changes here are overwritten.\n";
const ENTITIES = "entities.generated.d.ts";
const ENTITIES_HEADER =
  "// Made by `frontis codegen` from the site's schema, to type the `entity` of parts. Changes here are overwritten.\n";
const RUNTIME = "frontis/codegen-runtime";

/** By the folder of each package, its `.graphql` files. A package that has lost its last one is listed too. */
function findFiles(folder: string, owner: string, found: Map<string, string[]>): Map<string, string[]> {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  const own = entries.some(({ name }) => name === "package.json") ? folder : owner;
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
      findFiles(path, own, found);
    else if (entry.name.endsWith(".graphql") && entry.name !== SCHEMA_FILE)
      found.set(own, [...(found.get(own) ?? []), path]);
    else if (entry.name === GENERATED && !found.has(own)) found.set(own, []);
  }
  return found;
}

/** An error of a `.graphql` file, with its place in front. */
export function located(error: unknown): Error {
  if (!(error instanceof GraphQLError) || !error.source) return error as Error;
  const { line, column } = error.locations?.[0] ?? {};
  return new Error(`${error.source.name}:${line}:${column}: ${error.message}`, { cause: error });
}

const documentOf = (definitions: DefinitionNode[]): DocumentNode => ({ kind: Kind.DOCUMENT, definitions });

async function generate(
  schema: GraphQLSchema,
  schemaDocument: DocumentNode,
  definitions: DefinitionNode[],
): Promise<string> {
  const document = documentOf(definitions.filter(isExecutableDefinitionNode));
  const [problem] = validate(
    schema,
    document,
    specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule),
  );
  if (problem) throw problem;
  const unnamed = document.definitions.find((one) => one.kind === Kind.OPERATION_DEFINITION && !one.name);
  if (unnamed)
    throw new GraphQLError(
      "This operation needs a name, from which its hook gets its own: query Latest { … }.",
      { nodes: unnamed },
    );

  const defined = definitions.flatMap((one) =>
    one.kind.endsWith("TypeDefinition") && "name" in one ? [one.name!.value] : [],
  );
  const plugins = { ...(document.definitions.length && { operations, typedDocumentNode, hooks }), guards };
  const code = await codegen({
    filename: GENERATED,
    schema: schemaDocument,
    schemaAst: schema,
    documents: document.definitions.length ? [{ document: addKeys(schema, document) }] : [],
    skipDocumentsValidation: true,
    pluginMap: plugins,
    plugins: Object.keys(plugins).map((name) => ({ [name]: {} })),
    config: {
      useTypeImports: true,
      enumsAsTypes: true,
      namingConvention: "keep",
      defaultScalarType: "unknown",
      documentNodeImport: `${RUNTIME}#TypedDocumentNode`,
      scalars: { Upload: "Blob", HeadTags: `${RUNTIME}#HeadTags`, CommentTree: `${RUNTIME}#CommentTree` },
      runtime: RUNTIME,
      scalarTypes: RUNTIME,
      known: Object.keys(schema.getTypeMap()).filter((name) => !defined.includes(name)),
    },
  });
  return `${HEADER}${code.trim() || "export {};"}\n`;
}

/** Writes hooks for each package's operations, and guards for its types. Returns the files that changed. */
export async function generateCode({
  folder,
  sites,
  schema: siteText = "",
}: LoadedProject): Promise<string[]> {
  const own = findFiles(folder, folder, new Map());
  // An installed package brings its own generated file, and may add types that the project's operations use.
  const installed = new Set(
    sites.flatMap(({ packages }) =>
      packages.flatMap((one) => (one.folder && !own.has(one.folder) ? one.folder : [])),
    ),
  );
  const foreignFiles = [...installed].flatMap((one) => [...findFiles(one, one, new Map()).values()].flat());
  const read = (files: string[]): DefinitionNode[] =>
    files.sort().flatMap((file) => {
      const text = readText(file);
      return /^\s*[^\s#]/m.test(text) ? parse(new Source(text, relative(folder, file))).definitions : [];
    });
  try {
    const byPackage = [...own].map(([owner, files]) => [owner, read(files)] as const);
    const siteTypes = hasDefinitions(siteText) ? parse(new Source(siteText, SCHEMA_FILE)).definitions : [];
    const hasParts = sites.some(
      (site) => keepsWordPressTheme(site) && site.packages.some((one) => one.folder),
    );
    if (!byPackage.length && !siteTypes.length && !hasParts) return [];
    const additions = [
      ...siteTypes,
      ...byPackage.flatMap(([, definitions]) => definitions),
      ...read(foreignFiles),
      ...(sites.some(({ packages }) => packages.some(({ name }) => name === "frontis/shop"))
        ? parse(shopTypes).definitions
        : []),
    ].filter((one) => !isExecutableDefinitionNode(one));
    const schemaDocument = completeSchema(concatAST([parse(typeDefs), documentOf(additions)]));
    const [mistake] = validateSDL(schemaDocument);
    if (mistake) throw mistake;
    const schema = buildASTSchema(schemaDocument, { assumeValidSDL: true });
    const [problem] = validateSchema(schema);
    if (problem) throw new Error(`The project's types do not fit the schema: ${located(problem).message}`);

    const outputs = await Promise.all(
      byPackage.map(async ([owner, definitions]) => {
        const at = (name: string): string =>
          join(owner, fs.existsSync(join(owner, "src")) ? "src" : "", name);
        const types = definitions.filter((one) => !isExecutableDefinitionNode(one));
        const code = await generate(schema, schemaDocument, [...siteTypes, ...definitions]);
        const resolvers = types.length
          ? await resolverTypes(schema, types)
          : fs.existsSync(at(RESOLVERS)) && "export {};";
        return [
          { file: at(GENERATED), code },
          ...(resolvers ? [{ file: at(RESOLVERS), code: `${HEADER}${resolvers.trim()}\n` }] : []),
        ];
      }),
    );
    const entityTypes = hasParts && {
      file: join(folder, ENTITIES),
      code: ENTITIES_HEADER + partEntityTypes(schema),
    };
    const changed = [...outputs.flat(), ...(entityTypes ? [entityTypes] : [])].filter(
      ({ file, code }) => !fs.existsSync(file) || fs.readFileSync(file, "utf8") !== code,
    );
    for (const { file, code } of changed) fs.writeFileSync(file, code);
    return changed.map(({ file }) => file);
  } catch (error) {
    throw located(error);
  }
}
