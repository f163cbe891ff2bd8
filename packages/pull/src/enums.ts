/** The enum for the choices of a select. */
import type { EnumTypeDefinitionNode } from "graphql";
import { choiceIn } from "../../../schema/custom-fields.ts";
import { claim, quoted } from "./names.ts";

/** A choice keeps its spelling where GraphQL allows that. */
function nameOf(choice: string): string {
  const name = choice.normalize("NFD").replace(/\p{M}/gu, "").replace(/\W+/g, "_").replace(/^__+/, "_");
  return /^(\d|(true|false|null)$)/.test(name) ? `_${name}` : name;
}

/** `known` is the enum as `text` has it, whose names and descriptions stay. */
export function enumText(name: string, choices: string[], known?: EnumTypeDefinitionNode, text = ""): string {
  const kept = (known?.values ?? []).filter((one) => choices.includes(choiceIn(one)));
  const taken = new Set(kept.map((one) => one.name.value));
  const added = choices
    .filter((choice) => !kept.some((one) => choiceIn(one) === choice))
    .map((choice) => {
      const own = claim(taken, (mark) => nameOf(choice) + mark);
      return own === choice ? own : `${own} @from(name: ${quoted(choice)})`;
    });
  const lines = [...kept.map(({ loc }) => text.slice(loc!.start, loc!.end)), ...added];
  const head = known ? text.slice(known.loc!.start, known.name.loc!.end) : `enum ${name}`;
  return `${head} {${lines.map((line) => `\n  ${line}`).join("")}\n}`;
}

export const hasChoices = ({ values = [] }: EnumTypeDefinitionNode, choices: string[]): boolean =>
  values.length === choices.length && values.every((one) => choices.includes(choiceIn(one)));
