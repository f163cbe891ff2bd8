import type { Hydration, Package, Store } from "frontis/types";
import type {
  ComponentType,
  CSSProperties,
  ElementType,
  HTMLProps,
  JSXElementConstructor,
  ReactNode,
} from "react";

interface BaseNode {
  parent?: Element;
}

export interface Element extends BaseNode {
  type: "element";
  component: ElementType | string;
  props: Omit<HTMLProps<HTMLElement>, "style"> & { style?: CSSProperties; css?: unknown } & Record<
      `data-${string}`,
      string | undefined
    >;
  children: Node[];
}

export interface Text extends BaseNode {
  type: "text";
  content: string;
}

export interface Comment extends BaseNode {
  type: "comment";
  content: string;
}

export type Node = Element | Text | Comment;

export interface ProcessorInput<
  Matched extends Node = Element,
  Packages extends Package = Package,
> extends Omit<Store<Packages>, "actions"> {
  node: Matched;
  root: Node[];
}

/** `Matched` is the kind of node that `test` looks for, with any props that the processor adds. */
export interface Processor<Matched extends Node = Element, Packages extends Package = Package> {
  name?: string;
  /** Lower goes first; 10 by default. */
  priority?: number;
  test(input: ProcessorInput<Matched, Packages>): unknown;
  /** Returns the node, or the parts of it to replace. Nothing truthy removes it. */
  processor(
    input: ProcessorInput<Matched, Packages>,
  ): Partial<Node> | Partial<Matched> | null | undefined | false;
}

export interface ComponentProps {
  html: string;
  /** Used in place of `libraries.html2react.processors`. */
  processors?: Array<Processor<never, never>>;
}

/** What a component gets that takes the place of a block. */
export interface BlockProps<Attributes extends object = Record<string, unknown>> {
  /** Such as `core/quote`. */
  name: string;
  /** What the editor set. Without the plugin, only what the HTML gives away, so each may be missing. */
  attributes: Partial<Attributes>;
  /** The block's own element. */
  element: { tag: string; props: Element["props"] };
  /** What is inside that element, with its blocks replaced too. */
  children?: ReactNode;
}

/** A block that editors can insert, with our plugin. */
export interface BlockEntry {
  Component: JSXElementConstructor<never>;
  /** Under `frontis/wordpress-theme`. */
  hydrate?: Hydration;
  /** Its name in the editor. Without it, the component only replaces a block that WordPress has already. */
  title?: string;
  /** As in `block.json`. Each gets a control in the editor. */
  attributes?: Record<
    string,
    {
      type?: "string" | "number" | "integer" | "boolean" | "array" | "object";
      enum?: unknown[];
      default?: unknown;
      label?: string;
    }
  >;
}

export type BlockComponents = Record<string, JSXElementConstructor<never> | BlockEntry>;

export interface FrameRendering {
  html: string;
  /** What WordPress's own scripts manage: its interactive blocks, or all of the content. */
  scripts?: "blocks" | "all";
}

/** A component around all rendered HTML, such as that of `frontis/looks`. */
export interface FrameProps {
  html: string;
  render(rendering: FrameRendering): ReactNode;
}

export default interface Html2React extends Package {
  name: "frontis/html2react" | "@frontity/html2react";
  libraries: {
    html2react: {
      Component: ComponentType<ComponentProps>;
      processors: Array<Processor<never, never>>;
      /** By block name, the component that takes its place. */
      blocks: BlockComponents;
      Frame?: ComponentType<FrameProps>;
    };
  };
}
