import Image from "frontis/components/image";
import type { Processor } from "../types.ts";

const image: Processor = {
  name: "image",
  test: ({ node }) => node.component === "img",
  processor({ node }) {
    // Lazy-loading plugins keep the real source in a data attribute and a copy in `<noscript>`.
    if (node.parent?.component === "noscript") return null;
    const { props } = node;
    props.src = props["data-src"] ?? props["data-lazy-src"] ?? props.src;
    props.srcSet = props["data-srcset"] ?? props["data-lazy-srcset"] ?? props.srcSet;
    return { component: Image };
  },
};

export default image;
