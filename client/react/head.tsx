import {
  Children,
  Fragment,
  isValidElement,
  useContext,
  useLayoutEffect,
  useState,
  type ReactNode,
} from "react";
import type { HeadTag } from "../../schema/scalars.ts";
import { ServerPassContext } from "./contexts.ts";
import { mountHead, watchHead } from "./head-dom.ts";
import type { HeadEntry } from "./head-tags.ts";

type TagProps = Record<string, unknown>;

export interface HeadProps {
  children?: ReactNode;
  /** Tags as data, as in a Data's `head`. */
  tags?: HeadTag[];
  /** Gives way to every other `Head`. */
  fallback?: boolean;
  title?: string;
  titleTemplate?: string;
  /** Called in the browser once the head has settled after a render or a change. */
  onChangeClientState?(this: void, head: { title: string }): void;
  htmlAttributes?: TagProps;
  bodyAttributes?: TagProps;
  meta?: TagProps[];
  link?: TagProps[];
  script?: TagProps[];
  style?: TagProps[];
}

const ATTRIBUTE_NAMES: Record<string, string> = { className: "class", httpEquiv: "http-equiv" };

function toTag(
  tag: string,
  { children, dangerouslySetInnerHTML, innerHTML, cssText, ...props }: TagProps,
): HeadTag {
  const attributes = Object.entries(props)
    .filter(([, value]) => value === true || typeof value === "string" || typeof value === "number")
    .map(([name, value]) => [
      ATTRIBUTE_NAMES[name] ?? name.toLowerCase(),
      value === true ? "" : String(value),
    ]);
  const markup = (dangerouslySetInnerHTML as { __html?: string } | undefined)?.__html ?? innerHTML ?? cssText;
  return {
    tag,
    attributes: Object.fromEntries(attributes),
    text: String(markup ?? Children.toArray(children as ReactNode).join("")),
  };
}

function tagsOf(children: ReactNode): HeadTag[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<TagProps>(child)) return [];
    if (child.type === Fragment) return tagsOf(child.props.children as ReactNode);
    if (typeof child.type !== "string")
      throw new Error("<Head> takes HTML elements, not components. Give the component a <Head> of its own.");
    return [toTag(child.type, child.props)];
  });
}

let nextOrder = 0;

/** Puts its children in the document's head. For the same title, meta name or canonical link, the last one wins. */
export function Head(props: HeadProps): null {
  const entry: HeadEntry = {
    isFallback: props.fallback,
    titleTemplate: props.titleTemplate,
    tags: [
      ...(props.tags ?? []),
      ...(props.title === undefined ? [] : [{ tag: "title", text: props.title }]),
      ...(props.htmlAttributes ? [toTag("html", props.htmlAttributes)] : []),
      ...(props.bodyAttributes ? [toTag("body", props.bodyAttributes)] : []),
      ...(["meta", "link", "script", "style"] as const).flatMap(
        (tag) => props[tag]?.map((one) => toTag(tag, one)) ?? [],
      ),
      ...tagsOf(props.children),
    ],
  };
  const pass = useContext(ServerPassContext);
  pass?.head.push(entry);
  const [order] = useState(() => (pass ? 0 : nextOrder++));
  const serialized = pass ? "" : JSON.stringify(entry);
  useLayoutEffect(() => mountHead(order, JSON.parse(serialized)), [order, serialized]);
  useLayoutEffect(() => props.onChangeClientState && watchHead(props.onChangeClientState));
  return null;
}
