import { connect, createElement, useConnect } from "frontis";
import { Fragment, type ReactNode } from "react";
import { parse } from "./parse.ts";
import { applyProcessors } from "./process.ts";
import script from "./processors/script.ts";
import { renderNodes } from "./render.ts";
import type Html2React from "./types.ts";
import type { ComponentProps, Node, Processor } from "./types.ts";

function Content({ html, processors }: ComponentProps): ReactNode {
  const { state, libraries } = useConnect<Html2React>();
  const chosen = (processors ?? libraries.html2react.processors) as Array<Processor<Node>>;
  // React never runs a script that it adds, so one that no processor took would work on the first page only.
  const ordered = [
    ...chosen.toSorted((a, b) => (a.priority ?? 10) - (b.priority ?? 10)),
    script as Processor<Node>,
  ];
  const shared = { root: parse(html ?? ""), state, libraries };
  // The key gives other content its own elements: an embed's script has changed the old ones behind React's back.
  return createElement(
    Fragment,
    { key: html },
    ...renderNodes(shared.root, (node) => applyProcessors(node, ordered, shared)),
  );
}

export default connect(Content, { injectProps: false });
