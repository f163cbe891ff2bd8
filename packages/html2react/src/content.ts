import { connect, createElement, useConnect } from "frontis";
import { Fragment, useMemo, type ReactNode } from "react";
import { blockProcessor } from "./blocks.ts";
import { parseMarkup } from "./markup.ts";
import { nodesOf } from "./parse.ts";
import { applyProcessors } from "./process.ts";
import script from "./processors/script.ts";
import { renderNodes } from "./render.ts";
import type Html2React from "./types.ts";
import type { ComponentProps, FrameRendering, Node, Processor } from "./types.ts";

function Processed({
  html,
  processors,
  scripts,
}: ComponentProps & Pick<FrameRendering, "scripts">): ReactNode {
  const { state, libraries } = useConnect<Html2React>();
  const chosen = (processors ?? libraries.html2react.processors) as unknown as Array<Processor<Node>>;
  // React never runs a script that it adds, so one that no processor took would work on the first page only.
  const ordered = [
    blockProcessor(libraries.html2react.blocks),
    ...chosen.toSorted((a, b) => (a.priority ?? 10) - (b.priority ?? 10)),
    script,
  ].filter((one) => scripts !== "all" || one !== script) as Array<Processor<Node>>;
  const markup = useMemo(() => parseMarkup(html ?? ""), [html]);
  const shared = { root: nodesOf(markup, scripts !== undefined), state, libraries };
  // The key gives other content its own elements: an embed's script has changed the old ones behind React's back.
  return createElement(
    Fragment,
    { key: html },
    ...renderNodes(shared.root, (node) => applyProcessors(node, ordered, shared)),
  );
}

const Connected = connect(Processed, { injectProps: false });

function Content(props: ComponentProps): ReactNode {
  const { Frame } = useConnect<Html2React>().libraries.html2react;
  const render = (given: FrameRendering): ReactNode => createElement(Connected, { ...props, ...given });
  return Frame ? createElement(Frame, { html: props.html, render }) : render({ html: props.html });
}

export default connect(Content, { injectProps: false });
