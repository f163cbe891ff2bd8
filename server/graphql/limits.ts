import { Kind, type DocumentNode, type SelectionSetNode } from "graphql";
import type { Config } from "../runtime/config.ts";
import { limitError } from "../runtime/errors.ts";

/** Counts as if each fragment were written out, and stops at the first limit, so that nested fragments cannot explode. */
export function checkQueryLimits(document: DocumentNode, config: Config): void {
  const fragments = new Map(
    document.definitions.flatMap((one) =>
      one.kind === Kind.FRAGMENT_DEFINITION ? [[one.name.value, one] as const] : [],
    ),
  );
  let [aliases, fields] = [0, 0];

  function walk(set: SelectionSetNode | undefined, depth: number, entered: string[]): void {
    for (const selection of set?.selections ?? []) {
      if (++fields > config.maxQueryFields)
        throw limitError("The query has too many fields", config, "maxQueryFields");
      if (selection.kind === Kind.INLINE_FRAGMENT) walk(selection.selectionSet, depth, entered);
      else if (selection.kind === Kind.FRAGMENT_SPREAD) {
        // A cycle is for validation to report.
        if (!entered.includes(selection.name.value))
          walk(fragments.get(selection.name.value)?.selectionSet, depth, [...entered, selection.name.value]);
      } else {
        if (selection.alias && ++aliases > config.maxQueryAliases)
          throw limitError("The query has too many aliases", config, "maxQueryAliases");
        // The standard introspection query follows `ofType` nine times, which costs nothing.
        const own = selection.name.value === "ofType" ? depth : depth + 1;
        if (own > config.maxQueryDepth)
          throw limitError("The query's depth is too great", config, "maxQueryDepth");
        walk(selection.selectionSet, own, entered);
      }
    }
  }
  for (const definition of document.definitions)
    if (definition.kind === Kind.OPERATION_DEFINITION) walk(definition.selectionSet, 0, []);
}
