/** Puts our address in place of WordPress's throughout one of its pages, scripts or sheets. */
import { pathBelow } from "../../../client/links/internal.ts";
import { withoutMark } from "../transport/host-cache.ts";
import type { PublicAddress } from "../site/links.ts";
import type { Profile } from "../site/profile.ts";

/** What a plugin's form or script sends to, apart from a page. */
export const SERVICE =
  /^\/(wp-admin\/admin-(ajax|post)\.php$|wp-comments-post\.php$|(index\.php\/)?wp-json(\/|$))/;
/** Browsers take these from another origin only with CORS headers, or they name such files in turn. */
const OWN_ORIGIN_FILE = /\.(css|m?js|json|wasm|svg|woff2?|ttf|otf|eot|xsl)$|\/cache\/.*[\da-f]{32}\.php$/i;
/** Uploads that a script or a video's player reads, which browsers allow only from the page's own origin. */
export const DOCUMENT = /\/uploads\/.*\.(pdf|vtt|srt|gpx|kml|kmz|geojson|glb|gltf|lottie)$/i;
/** Some sites, as those made with Bedrock, have `wp-content` under another name, beside WordPress's own folder. */
export const MOVED_CONTENT = /^\/[\w-]+\/(plugins|themes|uploads)\//;
/** To defer an inline script, optimizing plugins turn it into an address. */
const ENCODED_SCRIPT = /(data:(?:text|application)\/javascript;(?:charset=[\w-]+;)?base64,)([\w+/]+=*)/g;
const PAGE = /^[^.]*$|\.(html?|xml)$|\.[^/]*\//i;

export interface MirrorOptions {
  /** Whether the page's styles, scripts and fonts come through us too. */
  files: boolean;
  /** Whether forms and scripts send through us. */
  services: boolean;
  signIn: boolean;
}

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

export function mirrorOf(
  { home, siteUrl, core }: Profile,
  own: PublicAddress,
  options: MirrorOptions,
): (text: string) => string {
  const [homePath, sitePath] = [home, siteUrl].map((url) => new URL(url).pathname) as [string, string];
  const hosts = [...new Set([home, siteUrl, core].map((url) => escaped(new URL(url).host)))].join("|");
  // A slash has a backslash before it in JSON, and more in JSON inside JSON.
  const address = new RegExp(
    String.raw`(?:https?:)?(\\*/)\1(?:${hosts})(?![\w:-]|\.\w)((?:\\*/|[^\s"'<>\\()&?#,])*)(?=(\?[^\s"'<>]*)?)`,
    "gi",
  );
  const encodedHome = new RegExp(`${escaped(encodeURIComponent(`${home}/`))}(?!wp-)`, "gi");
  const ours = own.origin + own.base;

  /** `isParameter` says whether the address stands in another's query, as for a viewer on WordPress's host. */
  function pathOnOurSite(path: string, query: string, isParameter: boolean): string | undefined {
    const file = pathBelow(path, sitePath) ?? "";
    if (DOCUMENT.test(path)) {
      const own = file.startsWith("/wp-content/") ? file : (pathBelow(path, homePath) ?? "");
      return options.services && !isParameter && MOVED_CONTENT.test(own) ? own : undefined;
    }
    if (SERVICE.test(file)) return options.services ? file : undefined;
    if (file === "/wp-login.php")
      return options.services && (options.signIn || query.includes("action=postpass")) ? file : undefined;
    if (/^\/wp-(content|includes)(\/|$)/.test(file))
      return options.files && (OWN_ORIGIN_FILE.test(file) || !/\.\w+$/.test(file)) ? file : undefined;
    const page = pathBelow(path, homePath);
    if (!page || /^\/wp-admin(\/|$)/.test(file)) return undefined;
    if (MOVED_CONTENT.test(page) && OWN_ORIGIN_FILE.test(page)) return options.files ? page : undefined;
    if (SERVICE.test(page) || /[?&;](rest_route|wc-ajax)=/.test(query))
      return options.services ? page : undefined;
    return PAGE.test(page.replace(/^\/index\.php/, "")) ? page : undefined;
  }

  const movePlain = (text: string): string =>
    withoutMark(text)
      .replace(address, (whole, slash: string, written: string, query = "", at: number, all: string) => {
        const isParameter = /[?&;][\w-]+=$/.test(all.slice(Math.max(0, at - 30), at));
        const path = pathOnOurSite(written.replaceAll(slash, "/") || "/", query, isParameter);
        const isBare = path === "/" && !written.endsWith("/");
        return path === undefined ? whole : (ours + (isBare ? "" : path)).replaceAll("/", slash);
      })
      // A link that shares the page, or that comes back to it, has its address inside another.
      .replace(encodedHome, () => encodeURIComponent(`${ours}/`));

  return (text) =>
    movePlain(text).replace(ENCODED_SCRIPT, (whole, start: string, encoded: string) => {
      const code = Buffer.from(encoded, "base64").toString("latin1");
      const moved = movePlain(code);
      return moved === code ? whole : start + Buffer.from(moved, "latin1").toString("base64");
    });
}

/** In Latin-1 every byte is a character, so a text in any encoding comes back as it was. */
export const mirroredBytes = (mirror: (text: string) => string, bytes: Buffer): Buffer =>
  Buffer.from(mirror(bytes.toString("latin1")), "latin1");
