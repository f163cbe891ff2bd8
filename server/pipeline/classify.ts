/** Says once what a request is for. Each kind has one step that answers it. */
import { isFileLink } from "../../client/links/internal.ts";
import { queryString } from "../../client/links/parse.ts";
import { hasSignInCookie } from "../context/one-address.ts";
import { findByPath } from "../context/own-paths.ts";
import type { ServedSite } from "../project/served-sites.ts";
import { SIGN_IN_PATH } from "../resolvers/members.ts";
import { isLeftToWordPress } from "../routing/left-to-wordpress.ts";
import {
  withoutInstallFolder,
  LOGIN_PATH,
  isService,
  isInFileFolder,
  fileType,
  isReadableUpload,
  isPlainPath,
  isInCoreFolder,
  isAdminPath,
  isAsset,
  isPagePath,
} from "../wordpress/gateway/paths.ts";
import { PICTURES_PATH } from "../wordpress/markup/pictures.ts";
import { isDocument } from "../wordpress/page/documents.ts";
import { FILES_PATH } from "../wordpress/site/links.ts";
import { isRead } from "../wordpress/transport/exchange.ts";

export type RequestKind =
  | "graphql"
  /** One of a package's own `endpoints`. */
  | "endpoint"
  /** A browser's report that an optimized page has shifted. */
  | "shifted"
  | "purge"
  | "sign-in"
  /** A path that the settings leave to WordPress's own address. */
  | "left"
  /** `admin-ajax.php`, the REST API and the like, and WordPress's own forms. */
  | "service"
  | "picture"
  /** What we make of WordPress's styles and files, below `/_frontis/`. */
  | "content-file"
  /** A style sheet, script or font of a whole page, at the path that it has on WordPress. */
  | "theme-file"
  /** An upload that a page's script may read. */
  | "upload"
  /** The rest of WordPress's own folders, to which visitors are sent on. */
  | "on-wordpress"
  | "icon"
  /** A feed, a sitemap, or a text such as `robots.txt`. */
  | "document"
  | "page"
  /** What our plugin and `check --live` ask of this server. */
  | "editor"
  | "report"
  /** At WordPress's own address: whatever is not ours. */
  | "untouched";

export const REPORT_PATH = "/_frontis/report";
export const SHIFTED_PATH = "/_frontis/shifted";
const SIGN_IN_PATHS = [SIGN_IN_PATH, "/_frontis/signed-in"];

export const isEndpoint = (path: string): boolean => /^\/graphql\/?$/.test(path);

/** Whether one of our pages asks, as for a frame or a font. Browsers say so only to HTTPS and to localhost. */
export const isLoadedByOurPage = ({ headers }: Request): boolean =>
  headers.get("sec-fetch-site") === "same-origin" &&
  (headers.get("sec-fetch-dest") ?? "document") !== "document";

/** Whether a page's script sends a request, and no visitor is waiting for a page. */
export const isInBackground = ({ headers }: Request): boolean =>
  headers.has("x-requested-with") ||
  !/^(document|i?frame)$/.test(headers.get("sec-fetch-dest") ?? "document");

/** Whether a script asks for a page. Themes answer that with a part of the page, and do not say so in `Vary`. */
export const isFetchedByScript = ({ headers }: Request): boolean =>
  headers.has("x-requested-with") ||
  (headers.get("sec-fetch-dest") === "empty" && !headers.has("sec-purpose"));

function ownKindOf(path: string): RequestKind {
  if (path === "/_frontis/purge") return "purge";
  if (path === "/_frontis/editor") return "editor";
  if (path.startsWith(`${SHIFTED_PATH}/`)) return "shifted";
  if (path === REPORT_PATH) return "report";
  if (SIGN_IN_PATHS.includes(path)) return "sign-in";
  return path.startsWith(`${PICTURES_PATH}/`) ? "picture" : "content-file";
}

/** `path` is below the site's base. */
export function classify(
  request: Request,
  url: URL,
  path: string,
  query: Record<string, string>,
  { site, replacements, endpoints }: ServedSite,
): RequestKind {
  if (isEndpoint(path)) return "graphql";
  if (path.startsWith("/_frontis/")) return ownKindOf(path);
  if (findByPath(endpoints[request.method], path)) return "endpoint";
  if (path === "/favicon.ico") return "icon";
  const { wordpress, forwards, seal, wordpressPages } = site;
  if (!wordpress) return "page";
  if (isLeftToWordPress(wordpress.source.hints, path)) return "left";

  const own = withoutInstallFolder(path);
  // Without a secret nobody can sign in here, and WordPress's own form is shown on its own address.
  const isLogin = own === LOGIN_PATH && (request.method === "POST" || (seal && query.action !== "postpass"));
  if (forwards && (isLogin || isService(own, url.search))) return "service";
  if (!isRead(request)) return "page";

  if (isInFileFolder(path)) {
    // Under a React theme, a plugin's frame and a checkout are whole pages.
    const hasWholePages =
      replacements || (forwards && (isLoadedByOurPage(request) || wordpressPages.length > 0));
    if (hasWholePages && fileType(path, !path.includes("/uploads/"))) return "theme-file";
    if (forwards && isReadableUpload(path) && isPlainPath(path)) return "upload";
  }
  if (path.endsWith(".xsl") && isInFileFolder(path) && fileType(path)) return "content-file";
  if (isInCoreFolder(path) || isAdminPath(path) || path === LOGIN_PATH) return "on-wordpress";
  return isDocument(path, query) ? "document" : "page";
}

/** At WordPress's own address, pages and what they are made of are ours. All else is WordPress's. */
export function isOursAtOneAddress(
  kind: RequestKind,
  { method, headers }: Request,
  path: string,
  query: Record<string, string>,
): boolean {
  if (kind === "page")
    return (
      /^(GET|HEAD|POST)$/.test(method) &&
      isPagePath(path) &&
      !isFileLink(path) &&
      !isService(path, queryString(query)) &&
      !("frontis_share" in query)
    );
  // An editor must see a changed sheet at once.
  if (kind === "theme-file")
    return isAsset(path) && !path.includes("/uploads/") && !hasSignInCookie(headers.get("cookie"));
  return (
    !/^(left|service|upload|on-wordpress|icon|document)$/.test(kind) ||
    (kind === "document" && !headers.has("authorization") && !path.endsWith(".txt"))
  );
}

/** Whether an answer of that kind needs to know nothing of who asks. */
export const isStaticKind = (kind: RequestKind, path: string): boolean =>
  kind === "untouched" ||
  kind === "picture" ||
  kind === "theme-file" ||
  kind === "on-wordpress" ||
  path.startsWith(`${FILES_PATH}/`);
