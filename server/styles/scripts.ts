/** Which of a page's scripts its content needs. The rest belong to WordPress's theme, or to the whole site. */
import { serializeOuter } from "parse5";
import {
  attribute,
  childElements,
  classesIn,
  classesOf,
  escapeHtml,
  hasClass,
  type HtmlElement,
} from "../wordpress/markup/html.ts";
import { scriptsOf, type PageScript } from "../wordpress/page/assets.ts";
import { servedAt } from "../wordpress/page/files.ts";
import type { Page } from "../wordpress/page/page.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { BODY_CLASS } from "./scope-css.ts";

export interface ContentScripts {
  headHtml: string;
  endHtml: string;
  isStatic: boolean;
}

export const NO_SCRIPTS: ContentScripts = { headHtml: "", endHtml: "", isStatic: false };

/** What the styles and scripts of a page depend on, of the site that shows them. */
export interface Showing {
  /** The query that picks this site among several. */
  selector: string;
  forwards: boolean;
}

/** Points what a plugin's script or form sends to, and the pages that it names, at our site. */
export const servicesMoved = (reader: Reader, text: string): string =>
  reader.toOurSite(text, { services: true, signIn: true });

/** Our own packages do the work of these. Browsers play audio and video by themselves. */
export const REPLACED =
  /^(contact-form-7|swv|wpcf7|google-recaptcha|cloudflare-turnstile|comment-reply|admin-bar|wp-emoji|wp-block-template-skip-link)|mediaelement/;
const CORE_CLASS =
  /^(wp-|is-|has-|are-|align|size-|items-|attachment-|columns-|screen-reader|gallery|post-|type-|status-|format-|hentry|category-|tag-|taxonomy-|page-numbers|wpcf7)/;
/** WordPress puts `wp-block-` before any plugin's blocks too. These are the first words of its own. */
const PLUGIN_BLOCK = new RegExp(
  "^wp-block-(?!(accordion|archives|audio|avatar|breadcrumbs|buttons?|calendar|categories|code|columns?|comments?|cover|details|embed|file" +
    "|footnotes|gallery|group|heading|home|html|icon|image|latest|list|loginout|math|media|navigation|page|pages|paragraph|playlist|post" +
    "|preformatted|pullquote|query|quote|read|rss|search|separator|site|social|spacer|tabs?|table|tag|template|terms?|text|verse|video" +
    "|contact-form-7)([-_]|$))",
);
/** They count visitors, or ask for their consent, and do nothing for a post's content. */
const FOR_THE_SITE =
  /googletagmanager|google-analytics|\b(gtag|fbq)\(|_paq\b|fbevents|stats\.wp\.com|monsterinsights|sourcebuster|order-attribution|cookie-(notice|law)|cookiebot|complianz|cmplz/i;

/** Whether some of the markup is a plugin's. */
export const hasPluginMarkup = (html: string): boolean =>
  classesIn(html).some((name) => !CORE_CLASS.test(name) || PLUGIN_BLOCK.test(name));

/** A handler such as `onclick`, settings in a `data-` attribute that is not WordPress's, an empty box with an id, or a script. */
const HOOK_FOR_A_SCRIPT =
  /<[^<>]+\s(on[a-z]+=|data-(?!wp-|id=|type=|block|object-|fn=|link=|full-url=|secret=|name=|status=|wpcf7))|<(div|canvas)\s[^<>]*\bid=[^<>]*>\s*<\/|<script/;

/** A form of Contact Form 7, which our own package brings to life. */
const REPLACED_FORM = /<div[^<>]*\bclass="wpcf7[ "].*?<\/form>/gs;

const isModule = ({ handle, attributes: { type, id = "" } }: PageScript): boolean =>
  type === "module" || handle === "importmap" || id.startsWith("wp-script-module-data");

/** The name of the core block that a script belongs to. */
const blockOf = ({ handle }: PageScript): string | undefined =>
  /^(?:@wordpress\/block-library\/|wp-block-(?=.*-view))([a-z-]+?)(?:-view|\/|$)/.exec(handle)?.[1];

