/** Many hosts keep pages and REST replies whatever a request's headers say. Only an address that is new gets past their cache. */
import { randomUUID } from "node:crypto";

export const pastHostCache = (url: string): string =>
  `${url}${url.includes("?") ? "&" : "?"}_frontis=${randomUUID().slice(0, 8)}`;

const AND = String.raw`&(?:amp;|#0?38;)?|\\u0026|%26`;
const MARK = String.raw`_frontis(?:=|%3D)[\da-f]{8}`;
const MARKED = new RegExp(String.raw`(\?|%3F)${MARK}(?:${AND})|(?:\?|%3F|${AND})${MARK}`, "gi");

/** WordPress copies the address that it was asked for into links, forms and redirects. This takes our parameter out again. */
export const withoutMark = (text: string): string => text.replace(MARKED, "$1");
