/** WordPress as it would be behind a page cache with gzip, on loopback. Paint times are compared with this. */
import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { editBytes } from "../../../server/wordpress/gateway/addresses.ts";
import { isText } from "../../../server/wordpress/transport/exchange.ts";

export interface CachedCopy {
  /** Stands for the origin of WordPress. */
  origin: string;
  close(): Promise<unknown>;
}

interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** `read` gives what WordPress has at an address. */
export async function serveCachedCopy(
  origin: string,
  read: (url: string) => Promise<Reply> | undefined,
): Promise<CachedCopy> {
  const replies = new Map<string, Promise<Reply>>();
  const moved = (text: string): string =>
    [origin, origin.replaceAll("/", "\\/")].reduce(
      (all, from, index) => all.replaceAll(from, index ? own.replaceAll("/", "\\/") : own),
      text,
    );

  async function copy(path: string): Promise<Reply> {
    const {
      status,
      headers: { location, "content-type": type = "" },
      body,
    } = (await read(origin + path))!;
    const headers = { "content-type": type, ...(location && { location: moved(location) }) };
    return isText(type)
      ? {
          status,
          headers: { ...headers, "content-encoding": "gzip" },
          body: gzipSync(editBytes(moved, body)),
        }
      : { status, headers, body };
  }
  const server = createServer(({ url: path = "/" }, response) => {
    if (!replies.has(path)) replies.set(path, copy(path));
    replies.get(path)!.then(
      ({ status, headers, body }) =>
        response.writeHead(status, { ...headers, "content-length": body.length }).end(body),
      () => response.writeHead(502).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const own = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin: own,
    close: () => (server.closeAllConnections(), once(server.close(), "close")),
  };
}
