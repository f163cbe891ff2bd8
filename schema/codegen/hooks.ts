import type { PluginFunction } from "@graphql-codegen/plugin-helpers";
import { Kind } from "graphql";

const variants: Record<string, string[]> = {
  query: ["Query", "LazyQuery", "SuspenseQuery"],
  mutation: ["Mutation"],
};

/** Hooks over the documents of typed-document-node. `runtime` is the module that has `queryHook` and its like. */
export const plugin: PluginFunction<{ runtime: string }> = (_schema, files, { runtime }) => {
  const lines = files
    .flatMap((file) => file.document?.definitions ?? [])
    .flatMap((definition) => {
      if (definition.kind !== Kind.OPERATION_DEFINITION || !definition.name) return [];
      const name = definition.name.value;
      return (variants[definition.operation] ?? []).map((variant) => {
        const factory = `${variant[0]!.toLowerCase()}${variant.slice(1)}Hook`;
        return `export const use${name[0]!.toUpperCase()}${name.slice(1)}${variant} = /* @__PURE__ */ Hooks.${factory}(${name}Document);`;
      });
    });
  return { prepend: lines.length ? [`import * as Hooks from "${runtime}";`] : [], content: lines.join("\n") };
};
