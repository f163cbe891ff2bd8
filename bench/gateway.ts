import { once } from "node:events";
import { createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";

/** Fixed, because Frontity's build has the address in it. */
const PORT = 18_880;

export interface Gateway {
  url: string;
  /** The WordPress behind it. */
  target: string;
  /** While this is set, a request that was seen before is answered from memory. */
  replays: boolean;
  /** While this is set, it gives WordPress's answers about links with `missing-` in them, without asking. */
  inventsMisses: boolean;
  count: number;
  bytes: number;
  stop(): void;
}

/** Both frameworks reach WordPress through this, which counts their requests and can replay the replies. */
export async function startGateway(): Promise<Gateway> {
  const remembered = new Map<string, { reply: IncomingMessage; body: Buffer }>();
  async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url } = incoming;
    const { "accept-encoding": _encoding, connection: _connection, ...passed } = incoming.headers;
    gateway.count++;
    if (gateway.inventsMisses && url!.includes("missing-"))
      return void response.writeHead(method === "HEAD" ? 404 : 200, { "content-length": 2 }).end("[]");
    // That parameter only gets a request past a host's cache.
    const key = `${gateway.target} ${method} ${url!.replace(/[?&]_frontis=[\w-]+/, "")}`;
    let known = gateway.replays ? remembered.get(key) : undefined;
    if (!known) {
      const [reply] = await once(
        request(gateway.target, {
          method,
          path: url,
          agent: false,
          headers: passed,
        }).end(await buffer(incoming)),
        "response",
      );
      known = { reply, body: await buffer(reply) };
      if (gateway.replays) remembered.set(key, known);
    }
    gateway.bytes += known.body.length;
    const { connection: _own, ...headers } = known.reply.headers;
    response
      .writeHead(known.reply.statusCode!, { ...headers, "content-length": known.body.length })
      .end(known.body);
  }
  const server = createServer(
    (incoming, response) => void answer(incoming, response).catch(() => response.destroy()),
  );
  await once(server.listen(PORT, "127.0.0.1"), "listening");
  const gateway: Gateway = {
    url: `http://127.0.0.1:${PORT}`,
    target: "",
    replays: false,
    inventsMisses: false,
    count: 0,
    bytes: 0,
    stop: () => server.close().closeAllConnections(),
  };
  return gateway;
}
