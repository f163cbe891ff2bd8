import { css as emotionCss, jsx } from "@emotion/react";
import type { createElement } from "react";
import { enableCssProp } from "./create-element.ts";

export { CacheProvider, Global, jsx, keyframes } from "@emotion/react";
export { default as styled } from "@emotion/styled";

export const css = ((...styles: Parameters<typeof emotionCss>) => {
  enableCssProp(jsx as typeof createElement);
  return emotionCss(...styles);
}) as typeof emotionCss;
