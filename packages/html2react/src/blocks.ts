import { islands } from "./parse.ts";
import type { BlockComponents, BlockEntry, Element, Processor } from "./types.ts";

/** Puts a theme's component in the place of each block that the server has marked for it. */
export const blockProcessor = (components: BlockComponents): Processor => ({
  name: "blocks",
  test: ({ node }) => node.props?.["data-block"],
  processor({ node }) {
    const { "data-block": mark, ...props } = node.props;
    const { name, attributes } = JSON.parse(mark!) as { name: string; attributes: object };
    if (!Object.hasOwn(components, name)) return node;
    islands.delete(node);
    return {
      component: ((components[name] as BlockEntry).Component ?? components[name]) as Element["component"],
      props: { name, attributes, element: { tag: node.component, props } } as Element["props"],
    };
  },
});
