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
import { mirrorOf } from "../wordpress/gateway/addresses.ts";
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
export const servicesMoved = ({ profile, links }: Reader, text: string): string =>
  mirrorOf(profile, links.own, { files: false, services: true, signIn: true })(text);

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
const COMMON_WORD =
  /^(the|and|for|all|pro|blocks?|wordpress|plugin|lite|free|core|view|script|front(end)?|main|simple|post|page|image|content|library)$/;

/** A file into which an optimizing plugin has joined others. Any plugin's code may be in it. */
const JOINED = /\/(cache|uploads|litespeed|min)\/|minify|^data:/;

/** Whether some of the markup is a plugin's. */
export const hasPluginMarkup = (html: string): boolean =>
  classesIn(html).some((name) => !CORE_CLASS.test(name) || PLUGIN_BLOCK.test(name));

/** An attribute such as `onclick` that calls a function, or a form with settings for a script. */
const NEEDS_A_SCRIPT =
  /<[^>]+\son[a-z]+=["'](return )?[\w$]+\(|<form(?![^>]*(wpcf7|wp-block-search))[^>]*\sdata-/;

/** An empty box with settings, for a script to fill. An embed brings that script along. */
const hasMountPoint = (html: string): boolean =>
  !html.includes("<script") && /<div(?=[^<>]*\sdata-(?!wp-))[^<>]*>\s*<\/div>/.test(html);

/** The objects that the content's own scripts reach for, such as `flipbook` in `window.FLIPBOOK.open()`, in lower case. */
const globalsUsedIn = (html: string): string[] =>
  html.toLowerCase().match(/(?<=\bwindow\.)[a-z]+(?=\.\w)/g) ?? [];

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
  const globals = globalsUsedIn(html);
  const isNamed = (name = ""): boolean => {
    const word = name.split(/[-_]/).find((one) => one.length > 2 && !COMMON_WORD.test(one));
    if (word && globals.includes(word)) return true;
    const start = word && (word.length > 3 ? word : `${word}-`);
    return Boolean(start) && classes.some((one) => one.replace(/^wp-(block-)?/, "").startsWith(start!));
  };
  const hasForeignMarkup = hasPluginMarkup(html);
  // Some plugins put an abbreviation before their classes, and keep their settings in a variable of that name.
  const prefixes = new Set(
    classes.flatMap((name) => (CORE_CLASS.test(name) ? [] : (/^[a-z]{3,}(?=[-_])/.exec(name) ?? []))),
  );
  const isNamedBySettings = (handle: string): boolean =>
    all.some(
      (one) =>
        one.handle === handle &&
        prefixes.has(/\b(?:var |window\.)([a-z]+)\w*\s*=/i.exec(one.code)?.[1]!.toLowerCase() ?? ""),
    );
  const candidates = all.filter(
    ({ handle }) =>
      !REPLACED.test(handle) || (classes.includes("wp-playlist") && handle.includes("mediaelement")),
  );

  const evident = candidates.filter((script) => {
    const { handle } = script;
    if (blockOf(script)) return classes.includes(`wp-block-${blockOf(script)}`);
    if (handle === "wp-embed" || handle === "wp-playlist")
      return classes.includes(handle === "wp-embed" ? "wp-embedded-content" : handle);
    if (isCore(handle) || sourceOf(handle).includes("/themes/")) return false;
    return (
      isNamed(pluginOf(handle)) ||
      isNamed(handle.replace(/^.*\//, "")) ||
      isNamedBySettings(handle) ||
      (hasForeignMarkup && (!everywhere?.includes(handle) || JOINED.test(sourceOf(handle))))
    );
  });
  // Where nothing tells whose script such markup needs, it may be any plugin's.
  const needed =
    (NEEDS_A_SCRIPT.test(html) || (hasForeignMarkup && hasMountPoint(html))) &&
    evident.every(({ handle }) => isCore(handle))
      ? candidates.filter((one) => evident.includes(one) || pluginOf(one.handle))
      : evident;
  // WordPress does not print what depends on what. A script needs its own plugin's others, and WordPress's libraries.
  const plugins = needed.flatMap(({ handle }) => pluginOf(handle) ?? []);
  // The settings of the scripts in a joined file stay in the page, and one that is missing stops all the rest.
  const hasJoined = needed.some(({ handle }) => JOINED.test(sourceOf(handle)));
  const isSettings = ({ handle, attributes: { id = "" } }: PageScript): boolean =>
    /-js-(extra|before|after|translations)$/.test(id) && !sourceOf(handle);
  const needsLibraries = needed.some(({ handle }) => handle !== "wp-embed");
  return candidates.filter(
    (one) =>
      needed.includes(one) ||
      (hasJoined && isSettings(one)) ||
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
    everywhere,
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
