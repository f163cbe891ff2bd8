import { readFileSync } from "node:fs";
import type { PluginFunction } from "@graphql-codegen/plugin-helpers";
import { buildASTSchema, concatAST, parse, type GraphQLSchema } from "graphql";
import { sourceDocument } from "../../../schema/codegen/load-schema.ts";
import { inheritFields } from "../../../schema/inherit-fields.ts";

const source = readFileSync("packages/shop/src/schema.graphql", "utf8");

/** The built-in schema with the shop's types. */
export const schema: GraphQLSchema = buildASTSchema(
  inheritFields(concatAST([sourceDocument(), parse(source)])),
);

/** The shop's types as a module, so that a bundled server reads no files. */
export const plugin: PluginFunction = () => `export const typeDefs: string = ${JSON.stringify(source)};\n`;
