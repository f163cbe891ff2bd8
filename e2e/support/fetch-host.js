// `node fetch-host.js <build folder>` serves a build's `createFetchHandler`, as a host that speaks the Fetch API would.
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";

const { createFetchHandler } = await import(pathToFileURL(`${process.argv[2]}/server.js`));
const handle = createFetchHandler();

const server = createServer(async (incoming, outgoing) => {
  const { method, headers, url } = incoming;
  const body = /^(GET|HEAD)$/.test(method) ? null : Readable.toWeb(incoming);
  const request = new Request(`http://${headers.host}${url}`, { method, headers, body, duplex: "half" });
  const waitUntil = (work) => work.then(() => console.log(`finished ${url}`));
  const response = await handle(request, { address: incoming.socket.remoteAddress, waitUntil });
  if (response.constructor !== Response) throw new Error("The handler must give the runtime's own Response.");
  outgoing
    .writeHead(response.status, [...response.headers].flat())
    .end(Buffer.from(await response.arrayBuffer()));
}).listen(0, "127.0.0.1", () => console.log(`Site http://127.0.0.1:${server.address().port}/`));
