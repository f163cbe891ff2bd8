import http from "node:http";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import type { Config } from "../../runtime/config.ts";
import { limitError, PublicError, WordPressError } from "../../runtime/errors.ts";
import { variableName } from "../../runtime/variable-name.ts";
import type { Queueing } from "./queue.ts";
import { openRequest } from "./connection.ts";

export interface WordPressRequest extends Queueing {
  url: string;
  method?: string;
  headers?: Record<string, string>;
  body?: Buffer | string;
  /** A limit on the reply that is lower than the usual one. */
  maxBytes?: number;
  /** Whether a reply that is no text may come as a `download`, of any size. */
  mayStream?: boolean;
}

export interface WordPressResponse {
  /** Where the answer came from. */
  url: string;
  status: number;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
  /** The reply as it arrives, in place of the body. */
  download?: ReadableStream<Uint8Array>;
  /** In milliseconds, without the wait in our own queue. */
  took: number;
}

/** The statuses by which a host asks to come back later. Shared hosts send 508 past their limit on PHP workers. */
export const BUSY_STATUSES = new Set([429, 502, 503, 504, 508]);

export const LOOP_MESSAGE = "This is a Frontis server, and not WordPress.";

export const isRead = ({ method = "GET" }: { method?: string }): boolean =>
  /^(GET|HEAD|OPTIONS)$/.test(method);

/** Whether a reply of that type may have WordPress's address in it. Office files are zipped, whatever their types say. */
export const isText = (type = "text/"): boolean => /^text\/(?!csv)|\b(json|xml|javascript)\b/.test(type);

/** Marks our requests, so that neither the plugin's embedded mode nor a server of ours sends them round again. */
export const OWN_REQUEST_HEADER = "x-frontis-request";

/** Marks a visitor's request that we pass on untouched, which WordPress must not take for one of ours. */
export const PASSED_HEADER = "x-frontis-passed";

/** A Frontis server turns our own requests away, with this status. */
export const isFrontisServer = (origin: string): Promise<boolean> =>
  fetch(origin, {
    method: "HEAD",
    headers: { [OWN_REQUEST_HEADER]: "1" },
    redirect: "manual",
    signal: AbortSignal.timeout(5000),
  }).then(
    ({ status, headers }) => status === 508 && headers.has("x-request-id"),
    () => false,
  );

export class NoAnswerError extends WordPressError {
  constructor(
    url: string,
    problem: string,
    readonly reason: "silence" | "broken" | "never sent",
    advice = "Check the address, and that the site is running.",
  ) {
    super(problem, url, advice, "unreachable");
  }
}

export class TooLargeError extends WordPressError {}

/** How long a request may take. A further try after silence gets a `share` of it. */
export interface TimeLimit {
  option: "sourceTimeout" | "sourceWriteTimeout";
  share?: number;
}

const silence = (url: string, { option }: TimeLimit, config: Config): NoAnswerError =>
  new NoAnswerError(
    url,
    `is unreachable (no answer in ${config[option]} s)`,
    "silence",
    `Check the address, and that the site is running. If it is only slow, raise ${variableName(option)} or lower ${variableName("sourceConcurrency")}.`,
  );

const NEVER_SENT =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|EPROTO)$|CERT|SSL|TLS|SIGNATURE/;

export function noAnswerOf(
  url: string,
  { code = "connection lost" }: NodeJS.ErrnoException,
  { sourceAddress }: Config,
): NoAnswerError {
  const { hostname } = new URL(url);
  const advice = /CERT|SIGNATURE/.test(code)
    ? `Its certificate is not valid for ${hostname}. Renew it, or name the authority that made it in NODE_EXTRA_CA_CERTS.`
    : sourceAddress &&
      `Check that WordPress's host serves ${new URL(url).origin} at ${sourceAddress} (FRONTITY_SOURCE_ADDRESS).`;
  return new NoAnswerError(
    url,
    `is unreachable (${code})`,
    NEVER_SENT.test(code) ? "never sent" : "broken",
    advice,
  );
}

/** Servers label empty bodies as gzip too, and some proxies unpack a body and leave its label. */
async function unpack(
  bytes: Buffer,
  { headers }: http.IncomingMessage,
  maxOutputLength: number,
): Promise<Buffer> {
  const isZipped = /gzip/i.test(headers["content-encoding"] ?? "") && bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isZipped ? promisify(gunzip)(bytes, { maxOutputLength }) : bytes;
}

