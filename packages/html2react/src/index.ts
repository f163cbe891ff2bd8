import { loadable } from "frontis";
import type Html2React from "./types.ts";

export { descendants, textOf } from "./nodes.ts";
export type { BlockProps, FrameProps, Comment, Element, Node, Processor, Text } from "./types.ts";
export type { Html2React };

// A list of posts can do without the parser and its table of attributes.
const Component = loadable(() => import("./content.ts"), { preloadOnIntent: true });

const html2react: Html2React = {
  name: "frontis/html2react",
  libraries: { html2react: { Component, processors: [], blocks: {} } },
};

export default html2react;
