import type { PluginFunction } from "@graphql-codegen/plugin-helpers";
import { isSpecifiedDirective, print } from "graphql";

/** The schema's text as a module, so that a bundled server reads no files. `printSchema` would drop the directives. */
export const plugin: PluginFunction = (schema) => {
  const nodes = [
    ...schema
      .getDirectives()
      .filter((directive) => !isSpecifiedDirective(directive))
      .map(({ astNode }) => astNode),
    ...Object.values(schema.getTypeMap()).flatMap((type) => [type.astNode, ...type.extensionASTNodes]),
  ];
  const text = nodes.flatMap((node) => (node ? [print(node)] : [])).join("\n\n");
  return `export const typeDefs: string = \`\n${text.replace(/[\\`]|\$\{/g, "\\$&")}\n\`;\n`;
};
