/** WordPress's static files, for what must come from our own origin: styles, modules, fonts and a sitemap's XSL. */
import { contentType } from "mime-types";
import { publicHeaders } from "../rest/api.ts";
import type { Reader } from "../rest/reader.ts";
import { FILES_PATH } from "../site/links.ts";
import type { Profile } from "../site/profile.ts";
import { isSameSite } from "../transport/address.ts";
import { notJsonError } from "../transport/json.ts";
import { isInCoreFolder, fileType, isJoinedFile } from "../gateway/paths.ts";
import { type WordPressResponse, TooLargeError } from "../transport/exchange.ts";
import type { Transport } from "../transport/transport.ts";

const typeOf = (ending: string): string => contentType(ending) as string;

export interface StaticFile {
  type: string;
  bytes: Buffer;
}

/** The path, with its version, of a file on WordPress's host or on a CDN's copy of it. */
export function filePath(profile: Profile, address: string): string | undefined {
  const url = URL.parse(address, profile.siteUrl);
  const isOwn = url && (isSameSite(url, new URL(profile.siteUrl)) || isInCoreFolder(url.pathname));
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
  const isJoined = isJoinedFile(pathWithVersion.split("?")[0]!);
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

/** An upload, unless it is still as `known` says. Undefined if it is larger than `maxBytes`. */
export function readUpload(
  transport: Transport,
  url: string,
  maxBytes: number,
  { etag, modified }: { etag?: string; modified?: string } = {},
): Promise<WordPressResponse | undefined> {
  const headers = {
    ...(etag && { "if-none-match": etag }),
    ...(modified && { "if-modified-since": modified }),
  };
  return transport
    .read({ url, headers, lane: "guess", maxBytes })
    .catch((error) => (error instanceof TooLargeError ? undefined : Promise.reject(error)));
}
