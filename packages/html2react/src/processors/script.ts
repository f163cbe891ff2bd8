import { loadable } from "frontis";
import { textOf } from "../nodes.ts";
import type { Element, Processor } from "../types.ts";

const Script = loadable(() => import("frontis/components/script"));

interface ScriptElement extends Element {
  props: Element["props"] & { code?: string };
}

const RUNS = /^(|module|(text|application)\/(x-)?(java|ecma)script)$/i;

const script: Processor<ScriptElement> = {
  name: "script",
  priority: 20,
  test: ({ node }) =>
    node.component === "script" &&
    RUNS.test(node.props.type?.trim() ?? "") &&
    node.parent?.component !== "noscript",
  processor: ({ node }) => ({
    component: Script,
    props: {
      ...node.props,
      src: node.props.src ?? node.props["data-src"],
      code: textOf(node),
      suppressHydrationWarning: undefined,
    },
    children: [],
  }),
};

export default script;
