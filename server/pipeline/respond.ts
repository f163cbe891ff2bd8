import { PRIVATE, SHARING_HEADERS } from "../cache/cdn.ts";
import type { Answer } from "../runtime/answer.ts";
import { encode, encodingsOf, type Packed } from "./compression.ts";
import type { Incoming } from "./visit.ts";

/** The answer with `defaults` for the headers that it lacks. */
export const withHeaders = <Given extends Answer | Packed>(
  answer: Given,
  defaults: Answer["headers"] | undefined,
): Given => ({
  ...answer,
  headers: Object.assign({}, defaults, answer.headers),
});

/** Compresses an answer for the request, or says that the client's copy still holds. */
export function respond(
  { request, id, host, cookies }: Pick<Incoming, "request" | "id" | "host"> & { cookies?: string[] },
  answer: Answer | Packed,
): Response {
  const { Response = globalThis.Response } = host;
  const headers: Answer["headers"] = {
    vary: "Accept-Encoding",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
    "x-request-id": id,
  };
  Object.assign(headers, answer.headers);
  if (cookies?.length) headers["set-cookie"] = [headers["set-cookie"] ?? [], cookies].flat();
  if (headers["set-cookie"]) headers["cache-control"] = PRIVATE;
  if (headers["cache-control"] === PRIVATE) for (const name of SHARING_HEADERS) delete headers[name];
  const init = (status: number): ResponseInit => {
    const pairs: Array<[string, string]> = [];
    for (const [name, values] of Object.entries(headers))
      for (const value of typeof values === "string" ? [values] : values) pairs.push([name, value]);
    return { status, headers: pairs };
  };
  if ("etag" in answer) headers.etag = answer.etag;
  const isUnchanged =
    headers.etag &&
    request.method !== "POST" &&
    request.headers.get("if-none-match")?.includes(String(headers.etag).slice(2));
  if (answer.status === 200 && isUnchanged) return new Response(null, init(304));
  if ([204, 205, 304].includes(answer.status)) return new Response(null, init(answer.status));
  if ("download" in answer && answer.download)
    return new globalThis.Response(answer.download, init(answer.status));
  const [encoding, bytes] = encode(answer, encodingsOf(request));
  if (encoding !== "identity") headers["content-encoding"] = encoding;
  headers["content-length"] = String(bytes.length);
  return new Response(request.method === "HEAD" ? null : (bytes as Buffer<ArrayBuffer>), init(answer.status));
}
