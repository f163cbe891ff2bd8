import Iframe from "frontis/components/iframe";
import type { Element, Processor } from "../types.ts";

const iframe: Processor = {
  name: "iframe",
  // WordPress clips the frame of an embedded post until it has loaded, so a lazy one never would.
  test: ({ node }) => node.component === "iframe" && !("data-secret" in (node as Element).props),
  processor({ node }) {
    if (node.parent?.component === "noscript") return null;
    node.props.src = node.props["data-src"] ?? node.props.src;
    return { component: Iframe, children: [] };
  },
};

export default iframe;
