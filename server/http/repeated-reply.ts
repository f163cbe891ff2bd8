/** One reply for many requests. Node makes its head once a second, and the requests after that get head and body in one write. */
import { ServerResponse } from "node:http";

/** Node keeps a reply's head in `_header`. It makes none if one is there, and sends none that counts as sent. */
type Outgoing = ServerResponse & {
  _header?: unknown;
  _headerSent?: boolean;
  maxRequestsOnConnectionReached?: boolean;
};

interface Written {
  head: string;
  /** The head says how long this server keeps a connection. */
  server: unknown;
  whole?: Buffer;
}

/** A head has the date in it. Forgetting them all each second also keeps the copies of bodies few. */
let recent = { second: 0, replies: new WeakMap<RepeatedReply, Written>() };

/** A package's header may be one that Node acts on. */
const SPECIAL = /^(connection: close|transfer-encoding:|content-disposition:|trailer:)/im;

/** Whether Node would send just what it sent to the request before, at once, and nobody else wants a say in it. */
const isOrdinary = (response: Outgoing): boolean =>
  response.constructor === ServerResponse &&
  !Object.hasOwn(response, "writeHead") &&
  !Object.hasOwn(response, "end") &&
  response._headerSent === false &&
  response.socket?.writable === true &&
  response.shouldKeepAlive &&
  response.sendDate &&
  !response.maxRequestsOnConnectionReached &&
  response.req.httpVersion === "1.1" &&
  !response.getHeaderNames().length;

export class RepeatedReply {
  /** Names and values in turn, the form that Node writes fastest. */
  readonly #headers: string[];

  /** `headers` must have the length of `body`. */
  constructor(
    private readonly status: number,
    headers: Record<string, string | string[]>,
    private readonly body: Buffer,
  ) {
    this.#headers = Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().flatMap((value) => [name, value]),
    );
  }

  /** Answers a GET. */
  send(response: Outgoing): void {
    if (this.status !== 200 || !isOrdinary(response))
      return void response.writeHead(this.status, this.#headers).end(this.body);
    const second = Math.floor(Date.now() / 1000);
    if (recent.second !== second) recent = { second, replies: new WeakMap() };
    const { server } = response.socket as { server?: unknown };
    const written = recent.replies.get(this);
    if (!written || written.server !== server) {
      const { _header: head } = response.writeHead(200, this.#headers);
      if (typeof head === "string" && !SPECIAL.test(head)) recent.replies.set(this, { head, server });
      return void response.end(this.body);
    }
    written.whole ??= Buffer.concat([Buffer.from(written.head, "latin1"), this.body]);
    response.statusCode = 200;
    response._header = written.head;
    response._headerSent = true;
    response.socket!.write(written.whole);
    response.end();
  }
}
