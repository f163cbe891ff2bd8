import { valueFromASTUntyped, type ConstDirectiveNode } from "graphql";

/** A directive's arguments, each as text. A list is given as JSON. */
export function directiveOf(
  node: { directives?: readonly ConstDirectiveNode[] },
  name: string,
): Record<string, string | undefined> | undefined {
  const found = node.directives?.find((one) => one.name.value === name);
  const asText = (value: unknown): string => (Array.isArray(value) ? JSON.stringify(value) : String(value));
  return (
    found &&
    Object.fromEntries(
      (found.arguments ?? []).map((one) => [one.name.value, asText(valueFromASTUntyped(one.value))]),
    )
  );
}
