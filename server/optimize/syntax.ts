/** Small questions about a parsed script. */
import { parse, type AnyNode } from "acorn";

export const parseScript = (code: string): AnyNode => parse(code, { ecmaVersion: "latest" });

export const textOf = (node: AnyNode | null | undefined): string | undefined =>
  node?.type === "Literal" && typeof node.value === "string"
    ? node.value
    : node?.type === "TemplateLiteral" && !node.expressions.length
      ? (node.quasis[0]!.value.cooked ?? undefined)
      : undefined;

export const nameOf = (node: AnyNode): string =>
  node.type === "Identifier"
    ? node.name
    : node.type === "MemberExpression"
      ? node.computed
        ? (textOf(node.property) ?? "")
        : nameOf(node.property)
      : "";

export const childrenOf = (node: AnyNode): AnyNode[] =>
  Object.values(node)
    .flat()
    .filter((one) => typeof one?.type === "string");

/** The operand of a test that holds when an element is missing. */
export const negated = (test: AnyNode): AnyNode | undefined =>
  test.type === "UnaryExpression" && test.operator === "!"
    ? test.argument
    : test.type === "BinaryExpression" && /^===?$/.test(test.operator)
      ? test.left.type === "Literal"
        ? test.right
        : test.left
      : undefined;

/** What a new `className` takes away and adds, as in `names.replace(/no-js/, "js")`. Nothing if that is not plain to see. */
export function classChangesIn(value: AnyNode | undefined): [removed?: string[], added?: string[]] {
  const wordsOf = (node: AnyNode | undefined): string[] | undefined =>
    ((node?.type === "Literal" && node.regex?.pattern.replace(/\\\w/g, " ")) || textOf(node))?.match(
      /[\w-]+/g,
    ) ?? undefined;
  return value?.type === "CallExpression" && nameOf(value.callee) === "replace"
    ? [wordsOf(value.arguments[0]), wordsOf(value.arguments[1])]
    : [undefined, wordsOf(value)];
}