/** Keeps every script that is not known to be needless. WordPress does not print which markup a script is for. */
function classicScripts(all: PageScript[], html: string): PageScript[] {
  const classes = classesIn(html);
  const sourceOf = (handle: string): string =>
    all.find((one) => one.handle === handle && one.attributes.src)?.attributes.src ?? "";
  const isCore = (handle: string): boolean => /\/wp-includes\//.test(sourceOf(handle));
  const own = html.replace(REPLACED_FORM, "");
  const isOnlyWordPress = !hasPluginMarkup(own) && !HOOK_FOR_A_SCRIPT.test(own);
  const hasPlaylist = classes.includes("wp-playlist");
  const candidates = all.filter(
    ({ handle }) => !REPLACED.test(handle) || (hasPlaylist && handle.includes("mediaelement")),
  );
  const needed = candidates.filter((script) => {
    const { handle, code } = script;
    if (blockOf(script)) return classes.includes(`wp-block-${blockOf(script)}`);
    if (handle === "wp-embed") return classes.includes("wp-embedded-content");
    if (handle === "wp-playlist") return hasPlaylist;
    // WordPress's own inline scripts, such as its test for import maps, have no file.
    if (handle.startsWith("wp-") && !sourceOf(handle)) return false;
    const isOfTheme = sourceOf(handle).includes("/themes/");
    return (
      !isOnlyWordPress &&
      !isCore(handle) &&
      !isOfTheme &&
      !FOR_THE_SITE.test(`${handle} ${sourceOf(handle) || code}`)
    );
  });
  // Any script may need any of WordPress's libraries.
  const needsLibraries = needed.some(({ handle }) => handle !== "wp-embed");
  return candidates.filter(
    (one) =>
      needed.includes(one) ||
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
          // Before WordPress 6.6 the presets, such as the backdrop's colour, are variables of the body.
          { name: "class", value: [...classesOf(one), scope, BODY_CLASS].join(" ") },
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
export function chooseScripts(
  page: Page,
  html: string,
  everywhere?: string[],
  content?: HtmlElement,
): PageScript[] {
  const all = scriptsOf(page, content);
  const modules =
    html.includes("data-wp-interactive") || hasPluginMarkup(html)
      ? all.filter(
          (one) =>
            isModule(one) &&
            !REPLACED.test(one.handle) &&
            (!blockOf(one) || html.includes(`core/${blockOf(one)}`)),
        )
      : [];
  // An import map and WordPress's own modules are of no use by themselves.
  const isOwnModule = ({ handle, attributes: { src = "" } }: PageScript): boolean =>
    /\/plugins\//.test(src) && !everywhere?.includes(handle);
  if (!html.includes("data-wp-interactive") && !modules.some(isOwnModule)) modules.length = 0;
  const classic = classicScripts(
    all.filter((one) => !isModule(one)),
    html,
  );
  return all.filter((one) => modules.includes(one) || classic.includes(one));
}

/** Plugins give the body a class such as `shop-no-js`, and change it by script. Their styles see our stand-in for the body. */
const NO_SCRIPT_CLASS = /\b(no-js|js-none)\b/g;
const MARK_SCRIPTS_ON = `<script>for(const box of document.querySelectorAll(".${BODY_CLASS}"))box.className=box.className.replace(${NO_SCRIPT_CLASS},"js")</script>`;

export function writeScripts(
  reader: Reader,
  page: Page,
  scripts: PageScript[],
  { html, scope, selector, forwards }: Record<"html" | "scope", string> & Showing,
): ContentScripts {
  if (!scripts.length) return NO_SCRIPTS;
  const ours = (url: string): string => servedAt(reader, url, selector);
  const tagOfScript = ({ handle, attributes, code }: PageScript): string => {
    const moved = Object.entries(attributes).map(([name, value]) => {
      const isFile = name === "src" && !value.startsWith("data:");
      return [name, isFile ? ours(value) : forwards ? servicesMoved(reader, value) : value] as const;
    });
    const text =
      handle === "importmap"
        ? code.replace(/"(https?:[^"]+)"/g, (quoted) => JSON.stringify(ours(JSON.parse(quoted))))
        : forwards
          ? servicesMoved(reader, code)
          : code;
    return `<script${moved.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join("")}>${text}</script>`;
  };
  // An import map counts only before the first module, which is ours.
  const isEarly = ({ handle, isInHead }: PageScript): boolean => handle === "importmap" || isInHead;
  return {
    headHtml: scripts.filter(isEarly).map(tagOfScript).join(""),
    endHtml:
      (page.bodyClasses.join(" ").match(NO_SCRIPT_CLASS) ? MARK_SCRIPTS_ON : "") +
      overlaysOf(page, html, scope) +
      scripts
        .filter((one) => !isEarly(one))
        .map(tagOfScript)
        .join(""),
    isStatic: scripts.some((one) => !isModule(one) && one.handle !== "wp-embed"),
  };
}
