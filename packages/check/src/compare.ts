/** Compares two pages by their HTML. */
import { attribute, elementsIn, hasClass, type HtmlElement } from "../../../server/wordpress/markup/html.ts";
import { scriptsOf } from "../../../server/wordpress/page/assets.ts";
import { markedContent } from "../../../server/wordpress/page/find-content.ts";
import { headTagsOf } from "../../../server/wordpress/page/head-tags.ts";
import type { Page } from "../../../server/wordpress/page/page.ts";
import { additionsOf, regionOf } from "../../../server/wordpress/page/regions.ts";
import { some, type Difference } from "./difference.ts";

export interface Comparison {
  /** Whether the project keeps WordPress's theme, and so should show all that WordPress does. */
  keepsTheme: boolean;
  /** Takes either site's address out of a text. */
  withoutHosts(text: string): string;
  /** The page of a plain post. What it has too belongs to the theme, and not to the link. */
  plain?: Page;
}

const KEEP_THEME = "frontis/wordpress-theme keeps all of WordPress's page.";

function wordsIn(element: HtmlElement): string[] {
  if (/^(script|style|noscript|template|svg)$/.test(element.tagName)) return [];
  return element.childNodes.flatMap((node) =>
    "value" in node
      ? (node.value.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [])
      : "tagName" in node
        ? wordsIn(node)
        : [],
  );
}

/** A picture is known by its file's name, without its size. */
const picturesIn = (element: HtmlElement): string[] =>
  elementsIn(element).flatMap((one) => {
    const source = one.tagName === "img" && (attribute(one, "data-src") ?? attribute(one, "src"));
    return (
      (source &&
        !/^data:|gravatar/.test(source) &&
        /([^/?]+?)(-\d+x\d+|-scaled)?\.\w{3,4}(?=$|[?&])/.exec(source.replace(/%2F/gi, "/"))?.[1]) ||
      []
    );
  });

const lacking = (wanted: string[], shown: string[]): string[] =>
  [...new Set(wanted)].filter((one) => !shown.includes(one));

/** The parts of WordPress's page that the project should have too. */
function partsToKeep(page: Page, { keepsTheme }: Comparison): HtmlElement[] {
  if (keepsTheme) return [page.body];
  const is = (name: string): boolean => page.bodyClasses.includes(name);
  const main = regionOf(page, "main") ?? page.body;
  // A plugin's own type has its details in its template. A list is known by its headings.
  if (is("single") && !is("single-post")) return [main];
  if (is("single") || is("page")) return [markedContent(page) ?? []].flat();
  return is("error404")
    ? []
    : elementsIn(elementsIn(main).find((one) => hasClass(one, /^wp-block-post-template$/)) ?? main).filter(
        (one) => /^h[23]$/.test(one.tagName) && elementsIn(one).some(({ tagName }) => tagName === "a"),
      );
}

function headDifferences(theirs: Page, ours: Page, { withoutHosts, keepsTheme }: Comparison): string[] {
  const tagsOf = (page: Page): Map<string, string> =>
    new Map(
      headTagsOf(page).flatMap(
        ({ tag, text = "", attributes: { name, property, rel, hreflang, content, href } = {} }) => {
          const key = tag === "title" ? tag : (name ?? property ?? (rel === "canonical" ? rel : hreflang));
          const value = withoutHosts(content ?? href ?? text).replace(/max-image-preview:large,?|\s/g, "");
          return key && value ? [[key, withoutHosts(content ?? href ?? text)]] : [];
        },
      ),
    );
  const shown = tagsOf(ours);
  // Without a plugin, a React theme words its own titles and robots rules.
  const isStock =
    !keepsTheme && [...tagsOf(theirs).keys()].every((key) => /^(title|canonical|robots)$/.test(key));
  return [...tagsOf(theirs)].flatMap(([key, value]) => {
    const own = shown.get(key);
    const isSame =
      own === value ||
      (isStock &&
        own &&
        (key === "title" || (key === "robots" && own.includes("noindex") === value.includes("noindex"))));
    return isSame
      ? []
      : own
        ? `${key} is "${own}", and on WordPress "${value}"`
        : `${key} ("${value}") is missing`;
  });
}

/** What plugins put on every page. It is named once, for the plain post. */
function siteWide(theirs: Page, ours: Page): Difference[] {
  const words = lacking(additionsOf(theirs).flatMap(wordsIn), wordsIn(ours.body));
  const nameOf = ({ attributes: { src } }: { attributes: Record<string, string> }): string[] =>
    src && !/\/(wp-includes|themes)\/|contact-form-7/.test(src)
      ? [src.split("?")[0]!.split("/").slice(-2).join("/")]
      : [];
  const scripts = lacking(scriptsOf(theirs).flatMap(nameOf), scriptsOf(ours).flatMap(nameOf));
  const wayOut = "Set state.source.siteScripts to true, if the site needs them.";
  return [
    ...(words.length
      ? [
          {
            kind: "words" as const,
            what: `Words that a plugin puts on every page are missing: ${some(words, " ")}`,
            wayOut,
          },
        ]
      : []),
    ...(scripts.length
      ? [
          {
            kind: "scripts" as const,
            what: `Scripts that WordPress has on every page are missing: ${some(scripts)}`,
            wayOut,
          },
        ]
      : []),
  ];
}

export function compareMarkup(theirs: Page, ours: Page, comparison: Comparison): Difference[] {
  const { keepsTheme, plain, withoutHosts } = comparison;
  const parts = partsToKeep(theirs, comparison);
  const ofTheme =
    !keepsTheme &&
    plain &&
    theirs.bodyClasses.includes("single") &&
    !theirs.bodyClasses.includes("single-post")
      ? [plain.body]
      : [];
  const ofHosts = new URL(theirs.url).host.match(/[\p{L}\p{N}]+/gu) ?? [];
  const words = lacking(parts.flatMap(wordsIn), [...[ours.body, ...ofTheme].flatMap(wordsIn), ...ofHosts]);
  const pictures = lacking(parts.flatMap(picturesIn), [ours.body, ...ofTheme].flatMap(picturesIn));
  const wayOut = keepsTheme
    ? "Look at the components that replace parts of this page, and for text that changes at each view."
    : `Show it in your theme, or with <Region name="main"> from frontis/region. ${KEEP_THEME}`;
  return [
    ...headDifferences(theirs, ours, comparison).map((what): Difference => ({
      kind: "head",
      what: withoutHosts(what),
      wayOut: 'Remove the tag from your theme\'s <Head>, or set state.source.readPages to "always".',
    })),
    ...(words.length
      ? [{ kind: "words" as const, what: `These words are missing: ${some(words, " ")}`, wayOut }]
      : []),
    ...(pictures.length
      ? [{ kind: "pictures" as const, what: `These pictures are missing: ${some(pictures)}`, wayOut }]
      : []),
    ...(!keepsTheme && theirs.url === plain?.url ? siteWide(theirs, ours) : []),
  ];
}
