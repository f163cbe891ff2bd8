import http from "node:http";
import https from "node:https";
import { createGunzip } from "node:zlib";
import type { Config } from "../../runtime/config.ts";
import { WordPressError } from "../../runtime/errors.ts";

export interface Request {
  url: string;
  method?: "GET" | "HEAD" | "POST";
  headers?: Record<string, string>;
  body?: Buffer | string;
}

export interface Response {
  /** Where the answer came from. */
  url: string;
  status: number;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
}

/** Marks our requests, so that neither the plugin's embedded mode nor a server of ours sends them round again. */
export const OWN_REQUEST_HEADER = "x-frontis-request";

export class NoAnswerError extends WordPressError {
  constructor(
    url: string,
    problem: string,
    readonly reason: "silence" | "broken" | "never sent",
  ) {
    super(problem, url, "Check the address, and that the site is running.", "unreachable");
  }
}

const NEVER_SENT =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|EPROTO)$|CERT|SSL|TLS|SIGNATURE/;

/** One request and its whole reply, within the limits of time and size. */
export function exchange(
  { url, method = "GET", headers, body }: Request,
  seconds: number,
  config: Config,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    const request = (url.startsWith("https:") ? https : http).request(url, {
      method,
      headers: { "user-agent": "Frontis", "accept-encoding": "gzip", [OWN_REQUEST_HEADER]: "1", ...headers },
      // A kept connection that the other side just closed looks like a write that may have arrived.
      agent: method === "POST" ? false : undefined,
    });
    const fail = (error: NodeJS.ErrnoException): void => {
      clearTimeout(timer);
      request.destroy();
      const code = error.code ?? "connection lost";
      reject(
        error instanceof WordPressError
          ? error
          : new NoAnswerError(
              url,
              `is unreachable (${code})`,
              NEVER_SENT.test(code) ? "never sent" : "broken",
            ),
      );
    };
    const timer = setTimeout(
      () =>
        fail(
          new NoAnswerError(url, `is unreachable (no answer in ${Number(seconds.toFixed(1))} s)`, "silence"),
        ),
      seconds * 1000,
    );

    request.on("error", fail).on("response", (response) => {
      const isZipped = response.headers["content-encoding"] === "gzip" && method !== "HEAD";
      const stream = isZipped ? response.on("error", fail).pipe(createGunzip()) : response;
      const chunks: Buffer[] = [];
      let size = 0;
      stream.on("error", fail).on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        if ((size += chunk.length) <= config.sourceReplyBytes) return;
        stream.destroy();
        fail(
          new WordPressError(
            `sent more than the limit of ${config.sourceReplyBytes} bytes (FRONTITY_SOURCE_REPLY_BYTES)`,
            url,
          ),
        );
      });
      stream.on("end", () => {
        clearTimeout(timer);
        resolve({
          url,
          status: response.statusCode!,
          headers: response.headers,
          body: Buffer.concat(chunks),
        });
      });
    });
    request.end(body);
  });
}
