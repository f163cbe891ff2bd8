import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { brotliCompressSync, constants, gunzipSync, gzipSync } from "node:zlib";

export interface Answer {
  status: number;
  headers: Record<string, string | string[]>;
  body: string | Buffer;
}

/** An answer as the cache keeps it. */
export interface Packed extends Omit<Answer, "body"> {
  gzip: Buffer;
  etag: string;
}

export type Encoding = "br" | "gzip" | "identity";

// Nearly every request has the header of the one before.
let last: { header?: string | string[]; encoding: Encoding } = { encoding: "identity" };

export function encodingFor({ headers: { "accept-encoding": header } }: IncomingMessage): Encoding {
  if (header !== last.header) {
    const accepted = String(header ?? "").replace(/[\w*]+\s*;\s*q=0(\.0*)?(?![.\d])/g, "");
    last = {
      header,
      encoding: accepted.includes("br") ? "br" : accepted.includes("gzip") ? "gzip" : "identity",
    };
  }
  return last.encoding;
}

/** A small Buffer is a slice of a larger one, all of which it would keep in memory. */
function ownCopy(bytes: Buffer): Buffer {
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(copy);
  return copy;
}

export function pack({ status, headers, body }: Answer): { value: Packed; size: number } {
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  const gzip = ownCopy(gzipSync(bytes));
  // The size allows for the other encodings, which are made when first asked for.
  return {
    value: { status, headers, gzip, etag: `W/"${hash("sha1", bytes, "base64url")}"` },
    size: gzip.length * 2 + body.length + 1000,
  };
}

const encodings = new WeakMap<Packed, Partial<Record<Encoding, Buffer>>>();

function bytesOf(packed: Packed, encoding: Encoding): Buffer {
  if (encoding === "gzip") return packed.gzip;
  const made = encodings.get(packed) ?? encodings.set(packed, {}).get(packed)!;
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 18 };
  return (made[encoding] ??= ownCopy(
    encoding === "br" ? brotliCompressSync(gunzipSync(packed.gzip), { params }) : gunzipSync(packed.gzip),
  ));
}

/** The headers and bytes of an answer in one encoding. */
export function encoded(
  answer: Answer | Packed,
  encoding: Encoding,
  extra?: Answer["headers"],
): { headers: Answer["headers"]; bytes: Buffer } {
  const isPacked = "gzip" in answer;
  const bytes = isPacked
    ? bytesOf(answer, encoding)
    : encoding === "gzip"
      ? gzipSync(answer.body, { level: 4 })
      : Buffer.from(answer.body);
  const headers = {
    vary: "Accept-Encoding",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
    ...extra,
    ...answer.headers,
    ...(isPacked && { etag: answer.etag }),
    ...(encoding !== "identity" && { "content-encoding": encoding }),
    "content-length": String(bytes.length),
  };
  return { headers, bytes };
}

export function send(
  request: IncomingMessage,
  response: ServerResponse,
  answer: Answer | Packed,
  extra?: Answer["headers"],
): void {
  const isPacked = "gzip" in answer;
  const wanted = encodingFor(request);
  const isWorthZipping =
    !isPacked &&
    answer.body.length > 1024 &&
    wanted !== "identity" &&
    /gzip/.test(String(request.headers["accept-encoding"]));
  const { headers, bytes } = encoded(answer, isPacked ? wanted : isWorthZipping ? "gzip" : "identity", extra);
  const isKnown =
    isPacked &&
    answer.status === 200 &&
    request.method !== "POST" &&
    request.headers["if-none-match"]?.includes(answer.etag.slice(2));
  if (!isKnown) return void response.writeHead(answer.status, headers).end(bytes);
  const { "content-encoding": _encoding, "content-length": _length, ...others } = headers;
  response.writeHead(304, others).end();
}

export const textAnswer = (status: number, body: string, headers?: Answer["headers"]): Answer => ({
  status,
  body: `${body}\n`,
  headers: { "content-type": "text/plain; charset=utf-8", ...headers },
});

export const redirectAnswer = (status: number, location: string): Answer => ({
  status,
  body: "",
  headers: {
    location: location.replace(/[^\x21-\x7e]+/gu, (text) => encodeURI(Buffer.from(text).toString())),
  },
});
