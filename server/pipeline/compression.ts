import { LRUCache } from "lru-cache";
import { hash } from "node:crypto";
import { brotliCompressSync, constants, gunzipSync, gzipSync } from "node:zlib";
import Negotiator from "negotiator";
import type { Answer } from "../runtime/answer.ts";

/** An answer as the cache keeps it. */
export interface Packed extends Omit<Answer, "body"> {
  gzip: Buffer;
  etag: string;
}

export type Encoding = "br" | "gzip" | "identity";

/** Browsers send only a few different headers. */
const negotiated = new LRUCache<string, Encoding[]>({
  max: 100,
  memoMethod(header) {
    const accepted = new Negotiator({ headers: { "accept-encoding": header } }).encodings();
    return [...(["br", "gzip"] as const).filter((name) => accepted.includes(name)), "identity"];
  },
});

/** The encodings that a request takes, best first. */
export const encodingsOf = ({ headers }: Request): Encoding[] =>
  negotiated.memo(headers.get("accept-encoding") ?? "");

/** The media types that a request names and takes. A wildcard says nothing of what a browser can show. */
export const acceptedTypes = ({ headers }: Request): string[] =>
  new Negotiator({ headers: { accept: headers.get("accept") ?? "" } }).mediaTypes();

/** A small Buffer is a slice of a larger one, all of which it would keep in memory. */
function ownCopy(bytes: Buffer): Buffer {
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(copy);
  return copy;
}

export function pack({ status, headers, body, variant }: Answer): { value: Packed; size: number } {
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  const gzip = ownCopy(gzipSync(bytes));
  // The size allows for the Brotli copy, which is made when it is first asked for.
  return {
    value: { status, headers, variant, gzip, etag: `W/"${hash("sha1", bytes, "base64url")}"` },
    size: gzip.length * 2 + 1000,
  };
}

export const unpack = ({ status, headers, gzip }: Packed): Answer => ({
  status,
  headers,
  body: gunzipSync(gzip),
});

const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 18 } };
const brotliCopies = new WeakMap<Buffer, Buffer>();

/** The body in the best of the `accepted` encodings that is worth its cost. */
export function encode(answer: Answer | Packed, accepted: Encoding[]): [Encoding, Buffer] {
  if ("body" in answer)
    return answer.body.length > 1024 &&
      !/^image\/(?!svg)/.test(String(answer.headers["content-type"])) &&
      accepted.includes("gzip")
      ? ["gzip", gzipSync(answer.body, { level: 4 })]
      : ["identity", Buffer.from(answer.body)];
  const { gzip } = answer;
  if (accepted[0] !== "br") return accepted[0] === "gzip" ? ["gzip", gzip] : ["identity", gunzipSync(gzip)];
  if (!brotliCopies.has(gzip)) brotliCopies.set(gzip, ownCopy(brotliCompressSync(gunzipSync(gzip), BROTLI)));
  return ["br", brotliCopies.get(gzip)!];
}
