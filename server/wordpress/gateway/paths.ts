/** What a path on WordPress's host is. Paths are given below the site's base, and no other module has a list of them. */
import { contentType } from "mime-types";

/** PHP reads a dot or a space in a parameter's name as `_`. */
export const isRestRouteName = (name: string): boolean => /^\s*rest[_. []route/i.test(name);

export const restRoutesIn = (query: string): string[] =>
  [...new URLSearchParams(query)].flatMap(([name, value]) => (isRestRouteName(name) ? value : []));

export const REST_ROOT = /^\/(index\.php\/)?wp-json(?=\/|$)/;

export const isRestCall = (path: string, query: string): boolean =>
  REST_ROOT.test(path) || (query !== "" && restRoutesIn(query).length > 0);

export const LOGIN_PATH = "/wp-login.php";
export const COMMENTS_PATH = "/wp-comments-post.php";

/** The scripts of WordPress's own that any visitor may call. */
export const isPublicScript = (path: string): boolean =>
  /^\/wp-admin\/admin-(ajax|post)\.php$/.test(path) || path === COMMENTS_PATH;

/** Whether a request is for a script or an API, and so never for a page. */
export const isService = (path: string, query: string): boolean =>
  isPublicScript(path) ||
  isRestCall(path, query) ||
  /[?&;]wc-(ajax|api)=/.test(query) ||
  path.startsWith("/wc-api/");

/** An address from the root of WordPress's host also has the folder that WordPress is in. */
export const withoutInstallFolder = (path: string): string =>
  path.replace(/^(\/[\w-]+)+?(?=\/wp-(admin|json|comments-post|login)\b)/, "");

export const isAdminPath = (path: string): boolean => /^\/wp-admin(\/|$)/.test(path);

/** Whether a path is in one of the folders that lie beside WordPress's own scripts. */
export const isInCoreFolder = (path: string): boolean => /^\/wp-(content|includes)(\/|$)/.test(path);

/** Whether a path is known to name a file. Files anywhere else are asked for as pages are, which is slower. */
export const isInFileFolder = (path: string): boolean =>
  isInCoreFolder(path) || /^\/[\w-]+\/(plugins|themes|uploads)\//.test(path);

/** Whether a path may be put to the front end. A visitor must not make us run any other script, or the REST API. */
export const isPagePath = (path: string): boolean =>
  !/%(2f|5c|25[\da-f]{2}|[01][\da-f]|7f)|;|\.(php|phtml|phar)|(^|\/)(wp-(admin|json|content|includes)(\/|$)|\.)/i.test(
    path.replace(/^\/index\.php(?=\/|$)/, ""),
  );

/** A link that no site has a post at, under any permalinks. It gives the theme's page for what is missing. */
export const MISSING_LINK = "/?p=2147483647";

/** Whether a path stays inside its folder, and names no script. */
export const isPlainPath = (path: string): boolean =>
  /^(\/(?!\.)([\w@+,=~.[\]()&!$'*-]|%(2[0146-9a-c]|3d|40|5[bde]|7[bde]|[89a-f][\da-f]))+)+$/i.test(path) &&
  !/\.(php|phtml|phar)/i.test(path);

/** An optimizing plugin may keep a joined sheet or script as PHP that only compresses it. Its reply says which it is. */
export const isJoinedFile = (path: string): boolean =>
  /^(\/[\w-]+)*\/wp-content\/cache(\/[\w-]+)*[\da-f]{32}\.php$/.test(path);

/** Browsers take these from another origin only with CORS headers, or they name such files in turn. */
const ASSET = /\.(css|m?js|json|wasm|xsl|svg|woff2?|[to]tf|eot)$/i;
const MEDIA = /\.(jpe?g|png|gif|webp|avif|ico|mp[34]|webm|pdf|vtt)$/i;

export const isAsset = (path: string): boolean => ASSET.test(path) || isJoinedFile(path);

/** Uploads that a script or a video's player reads. Others, such as logs and backups, are never passed on. */
export const isReadableUpload = (path: string): boolean =>
  /\.(pdf|vtt|srt|gpx|kml|kmz|geojson|glb|gltf|lottie)$/i.test(path);

/** The type of a file that may be read from WordPress's host, in whichever folder the site keeps it. */
export function fileType(path: string, withMedia = false): string | undefined {
  if (isJoinedFile(path)) return contentType("js") as string;
  const ending = (ASSET.exec(path) ?? (withMedia ? MEDIA.exec(path) : null))?.[1];
  // Outside the usual folders, JSON is more likely a project's manifest than something that a page loads.
  const isPublic = ending !== "json" || /\/(wp-content|wp-includes|plugins|themes|uploads)\//.test(path);
  return ending &&
    isPublic &&
    path.lastIndexOf("/") > 0 &&
    isPlainPath(path) &&
    !/\/(wp-json|wp-admin)\//.test(path)
    ? (contentType(ending) as string)
    : undefined;
}

/** What the dashboard sends while nothing is being saved. `start` is the start of the request's body. */
const isIdleChatter = (link: string, start: string): boolean =>
  /\/(autosaves|users\/me|block-renderer|wp-sync)\b/.test(unescape(link)) ||
  /(^|&|name="action"\s+)(action=)?(heartbeat|query-attachments|wp-remove-post-lock|closed-postboxes)\b/.test(
    start,
  );

/** What a request of someone who may edit has changed, if it has succeeded. `page` is the address that it was sent from. */
export function changeBy(
  method: string,
  link: string,
  page: string,
  start: string,
): "settings" | "content" | undefined {
  const [path = "", query = ""] = withoutInstallFolder(link).split(/\?(.*)/);
  const isScreen = isAdminPath(path) && !isPublicScript(path);
  // The dashboard's links that act, such as "Trash", have a nonce.
  const acts = /^(GET|HEAD|OPTIONS)$/.test(method)
    ? isScreen && /(^|&)_wpnonce=/.test(query)
    : !isIdleChatter(link, start);
  const isFromDashboard =
    isScreen || /\/wp-admin\//.test(page) || /\/(wp\/v2|wc\/v\d)\//.test(unescape(link));
  if (!acts || !isFromDashboard) return undefined;
  return /\/wp-admin\/(options|plugins|themes|customize|update)|\/wp\/v2\/settings/.test(
    unescape(link) + page,
  )
    ? "settings"
    : "content";
}
