import type { PluginFunction } from "@graphql-codegen/plugin-helpers";
import { print } from "graphql";
import { sourceDocument } from "./load-schema.ts";

/** The schema's source as a module, so that a bundled server reads no files. */
export const plugin: PluginFunction = () =>
  `export const typeDefs: string = \`\n${print(sourceDocument()).replace(/[\\`]|\$\{/g, "\\$&")}\n\`;\n`;
