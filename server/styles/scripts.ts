/** Which of a page's scripts its content needs. The rest belong to WordPress's theme, or to the whole site. */
import { serializeOuter } from "parse5";
import {
  attribute,
  childElements,
  classesIn,
  classesOf,
  escapeHtml,
  hasClass,
} from "../wordpress/markup/html.ts";
import { scriptsOf, type PageScript } from "../wordpress/page/assets.ts";
import { servedAt } from "../wordpress/page/files.ts";
import type { Page } from "../wordpress/page/page.ts";
import type { Reader } from "../wordpress/rest/reader.ts";

export interface ContentScripts {
  headHtml: string;
  endHtml: string;
  isStatic: boolean;
}

export const NO_SCRIPTS: ContentScripts = { headHtml: "", endHtml: "", isStatic: false };

/** Our own packages do the work of these. Browsers play audio and video by themselves. */
const REPLACED =
  /^(contact-form-7|swv|wpcf7|google-recaptcha|cloudflare-turnstile|comment-reply|admin-bar|wp-emoji|wp-block-template-skip-link)|mediaelement/;
const CORE_CLASS =
  /^(wp-|is-|has-|are-|align|size-|items-|attachment-|columns-|screen-reader|gallery|post-|type-|status-|format-|hentry|category-|tag-|taxonomy-|page-numbers|wpcf7)/;
const COMMON_WORD =
  /^(blocks?|wordpress|plugin|lite|free|core|view|script|front(end)?|main|simple|post|page|image|content|library)$/;

const isModule = ({ handle, attributes: { type, id = "" } }: PageScript): boolean =>
  type === "module" || handle === "importmap" || id.startsWith("wp-script-module-data");

/** The name of the core block that a script belongs to. */
const blockOf = ({ handle }: PageScript): string | undefined =>
  /^(?:@wordpress\/block-library\/|wp-block-(?=.*-view))([a-z-]+?)(?:-view|\/|$)/.exec(handle)?.[1];

function classicScripts(all: PageScript[], html: string, everywhere?: string[]): PageScript[] {
  const classes = classesIn(html);
  const sourceOf = (handle: string): string =>
    all.find((one) => one.handle === handle && one.attributes.src)?.attributes.src ?? "";
  const pluginOf = (handle: string): string | undefined => /\/plugins\/([^/]+)\//.exec(sourceOf(handle))?.[1];
  const isCore = (handle: string): boolean => /\/wp-includes\//.test(sourceOf(handle));
  const isNamed = (name = ""): boolean => {
    const word = name.split(/[-_]/).find((one) => one.length > 3 && !COMMON_WORD.test(one));
    return Boolean(word) && classes.some((one) => one.replace(/^wp-block-/, "").startsWith(word!));
  };
  const hasForeignMarkup = classes.some((name) => !CORE_CLASS.test(name));
  const candidates = all.filter(
    ({ handle }) =>
      !REPLACED.test(handle) || (classes.includes("wp-playlist") && handle.includes("mediaelement")),
  );

  const needed = candidates.filter((script) => {
    const { handle } = script;
    if (blockOf(script)) return classes.includes(`wp-block-${blockOf(script)}`);
    if (handle === "wp-embed" || handle === "wp-playlist")
      return classes.includes(handle === "wp-embed" ? "wp-embedded-content" : handle);
    if (isCore(handle) || sourceOf(handle).includes("/themes/")) return false;
    return (
      isNamed(pluginOf(handle)) ||
      isNamed(handle) ||
      (hasForeignMarkup && everywhere !== undefined && !everywhere.includes(handle))
    );
  });
  // WordPress does not print what depends on what. A script needs its own plugin's others, and WordPress's libraries.
  const plugins = needed.flatMap(({ handle }) => pluginOf(handle) ?? []);
  const needsLibraries = needed.some(({ handle }) => handle !== "wp-embed");
  return candidates.filter(
    (one) =>
      needed.includes(one) ||
      plugins.includes(pluginOf(one.handle) ?? "") ||
      (needsLibraries && isCore(one.handle) && !blockOf(one) && one.handle !== "wp-embed"),
  );
}

/** What interactive blocks print at the end of the page, such as the lightbox. It has to be a child of the body. */
function overlaysOf(page: Page, html: string, scope: string): string {
  return childElements(page.body)
    .filter(
      (one) =>
        (attribute(one, "data-wp-interactive") ?? "").length > 0 &&
        !hasClass(one, /^wp-site-blocks$/) &&
        html.includes(attribute(one, "data-wp-interactive")!),
    )
    .map((one) =>
      serializeOuter({
        ...one,
        attrs: [
          { name: "class", value: [...classesOf(one), scope].join(" ") },
          ...one.attrs.filter(({ name }) => name !== "class"),
        ],
      }),
    )
    .join("");
}

/** The filters that duotone images refer to. */
export const filtersOf = ({ body }: Page, html: string): string =>
  html.includes("wp-duotone-")
    ? childElements(body)
        .filter(({ tagName }) => tagName === "svg")
        .map((one) => serializeOuter(one))
        .join("")
    : "";

/** `everywhere` are the handles that the site puts on any page. */
export function chooseScripts(page: Page, html: string, everywhere?: string[]): PageScript[] {
  const all = scriptsOf(page);
  const modules = html.includes("data-wp-interactive")
    ? all.filter(
        (one) =>
          isModule(one) &&
          !REPLACED.test(one.handle) &&
          (!blockOf(one) || html.includes(`core/${blockOf(one)}`)),
      )
    : [];
  const classic = classicScripts(
    all.filter((one) => !isModule(one)),
    html,
    everywhere,
  );
  return all.filter((one) => modules.includes(one) || classic.includes(one));
}

export function writeScripts(
  reader: Reader,
  page: Page,
  scripts: PageScript[],
  { html, scope, selector }: Record<"html" | "scope" | "selector", string>,
): ContentScripts {
  if (!scripts.length) return NO_SCRIPTS;
  const ours = (url: string): string => servedAt(reader, url, selector);
  const tagOfScript = ({ handle, attributes, code }: PageScript): string => {
    const moved = Object.entries({ ...attributes, ...(attributes.src && { src: ours(attributes.src) }) });
    const text =
      handle === "importmap"
        ? code.replace(/"(https?:[^"]+)"/g, (quoted) => JSON.stringify(ours(JSON.parse(quoted))))
        : code;
    return `<script${moved.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join("")}>${text}</script>`;
  };
  // An import map counts only before the first module, which is ours.
  const isEarly = ({ handle, isInHead }: PageScript): boolean => handle === "importmap" || isInHead;
  return {
    headHtml: scripts.filter(isEarly).map(tagOfScript).join(""),
    endHtml:
      overlaysOf(page, html, scope) +
      scripts
        .filter((one) => !isEarly(one))
        .map(tagOfScript)
        .join(""),
    isStatic: scripts.some((one) => !isModule(one) && one.handle !== "wp-embed"),
  };
}
