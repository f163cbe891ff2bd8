import * as fs from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".txt": "text/plain" };

/** A file of a host's static folder, if it has one at that address. */
export function staticFile(folder, { url }) {
  const file = join(folder, decodeURIComponent(new URL(url).pathname));
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  return new Response(fs.readFileSync(file), { headers: { "content-type": TYPES[extname(file)] } });
}

/** Serves a function from `Request` to `Response` on loopback. */
export function listen(handle) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const body = /^(GET|HEAD)$/.test(method) ? null : await buffer(incoming);
    const response = await handle(new Request(`http://${headers.host}${url}`, { method, headers, body }));
    outgoing
      .writeHead(response.status, [...response.headers].flat())
      .end(Buffer.from(await response.arrayBuffer()));
  }).listen(0, "127.0.0.1", () => console.log(`Site http://127.0.0.1:${server.address().port}/`));
}
