/** At WordPress's own address, passes a request that is not ours on as it is. Both bodies stream, under the host's limits alone. */
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { Readable } from "node:stream";
import type { Config } from "../../runtime/config.ts";
import { openRequest } from "../transport/connection.ts";
import { PASSED_HEADER, noAnswerOf, isRead } from "../transport/exchange.ts";
import { signToken } from "../transport/tokens.ts";
import { outcomeUnknown } from "./fetch.ts";
import { headersToSend, isOfConnection } from "./headers.ts";

export interface UntouchedRequest {
  url: string;
  method: string;
  headers: Headers;
  body?: AsyncIterable<Uint8Array>;
  /** The visitor's. */
  address: string;
}

/** PHP reads the token only once a whole upload has arrived. */
const LONGEST_UPLOAD = 60 * 60;

/** No connection is shared, so none can turn out to be closed after a write has been sent on it. */
export async function passUntouched(
  { url, method, headers, body, address }: UntouchedRequest,
  config: Config,
): Promise<Response> {
  const key = config.previewAuthKey;
  const kept = ["cookie", "accept-encoding", "content-length"].flatMap((name) =>
    headers.has(name) ? [[name, headers.get(name)!]] : [],
  );
  const sent = {
    ...headersToSend(headers),
    ...Object.fromEntries(kept),
    [PASSED_HEADER]: "1",
    ...(headers.has("transfer-encoding") &&
      !headers.has("content-length") && { "transfer-encoding": "chunked" }),
    ...(isIP(address) && { "x-forwarded-for": address, "x-real-ip": address }),
    ...(key && { "x-frontis-visitor": signToken(key, "visitor", { address }, LONGEST_UPLOAD) }),
  };
  const request = openRequest(url, { method, headers: sent, agent: false }, config);
  // A host may refuse an upload before all of it has been sent, and that answer must still arrive.
  request.on("error", () => undefined);
  if (body)
    Readable.from(body)
      .on("error", (error) => request.destroy(error))
      .pipe(request);
  else request.end();
  const [reply] = (await once(request, "response").catch((cause) => {
    const error = noAnswerOf(url, cause, config);
    throw isRead({ method }) || error.reason === "never sent" ? error : outcomeUnknown(error.detail);
  })) as [IncomingMessage];
  const status = reply.statusCode!;
  const pairs = Object.entries(reply.headersDistinct).flatMap(([name, values]) =>
    isOfConnection(name, reply.headers.connection)
      ? []
      : values!.map((value): [string, string] => [name, value]),
  );
  const isEmpty = method === "HEAD" || [204, 205, 304].includes(status);
  if (isEmpty) reply.resume();
  return new Response(isEmpty ? null : (Readable.toWeb(reply) as ReadableStream), { status, headers: pairs });
}
