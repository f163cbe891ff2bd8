import Iframe from "frontis/components/iframe";
import type { Processor } from "../types.ts";

const iframe: Processor = {
  name: "iframe",
  test: ({ node }) => node.component === "iframe",
  processor({ node }) {
    if (node.parent?.component === "noscript") return null;
    node.props.src = node.props["data-src"] ?? node.props.src;
    return { component: Iframe, children: [] };
  },
};

export default iframe;
