import Link from "frontis/components/link";
import type { Element, Processor } from "../types.ts";

interface LinkElement extends Element {
  props: Element["props"] & { link?: string; scroll?: boolean };
}

const link: Processor<LinkElement> = {
  name: "link",
  test: ({ node }) => node.component === "a" && node.props.href && !node.props.href.startsWith("#"),
  processor: ({ node }) => ({
    component: Link,
    props: {
      ...node.props,
      link: node.props.href,
      ...(/[?&]query-(\d+-)?page=/.test(node.props.href!) && { scroll: false }),
    },
  }),
};

export default link;
