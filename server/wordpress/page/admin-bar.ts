import { serializeOuter } from "parse5";
import { attribute } from "../markup/html.ts";
import type { Page } from "./page.ts";

const FILES = /^(dashicons-css|admin-bar-(inline-)?css|(hoverintent-js|admin-bar)-js)$/;
const ROOM =
  "<style>@media screen{html{margin-top:32px}}@media screen and (max-width:782px){html{margin-top:46px}}</style>";

/** The bar that WordPress shows a signed-in visitor on a page, with its styles and its script. Undefined if it shows none. */
export function adminBarOf({ elements }: Page): { head: string; end: string } | undefined {
  const bar = elements.find((one) => attribute(one, "id") === "wpadminbar");
  const files = elements.filter((one) => FILES.test(attribute(one, "id") ?? ""));
  const htmlOf = (isScript: boolean): string =>
    files.flatMap((one) => ((one.tagName === "script") === isScript ? serializeOuter(one) : [])).join("");
  return bar && { head: ROOM + htmlOf(false), end: serializeOuter(bar) + htmlOf(true) };
}
