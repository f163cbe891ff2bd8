import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo, Socket } from "node:net";

export interface ListenOptions {
  port: number;
  /** Empty for every interface. */
  host: string;
  /** Present for HTTPS. */
  certificate?: https.ServerOptions;
}

export interface Listening {
  server: http.Server;
  url: string;
  /** Stops taking requests, and settles when those in flight are answered. */
  close(this: void): Promise<void>;
}

/** Long enough for a comment that waits for its turn. */
const LONGEST_GOODBYE = 65_000;

async function bind(server: http.Server, port: number, host: string): Promise<void> {
  if (port > 65535) throw new Error(`The port must be at most 65535, and is ${port}.`);
  try {
    await once(server.listen({ port, host: host || undefined, backlog: 4096 }), "listening");
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const problem =
      code === "EADDRINUSE"
        ? `Port ${port} is already in use. Stop the program that has it, or choose another with FRONTITY_PORT.`
        : `Cannot listen on ${host}:${port} (${code}). Check FRONTITY_HOST and FRONTITY_PORT.`;
    throw new Error(problem, { cause });
  }
}

export async function checkPortFree(port: number, host: string): Promise<void> {
  const server = http.createServer();
  await bind(server, port, host);
  await once(server.close(), "close");
}

export async function listen(
  handler: http.RequestListener,
  { port, host, certificate }: ListenOptions,
): Promise<Listening> {
  const server = certificate ? https.createServer(certificate, handler) : http.createServer(handler);
  // Longer than a load balancer's usual minute, so that it never reuses a connection that we are closing.
  server.keepAliveTimeout = 65_000;
  // An upload to wp-admin may take far longer than Node's five minutes.
  if (process.env.FRONTITY_SOURCE_ADDRESS) server.requestTimeout = 60 * 60_000;
  // Browsers open connections ahead of need, which Node does not count as idle.
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) =>
    sockets.add(socket.once("close", () => sockets.delete(socket))),
  );
  await bind(server, port, host);
  const shown =
    !host || host === "0.0.0.0" || host === "::" ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return {
    server,
    url: `${certificate ? "https" : "http"}://${shown}:${(server.address() as AddressInfo).port}`,
    async close() {
      // A connection that is kept alive becomes idle only when its request is answered.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), LONGEST_GOODBYE);
      server.prependListener("request", (_, response) => response.setHeader("connection", "close"));
      const closed = once(server.close(), "close");
      for (const socket of sockets) if (!socket.bytesRead) socket.destroy();
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
