import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";
import { generate } from "selfsigned";

export async function certificateFor(name) {
  const extensions = [
    { name: "basicConstraints", cA: true },
    { name: "subjectAltName", altNames: [{ type: 2, value: name }] },
  ];
  const { private: key, cert } = await generate([{ name: "commonName", value: name }], {
    keySize: 2048,
    algorithm: "sha256",
    extensions,
  });
  return { key, cert };
}

/** Ends TLS before a server, as a host's web server or a CDN does. `target()` gives that server's address. */
export async function startTls(certificate, target, headersOf = () => ({})) {
  const server = createServer(certificate, (incoming, response) => {
    const { method, url: path, headers } = incoming;
    const sent = request(
      target(),
      { method, path, headers: { ...headers, ...headersOf(incoming) }, agent: false },
      (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.rawHeaders)),
    );
    incoming.pipe(sent.on("error", () => response.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: server.address().port,
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
