import {
  createElement as createPlainElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from "react";

let createStyledElement: typeof createPlainElement | undefined;

/** Whoever makes a value for a `css` prop hands Emotion over, so that a site with none does not ship it. */
export function enableCssProp(jsx: typeof createPlainElement): void {
  createStyledElement = jsx;
}

/** React's `createElement`, with the `css` prop. */
export function createElement(
  type: ElementType | string,
  props: object,
  ...children: ReactNode[]
): ReactElement {
  return (("css" in props && createStyledElement) || createPlainElement)(type, props, ...children);
}
