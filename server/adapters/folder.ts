/** Serves a build's files from the disk. */
import { existsSync, readdirSync } from "node:fs";
import { open } from "node:fs/promises";
import { extname, join, relative, sep } from "node:path";
import querystring from "node:querystring";
import { Readable } from "node:stream";
import { contentType } from "mime-types";
import parseRange from "range-parser";
import { encodingsOf } from "../pipeline/compression.ts";
import type { AssetFolder, Host } from "../pipeline/host.ts";

const SUFFIXES = { br: ".br", gzip: ".gz", identity: "" };
export const CACHE_CONTROL: Record<AssetFolder, string> = {
  static: "public, max-age=31536000, immutable",
  public: "public, max-age=600",
  graphiql: "public, max-age=3600",
};

export function filesIn(folder: string | undefined): string[] {
  const entries =
    folder && existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.flatMap((entry) =>
    entry.isFile() ? relative(folder!, join(entry.parentPath, entry.name)).replaceAll(sep, "/") : [],
  );
}

async function fileResponse(path: string, request: Request, headers: Headers): Promise<Response | undefined> {
  // A new build may have replaced the folder under a running server.
  const file = await open(path).catch(() => undefined);
  if (!file) return undefined;
  const { size, mtime } = await file.stat();
  const etag = `W/"${size.toString(16)}-${mtime.getTime().toString(16)}"`;
  const modified = mtime.toUTCString();
  headers.set("etag", etag);
  headers.set("last-modified", modified);
  const given = (name: string): string | null => request.headers.get(name);
  const isKnown = given("if-none-match")?.includes(etag) ?? given("if-modified-since") === modified;
  const ranges = [null, etag, modified].includes(given("if-range"))
    ? parseRange(size, given("range") ?? "", { combine: true })
    : -2;
  const range = typeof ranges === "object" && ranges.length === 1 ? ranges[0] : undefined;
  const status = isKnown ? 304 : ranges === -1 ? 416 : range ? 206 : 200;
  if (status > 200 && !isKnown)
    headers.set("content-range", `bytes ${range ? `${range.start}-${range.end}` : "*"}/${size}`);
  if (status < 300) headers.set("content-length", String(range ? range.end - range.start + 1 : size));
  if (status < 300 && request.method === "GET")
    return new Response(Readable.toWeb(file.createReadStream(range)) as ReadableStream, { status, headers });
  await file.close();
  return new Response(null, { status, headers });
}

/** Only the files that were there at the start are served, each from the compressed copy that the build put beside it. */
export function assetsOnDisk(folders: Partial<Record<AssetFolder, string>>): NonNullable<Host["assets"]> {
  const listed = new Map(Object.entries(folders).map(([name, path]) => [name, new Set(filesIn(path))]));
  return async (folder, written, request) => {
    const names = listed.get(folder);
    const name = names?.has(written) ? written : querystring.unescape(written);
    if (!names?.has(name) || (request.method !== "GET" && request.method !== "HEAD")) return undefined;
    const encoding = encodingsOf(request).find((one) => names.has(name + SUFFIXES[one]))!;
    const headers = new Headers({
      "content-type": contentType(extname(name)) || "application/octet-stream",
      "cache-control": CACHE_CONTROL[folder],
      "accept-ranges": "bytes",
      vary: "Accept-Encoding",
      // A module or a font from a CDN's host loads only with this.
      "access-control-allow-origin": "*",
      ...(encoding !== "identity" && { "content-encoding": encoding }),
    });
    return fileResponse(join(folders[folder]!, name + SUFFIXES[encoding]), request, headers);
  };
}
