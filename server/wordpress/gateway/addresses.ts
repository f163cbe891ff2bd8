/** Maps WordPress's addresses to ours, in headers, HTML, CSS, JSON and feeds, and ours back to WordPress's. */
import { pathBelow } from "../../../client/links/internal.ts";
import { FILES_PATH, type PublicAddress } from "../site/links.ts";
import type { Profile } from "../site/profile.ts";
import { withoutMark } from "../transport/host-cache.ts";
import {
  isAdminPath,
  isAsset,
  isInCoreFolder,
  isInFileFolder,
  isPublicScript,
  isReadableUpload,
  isService,
  LOGIN_PATH,
} from "./paths.ts";

/** What comes through our site besides pages. The rest keeps WordPress's address. */
export interface Reach {
  /** Styles, scripts and fonts, which a whole page of WordPress's needs from its own origin. */
  files?: boolean;
  /** What forms and scripts send to. */
  services?: boolean;
  signIn?: boolean;
}

type Places = Pick<Profile, "home" | "siteUrl" | "core" | "frontEnd">;

/** A slash has backslashes before it in JSON, is encoded in a query and again in a query inside that, or is an entity. */
const SLASH = String.raw`\\{0,8}/|(?:%5C){0,8}%2F|(?:%255C){0,8}%252F|&#x2F;|&#0?47;|\\{1,8}u002F`;
const COLON = String.raw`(?::|%3A|%253A|&#x3A;|&#0?58;)`;
const PATH_END = /[\s"'<>\\()&?#,]/;
/** To defer an inline script, optimizing plugins turn it into an address. */
const ENCODED_SCRIPT = /(data:(?:text|application)\/javascript;(?:charset=[\w-]+;)?base64,)([\w+/]+=*)/g;
/** Images, sound, films and downloads load from any origin, and need not pass through this server. */
const STAYS =
  /\.(jpe?g|png|gif|webp|avif|ico|mp[34]|m4[av]|webm|mov|og[gv]|wav|zip|docx?|xlsx?|pptx?)$|\.(php|phtml|phar)\b/i;

const patterns = new WeakMap<Places, RegExp>();

function patternOf(places: Places): RegExp {
  if (!patterns.has(places)) {
    const { home, siteUrl, core, frontEnd = home } = places;
    const hosts = [home, siteUrl, core, frontEnd].map((url) => new URL(url).host);
    hosts.push(hosts[0]!.startsWith("www.") ? hosts[0]!.slice(4) : `www.${hosts[0]}`);
    const spelled = [...new Set(hosts)].map((host) => host.replace(/[.[\]]/g, "\\$&").replaceAll(":", COLON));
    const end = String.raw`(?![\w-]|\.\w|${COLON}\d|@)`;
    patterns.set(places, new RegExp(`(https?${COLON})?(${SLASH})\\2(?:${spelled.join("|")})${end}`, "gi"));
  }
  return new RegExp(patterns.get(places)!);
}

/** How our site differs from WordPress's at the start of an address: `from` goes, and `to` comes. */
interface Move {
  from: string;
  to?: string;
}

function moveOf(
  { home, siteUrl }: Places,
  reach: Reach,
  path: string,
  query: string,
  isParameter: boolean,
): Move | undefined {
  const [homePath, sitePath] = [home, siteUrl].map((url) => new URL(url).pathname.replace(/\/$/, "")) as [
    string,
    string,
  ];
  const [page, own = ""] = [pathBelow(path, homePath), pathBelow(path, sitePath)];
  const isInCore = isInCoreFolder(own) || isPublicScript(own) || own === LOGIN_PATH;
  const below = isInCore ? own : page;
  const move = { from: isInCore ? sitePath : homePath };
  const given = (isReached?: boolean): Move | undefined => (isReached ? move : undefined);
  if (below === undefined) return reach.files && isAsset(path) ? { from: "", to: FILES_PATH } : undefined;
  if (isService(below, query)) return given(reach.services);
  if (own === LOGIN_PATH) return given(reach.services && (reach.signIn || query.includes("action=postpass")));
  if (isAdminPath(own)) return undefined;
  // A browser takes a sitemap's XSL only from the sitemap's own origin.
  if (isAsset(below)) return given(reach.files || below.endsWith(".xsl"));
  // As a parameter it may be for a viewer on WordPress's host, which reads only from there.
  if (isReadableUpload(below)) return given(reach.services && !isParameter);
  if (isInFileFolder(below)) return given(reach.files && !/\.\w+$/.test(below));
  return given(!STAYS.test(below.replace(/^\/index\.php/, "")));
}

/** Reads the path and the query that follow a host, in the spelling that its `slash` shows. */
function readRest(written: string, slash: string): { path: string; query: string } {
  const depth = slash.includes("%25") ? 2 : slash.includes("%") ? 1 : 0;
  let text = written.replaceAll(slash, "/");
  for (let times = depth; times > 0; times--) text = unescape(text.split(/[\s"'<>&#]/)[0]!);
  const path = text.split(PATH_END, 1)[0]!;
  return {
    path: path.startsWith("/") ? path : "/",
    query: /^\?[^\s"'<>]*/.exec(text.slice(path.length))?.[0] ?? "",
  };
}

/** Image CDNs put the original's whole address into their own path. */
const isInOtherPath = (before: string): boolean => /(\/|%2F)$|\/\/[^\s"'<>?&#%]*(?<![,;(])$/i.test(before);

function mapText(places: Places, own: PublicAddress, reach: Reach, text: string): string {
  const pattern = patternOf(places);
  const [scheme, host] = own.origin.split("://") as [string, string];
  const pieces: string[] = [];
  let done = 0;
  for (let found; (found = pattern.exec(text));) {
    const [whole, givenScheme, slash = "/"] = found;
    const [before, end] = [
      text.slice(Math.max(0, found.index - 200), found.index),
      found.index + whole.length,
    ];
    const { path, query } = readRest(text.slice(end, end + 1000), slash);
    const move = !isInOtherPath(before) && moveOf(places, reach, path, query, /[?&;][\w-]+=$/.test(before));
    if (!move) continue;
    const colon = slash.includes("%25") ? "%253A" : slash.includes("%") ? "%3A" : ":";
    const spell = (plain: string): string => plain.replaceAll("/", slash).replaceAll(":", colon);
    // Another scheme, such as `webcal:`, stands before the match and stays.
    pieces.push(
      text.slice(done, found.index),
      spell(`${givenScheme ? `${scheme}:` : ""}//${host}${own.base}${move.to ?? ""}`),
    );
    pattern.lastIndex = done = end + spell(move.from).length;
  }
  return pieces.join("") + text.slice(done);
}

/** Puts our address in place of each of WordPress's that begins a value, in whichever spelling it has. */
export function toOurSite(places: Places, own: PublicAddress, reach: Reach, given: string): string {
  const text = withoutMark(given);
  if (
    places.home === own.origin + own.base &&
    [places.siteUrl, places.core].every((url) => pathBelow(url, own.origin))
  )
    return text;
  return mapText(places, own, reach, text).replace(
    ENCODED_SCRIPT,
    (whole, start: string, encoded: string) => {
      const code = Buffer.from(encoded, "base64").toString("latin1");
      const moved = mapText(places, own, reach, withoutMark(code));
      return moved === code ? whole : start + Buffer.from(moved, "latin1").toString("base64");
    },
  );
}

/** WordPress's address for one of ours. Any other text, and any that is more than an address, is left as it is. */
export function toWordPress({ home }: Places, own: PublicAddress, value: string): string {
  const root = own.origin + own.base;
  const isOurs = value.startsWith(root) && /^([/?#]\S*)?$/.test(value.slice(root.length));
  return isOurs ? home + value.slice(root.length) : value;
}

/** In Latin-1 every byte is a character, so a text in any encoding comes back as it was. */
export const editBytes = (edit: (text: string) => string, bytes: Buffer): Buffer =>
  Buffer.from(edit(bytes.toString("latin1")), "latin1");