/** Whether a reply is passed on byte for byte. A calendar is an attachment too, and has WordPress's addresses in it. */
function isDownload({ statusCode, headers }: http.IncomingMessage): boolean {
  const type = headers["content-type"];
  const isAttachment =
    /^attachment/i.test(headers["content-disposition"] ?? "") && !type?.includes("calendar");
  return (
    statusCode === 206 ||
    (statusCode === 200 && !headers["content-encoding"] && (isAttachment || !isText(type)))
  );
}

/** Those that are under way. They outlast their turn in the queue, so they have a limit of their own. */
export type Downloads = Set<http.IncomingMessage>;

/** A visitor who reads slowly takes nothing for as long as the buffers on the way last. */
const LONGEST_PAUSE = 10 * 60;

/** Reads no faster than the visitor does. It gives up once WordPress has been silent for `seconds`. */
function downloadOf(
  response: http.IncomingMessage,
  seconds: number,
  downloads: Downloads,
): ReadableStream<Uint8Array> {
  const chunks = response[Symbol.asyncIterator]();
  let timer: NodeJS.Timeout | undefined;
  const allow = (time: number): void => {
    clearTimeout(timer);
    if (!response.destroyed) timer = setTimeout(() => response.destroy(), time * 1000).unref();
  };
  downloads.add(response);
  // An error reaches the reader through `chunks`.
  response
    .on("error", () => undefined)
    .once("close", () => {
      clearTimeout(timer);
      downloads.delete(response);
    });
  return new ReadableStream({
    async pull(controller) {
      allow(seconds);
      const { done, value } = await chunks.next();
      allow(LONGEST_PAUSE);
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void response.destroy(),
  });
}

/** One request and its whole reply, within the limits of time and size. */
export function exchange(
  { url, method = "GET", headers, body, maxBytes = Infinity, mayStream }: WordPressRequest,
  limit: TimeLimit,
  config: Config,
  downloads: Downloads,
): Promise<WordPressResponse> {
  const began = Date.now();
  return new Promise((resolve, reject) => {
    const request = openRequest(
      url,
      {
        method,
        headers: {
          "user-agent": "Frontis",
          "accept-encoding": "gzip",
          [OWN_REQUEST_HEADER]: "1",
          ...headers,
        },
        // A kept connection that the other side just closed looks like a write that may have arrived.
        agent: isRead({ method }) ? undefined : false,
      },
      config,
    );
    const fail = (error: NodeJS.ErrnoException): void => {
      clearTimeout(timer);
      request.destroy();
      reject(error instanceof PublicError ? error : noAnswerOf(url, error, config));
    };
    const timer = setTimeout(
      () => fail(silence(url, limit, config)),
      config[limit.option] * (limit.share ?? 1) * 1000,
    );

    const tooLarge = (): void =>
      fail(
        new TooLargeError(
          `sent more than the limit of ${config.sourceReplyBytes} bytes (FRONTITY_SOURCE_REPLY_BYTES)`,
          url,
        ),
      );
    request.on("error", fail).on("response", (response) => {
      const { statusCode: status = 0, headers: given } = response;
      const answer = (whole: Buffer, download?: WordPressResponse["download"]): void =>
        resolve({ url, status, headers: given, body: whole, download, took: Date.now() - began });
      if (mayStream && method !== "HEAD" && isDownload(response)) {
        if (downloads.size >= config.sourceDownloads)
          return fail(limitError("Too many downloads are under way", config, "sourceDownloads", 503));
        clearTimeout(timer);
        return answer(Buffer.alloc(0), downloadOf(response, config.sourceWriteTimeout, downloads));
      }
      const most = Math.min(maxBytes, config.sourceReplyBytes);
      const chunks: Buffer[] = [];
      let size = 0;
      response.on("error", fail).on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        if ((size += chunk.length) > most || Number(given["content-length"]) > most) tooLarge();
      });
      response.on("end", () => {
        clearTimeout(timer);
        unpack(Buffer.concat(chunks), response, config.sourceReplyBytes).then(answer, (error) =>
          error.code === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : fail(error),
        );
      });
    });
    request.end(body);
  });
}
