import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { RepeatedReply } from "./repeated-reply.ts";

const body = Buffer.from("Grüße\r\n\r\n".repeat(20_000));
const headers = { "content-length": String(body.length), link: ["<a>", "<b>"], "x-name": "Zoë" };

/** What a host application may do to a response before it reaches us. */
const hosts = {
  plain() {},
  header: (response) => response.setHeader("x-host", "yes"),
  dateless: (response) => (response.sendDate = false),
  watching(response) {
    const { writeHead } = response;
    response.writeHead = (...args) => writeHead.apply(response.setHeader("x-seen", "yes"), args);
  },
  slow: () => new Promise((resolve) => setTimeout(resolve, 2)),
};

async function serve(answer, settings = {}) {
  const server = createServer(async (request, response) => {
    const waiting = hosts[request.url.slice(1)](response);
    if (waiting instanceof Promise) await waiting;
    answer(response);
  });
  await once(Object.assign(server, settings).listen(0, "127.0.0.1"), "listening");
  return server;
}

const LAST = "GET /plain HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n";

/** Sends all requests at once on one connection, and gives every byte that comes back. */
async function exchange(server, requests) {
  const socket = connect(server.address().port, "127.0.0.1");
  socket.write(requests);
  return (await buffer(socket)).toString("latin1");
}

const undated = (text) => text.replace(/^Date: .*/gm, "Date");

test.each([{}, { keepAliveTimeout: 65_000, maxRequestsPerSocket: 1 }])(
  "a repeated reply has the very bytes that Node would send, on a server with %j",
  async (settings) => {
    const reply = new RepeatedReply(200, headers, body);
    const servers = [
      await serve((response) => reply.send(response), settings),
      await serve((response) => response.writeHead(200, headers).end(body), settings),
      await serve((response) => reply.send(response), { keepAliveTimeout: 9000 }),
    ];
    const request = fc
      .tuple(
        fc.constantFrom("plain", "plain", "plain", "dateless", "slow"),
        fc.constantFrom("1.1", "1.1", "1.0"),
      )
      .map(([host, version]) => `GET /${host} HTTP/${version}\r\nHost: a\r\nConnection: keep-alive\r\n\r\n`);
    try {
      await fc.assert(
        fc.asyncProperty(
          fc.array(request, { maxLength: 3 }),
          fc.boolean(),
          async (requests, isOtherFirst) => {
            const all = requests.join("") + LAST;
            if (isOtherFirst) await exchange(servers[2], all);
            const [own, nodes] = [await exchange(servers[0], all), await exchange(servers[1], all)];
            return undated(own) === undated(nodes);
          },
        ),
        { seed: 1, numRuns: 60 },
      );
    } finally {
      for (const server of servers) server.close();
    }
  },
);

test("the head is made once a second, and anew for a host that adds to it", async () => {
  const reply = new RepeatedReply(200, headers, body);
  let [made, finished] = [0, 0];
  const server = await serve((response) => {
    reply.send(response.once("finish", () => finished++));
    // Node names the status only when it makes a head.
    if (response.statusMessage) made++;
  });
  const visit = async (host) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${host}`);
    expect(Buffer.from(await response.arrayBuffer()).equals(body)).toBe(true);
    return response.headers;
  };
  const clock = jest.spyOn(Date, "now").mockReturnValue(5000);
  try {
    for (let count = 0; count < 4; count++) await visit("plain");
    expect(made).toBe(1);
    expect((await visit("header")).get("x-host")).toBe("yes");
    expect((await visit("watching")).get("x-seen")).toBe("yes");
    expect([...(await visit("plain")).keys()].filter((name) => name.startsWith("x-"))).toEqual(["x-name"]);
    clock.mockReturnValue(6000);
    await visit("plain");
    expect([made, finished]).toEqual([4, 8]);
  } finally {
    clock.mockRestore();
    server.close().closeAllConnections();
  }
});
