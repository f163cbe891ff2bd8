import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import express from "express";
import { clientOf } from "./site.ts";

/** Serves a folder as the plainest static host does. */
export async function startStaticHost(folder) {
  const app = express()
    .use(express.static(folder))
    .use((_, response) => response.status(404).sendFile(join(folder, "404.html")));
  const server = createServer(app).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    ...clientOf(`http://127.0.0.1:${server.address().port}`),
    stop: () => server.close().closeAllConnections(),
  };
}
