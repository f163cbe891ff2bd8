import { once } from "node:events";
import { createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

/** Fixed, because Frontity's build has the address in it. */
const PORT = 18_880;

/** Past a limit, a request is answered with `status`. */
export interface HostLimits {
  /** In milliseconds, added to each request. */
  delay?: number;
  perSecond?: number;
  atOnce?: number;
  status?: number;
}

export interface Gateway {
  url: string;
  /** The WordPress behind it. */
  target: string;
  /** While this is set, a request that was seen before is answered from memory. */
  replays: boolean;
  /** While this is set, it gives WordPress's answers about links with `missing-` in them, without asking. */
  inventsMisses: boolean;
  limits: HostLimits;
  refused: number;
  count: number;
  bytes: number;
  stop(): void;
}

/** Both frameworks reach WordPress through this, which counts their requests and can replay the replies. */
export async function startGateway(): Promise<Gateway> {
  const remembered = new Map<string, { reply: IncomingMessage; body: Buffer }>();
  let [open, lately]: [number, number[]] = [0, []];
  async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url } = incoming;
    const { "accept-encoding": _encoding, connection: _connection, ...passed } = incoming.headers;
    gateway.count++;
    const { delay, perSecond = Infinity, atOnce = Infinity, status = 429 } = gateway.limits;
    lately = lately.filter((time) => Date.now() - time < 1000);
    if (lately.length >= perSecond || open >= atOnce)
      return void (gateway.refused++, response.writeHead(status).end());
    if (perSecond < Infinity) lately.push(Date.now());
    open++;
    response.once("close", () => open--);
    if (delay) await sleep(delay);
    if (gateway.inventsMisses && url!.includes("missing-"))
      return void response.writeHead(method === "HEAD" ? 404 : 200, { "content-length": 2 }).end("[]");
    // That parameter only gets a request past a host's cache.
    const key = `${gateway.target} ${method} ${url!.replace(/[?&]_frontis=[\w-]+/, "")}`;
    let known = gateway.replays ? remembered.get(key) : undefined;
    if (!known) {
      const sent = await buffer(incoming);
      const [reply] = await once(
        request(gateway.target, {
          method,
          path: url,
          agent: false,
          headers: passed,
        }).end(sent),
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
    limits: {},
    refused: 0,
    count: 0,
    bytes: 0,
    stop: () => server.close().closeAllConnections(),
  };
  return gateway;
}
