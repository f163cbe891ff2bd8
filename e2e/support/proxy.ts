import { once } from "node:events";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";

/** Stands before a WordPress, records what reaches it, and lets a test change or spoil the replies. */
export async function startProxy(target) {
  const proxy = {
    url: "",
    /** `{ method, url, headers, wave }`, where `wave` counts the round trips that came before it, in a row. */
    requests: [],
    /** `(request, response, pass) => …`, where `pass()` gives WordPress's own `{ status, headers, body }`. */
    intercept: undefined,
    take: () => ((finishedWaves = 0), proxy.requests.splice(0)),
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
    restart: () => once(server.listen(Number(new URL(proxy.url).port), "127.0.0.1"), "listening"),
  };
  let finishedWaves = 0;

  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const wave = finishedWaves + 1;
    proxy.requests.push({
      method,
      url: decodeURIComponent(url.replace(/%(?![0-7][\da-f])/gi, "%25")),
      headers,
      wave,
    });
    response.on("finish", () => (finishedWaves = Math.max(finishedWaves, wave)));
    const pass = async () => {
      const { host, ...others } = headers;
      const body = await buffer(incoming);
      const [reply] = await once(
        request(new URL(target).origin, { path: url, method, headers: others, agent: false }).end(body),
        "response",
      );
      const {
        "content-length": _length,
        "transfer-encoding": _encoding,
        connection: _connection,
        ...kept
      } = reply.headers;
      return { status: reply.statusCode, headers: kept, body: await buffer(reply) };
    };
    try {
      const reply = await (proxy.intercept ? proxy.intercept(incoming, response, pass) : pass());
      if (reply?.status) response.writeHead(reply.status, reply.headers).end(reply.body);
    } catch {
      response.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  proxy.url = `http://127.0.0.1:${server.address().port}${new URL(target).pathname.replace(/\/$/, "")}`;
  return proxy;
}
