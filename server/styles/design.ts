/** A block theme's main choices, read from its global styles. */

import parseCss from "postcss-safe-parser";
import type { Reader } from "../wordpress/rest/reader.ts";
import type { Sheet } from "../wordpress/site/page-styles.ts";
import { withAddresses } from "./stylesheet.ts";

type Choices = Record<string, string | undefined>;

const known = new WeakMap<Sheet[], { choices: Choices; faces: string[] }>();

function readDesign(sheets: Sheet[]): { choices: Choices; faces: string[] } {
  const root = parseCss(sheets.map(({ css = "" }) => css).join("\n"), { map: false });
  const declared = new Map<string, string>();
  for (const rule of root.nodes)
    if (rule.type === "rule")
      // Versions of WordPress wrap the same selectors in different ways.
      for (const selector of rule.selector
        .replace(/:where\(:not\([^)]*\)\)/g, "")
        .replace(/(:root )?:where\((.*)\)/, "$2")
        .split(/\s*,\s*/))
        rule.walkDecls(
          ({ prop, value }) =>
            void declared.set(
              prop.startsWith("--") && /^(:root|body)$/.test(selector) ? prop : `${selector} ${prop}`,
              value,
            ),
        );

  const resolved = (value: string | undefined, depth = 0): string | undefined =>
    depth > 5
      ? undefined
      : value?.replace(
          /var\((--[\w-]+)\)/g,
          (whole, name: string) => resolved(declared.get(name), depth + 1) ?? whole,
        );
  const of = (...keys: string[]): string | undefined =>
    keys
      .map((key) => resolved(declared.get(key)))
      .find((value) => value && !/var\(|^(inherit|currentcolor)$/i.test(value));
  const choices = {
    background: of("body background-color"),
    text: of("body color"),
    link: of("a color"),
    font: of("body font-family"),
    fontSize: of("body font-size"),
    fontWeight: of("body font-weight"),
    headingFont: of("h1 font-family", "h2 font-family", "body font-family"),
    headingWeight: of("h1 font-weight", "h2 font-weight"),
    button: of(".wp-element-button background-color"),
    buttonText: of(".wp-element-button color"),
    contentWidth: of("--wp--style--global--content-size"),
    wideWidth: of("--wp--style--global--wide-size"),
    gutter: of("--wp--style--root--padding-left"),
  };
  const families = `${choices.font} ${choices.headingFont}`.toLowerCase();
  const faces: string[] = [];
  root.walkAtRules("font-face", (face) =>
    face.walkDecls(
      "font-family",
      ({ value }) =>
        void (families.includes(value.replace(/["']/g, "").toLowerCase()) && faces.push(String(face))),
    ),
  );
  return { choices, faces };
}

export function designOf(reader: Reader, selector: string): (Choices & { fontFaces: string }) | null {
  const { designSheets: sheets } = reader.profile.pages;
  if (!sheets.length) return null;
  const { choices, faces } = known.get(sheets) ?? known.set(sheets, readDesign(sheets)).get(sheets)!;
  return {
    ...choices,
    fontFaces: withAddresses(reader, faces.join(""), `${reader.profile.home}/`, selector),
  };
}
