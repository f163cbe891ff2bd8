/** What has to be known of a script before it may run at another time. */
import { hash } from "node:crypto";
import type { AnyNode } from "acorn";
import { LRUCache } from "lru-cache";
import { effectsOf, type Effect } from "./script-effects.ts";
import { childrenOf, parseScript } from "./syntax.ts";

export interface ScriptSummary {
  effects: Effect[];
  /** Whether it uses nothing that another script defines, and defines nothing for them. */
  standsAlone: boolean;
}

const OF_BROWSERS =
  /^(window|self|document|navigator|location|history|screen|localStorage|sessionStorage|console|matchMedia|getComputedStyle|(inner|outer)(Width|Height)|devicePixelRatio|scroll[XY]|(add|remove)EventListener|(set|clear)(Timeout|Interval)|requestAnimationFrame|parse(Int|Float)|isNaN|(en|de)codeURI(Component)?|Math|JSON|Date|Object|Array|String|Number|Boolean|RegExp|URL(SearchParams)?|\w+Observer|CSS|undefined|NaN|Infinity|arguments)$/;

/** Scopes are not told apart: a name that is declared anywhere counts as the script's own. */
function standsAlone(program: AnyNode): boolean {
  const [used, declared] = [new Set<string>(), new Set<string>()];
  function walk(node: AnyNode, names = used): void {
    if (node.type === "Identifier") names.add(node.name);
    else if (node.type === "MemberExpression" && !node.computed) {
      walk(node.object);
      if (node.object.type === "Identifier" && /^(window|self)$/.test(node.object.name)) walk(node.property);
    } else if (node.type === "Property" && !node.computed) walk(node.value, names);
    else {
      const { id, param, params = [] } = node as { id?: AnyNode; param?: AnyNode; params?: AnyNode[] };
      for (const one of childrenOf(node)) walk(one, [id, param, ...params].includes(one) ? declared : names);
    }
  }
  walk(program);
  const definesGlobal = childrenOf(program).some(({ type }) => type.endsWith("Declaration"));
  return !definesGlobal && [...used].every((name) => declared.has(name) || OF_BROWSERS.test(name));
}

const LONGEST = 500_000;
const UNREADABLE: ScriptSummary = {
  effects: [{ target: "body", guards: [], isDelayed: true }],
  standsAlone: false,
};

const summaries = new LRUCache<string, ScriptSummary, string>({
  maxSize: 2_000_000,
  sizeCalculation: (summary) => JSON.stringify(summary).length * 2 + 200,
  memoMethod(_, __, { context: code }) {
    try {
      const program = parseScript(code);
      // A copy, since a piece of a long text keeps all of that text in memory.
      return structuredClone({ effects: effectsOf(program), standsAlone: standsAlone(program) });
    } catch {
      return UNREADABLE;
    }
  },
});

export const summaryOf = (code: string): ScriptSummary =>
  code.length > LONGEST ? UNREADABLE : summaries.memo(hash("sha1", code), { context: code });
