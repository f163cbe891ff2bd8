/** WordPress's static files, for what must come from our own origin: styles, modules, fonts and a sitemap's XSL. */
import { contentType } from "mime-types";
import { publicHeaders } from "../rest/api.ts";
import type { Reader } from "../rest/reader.ts";
import { FILES_PATH } from "../site/links.ts";
import type { Profile } from "../site/profile.ts";
import { isSameSite } from "../transport/address.ts";
import { notJsonError } from "../transport/json.ts";

const ENDINGS = /\.(css|m?js|json|wasm|xsl|svg|woff2?|[to]tf|eot)$/i;
/** Uploads of these kinds are passed on only from a host that would not give them to a browser. */
const UPLOAD_ENDINGS = /\.(jpe?g|png|gif|webp|avif|ico|mp[34]|webm|pdf|vtt)$/i;

const typeOf = (ending: string): string => contentType(ending) as string;

export interface StaticFile {
  type: string;
  bytes: Buffer;
}

/** An optimizing plugin may keep a joined sheet or script as PHP that only compresses it. Its reply says which it is. */
const JOINED_PHP = /^(\/[\w-]+)*\/wp-content\/cache(\/[\w-]+)*[\da-f]{32}\.php$/;

/** Whether a path stays inside its folder, and names no script. */
export const isPlainPath = (path: string): boolean =>
  /^(\/(?!\.)([\w@+,=~.[\]()&!$'*-]|%(2[0146-9a-c]|3d|40|5[bde]|7[bde]|[89a-f][\da-f]))+)+$/i.test(path) &&
  !/\.(php|phtml|phar)/i.test(path);

/** The type of a file that may be asked for. Only a plain path into a folder of static files may. */
export function fileType(path: string, withUploads = false): string | undefined {
  if (JOINED_PHP.test(path)) return typeOf("js");
  const isStatic =
    /\/(wp-content|wp-includes|plugins|themes|uploads|fonts)\//.test(path) &&
    !/\/(wp-json|wp-admin)\//.test(path);
  const ending = (ENDINGS.exec(path) ?? (withUploads ? UPLOAD_ENDINGS.exec(path) : null))?.[1];
  return isPlainPath(path) && isStatic && ending ? typeOf(ending) : undefined;
}

/** The path, with its version, of a file on WordPress's host or on a CDN's copy of it. */
export function filePath(profile: Profile, address: string): string | undefined {
  const url = URL.parse(address, profile.siteUrl);
  const isOwn =
    url && (isSameSite(url, new URL(profile.siteUrl)) || /^\/wp-(content|includes)\//.test(url.pathname));
  const version = url?.searchParams.get("ver")?.match(/^[\w.-]{1,64}$/);
  return isOwn && fileType(url.pathname, profile.hasLockedFiles)
    ? url.pathname + (version ? `?ver=${version[0]}` : "")
    : undefined;
}

/** Where a browser finds such a file on our site. In embedded mode, WordPress's own address is that. */
export function servedAt({ profile, links }: Reader, address: string, selector: string): string {
  const path = new URL(profile.siteUrl).origin === links.own.origin ? undefined : filePath(profile, address);
  if (!path) return address;
  const query = selector && (path.includes("?") ? `&${selector.slice(1)}` : selector);
  return links.own.base + FILES_PATH + path + query + (/#.*/.exec(address)?.[0] ?? "");
}

/** Undefined if there is no such file. */
export async function readFile(
  reader: Reader,
  pathWithVersion: string,
  withUploads = reader.profile.hasLockedFiles,
): Promise<StaticFile | undefined> {
  const type = fileType(pathWithVersion.split("?")[0]!, withUploads);
  if (!type) return undefined;
  const url = new URL(reader.profile.core).origin + pathWithVersion;
  const isJoined = JOINED_PHP.test(pathWithVersion.split("?")[0]!);
  const file = await reader.lasting<StaticFile | null>(`typed file ${pathWithVersion}`, async () => {
    const response = await reader.source.api.transport.readFollowing({
      url,
      headers: publicHeaders(reader.profile.api, reader.source.credentials),
    });
    const { status, headers, body } = response;
    const isPage = /html/.test(headers["content-type"] ?? "");
    const isMissing = status === 404 || status === 410 || (status >= 300 && status < 400);
    if (!isMissing && (status !== 200 || isPage)) throw notJsonError(response);
    return {
      value: isMissing
        ? null
        : { type: isJoined && /css/.test(headers["content-type"] ?? "") ? typeOf("css") : type, bytes: body },
      size: isMissing ? 0 : body.length,
      kind: isMissing ? "minor" : "content",
    };
  });
  return file ?? undefined;
}
