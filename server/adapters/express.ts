/** The server as a handler for Node, with Express for the packages' middleware. */
import { Response as LightResponse } from "@whatwg-node/node-fetch";
import express, { type Express } from "express";
import { createServices } from "../cache/services.ts";
import type { Middleware } from "../context/extension.ts";
import type { Pipeline } from "../pipeline/entrance.ts";
import type { Host, Passed } from "../pipeline/host.ts";
import { createPipeline } from "../pipeline/pipeline.ts";
import type { Project } from "../project/built-project.ts";
import { Sites } from "../project/served-sites.ts";
import type { Config } from "../runtime/config.ts";
import { PublicError } from "../runtime/errors.ts";
import { assetsOnDisk } from "./folder.ts";
import { toRequest, writeResponse, type NodeRequest, type ServerResponse } from "./node-messages.ts";
import { withSharp } from "./sharp.ts";

export interface Handler {
  (request: NodeRequest, response: ServerResponse): void;
  /** Prepares every site, and fails if one cannot be served, as with a source URL that is no address. */
  ready(): Promise<void>;
  /** Discovers each site's WordPress, and gives a message for each that could not be. Serving does not wait for this. */
  check(): Promise<string[]>;
  close(this: void): void;
}

const apps = new WeakMap<Middleware[], Express>();

function runMiddleware(
  middleware: Middleware[],
  incoming: NodeRequest,
  outgoing: ServerResponse,
): Promise<Passed | Response> {
  if (!apps.has(middleware))
    apps.set(middleware, express().disable("x-powered-by").set("etag", false).use(middleware));
  const [request, response] = [incoming as express.Request, outgoing as express.Response];
  return new Promise((resolve, reject) => {
    outgoing.once("close", () =>
      resolve(new Response(null, { status: Math.min(599, Math.max(200, outgoing.statusCode)) })),
    );
    apps.get(middleware)!(request, response, (error?: { status?: number } | string) => {
      const { status = 500 } = Object(error);
      // Express and its middleware mark the client's own mistakes with a status.
      if (error)
        reject(
          status >= 400 && status < 500
            ? new PublicError("The request is not valid.", status, "BAD_REQUEST")
            : error,
        );
      else resolve({ request: toRequest(incoming, outgoing), state: response.locals.state });
    });
  });
}

/** Answers one of Node's requests from a pipeline. */
export async function serveNode(
  pipeline: Pipeline,
  incoming: NodeRequest,
  outgoing: ServerResponse,
  host: Host,
  frontity?: Project["frontity"],
): Promise<void> {
  let request: Request;
  try {
    request = toRequest(incoming, outgoing);
  } catch {
    return void outgoing.writeHead(400).end();
  }
  const response = await pipeline(request, {
    address: incoming.socket.remoteAddress,
    ...host,
    convertPicture: withSharp,
    Response: LightResponse as never,
    isConnected: () => !outgoing.destroyed,
    runMiddleware: (middleware, id) =>
      runMiddleware(middleware, incoming, outgoing.setHeader("x-request-id", id)),
    widen:
      frontity && ((ctx) => frontity.widen(ctx, incoming as express.Request, outgoing as express.Response)),
  });
  if (!outgoing.headersSent) await writeResponse(response, outgoing).catch(() => outgoing.destroy());
  else if (!outgoing.writableEnded) outgoing.destroy();
}

export function handlerOf(sites: Sites): Handler {
  const { project, services } = sites;
  const [pipeline, assets] = [createPipeline(sites), assetsOnDisk(project.folders)];
  const check = async (): Promise<string[]> => {
    const sources = new Set((await sites.all()).flatMap(({ site }) => site.wordpress ?? []));
    // An owner restarts after a change, so a profile from the disk is made anew. One in Redis is another server's, and current.
    const freshness = services.config.redisUrl ? "any" : "now";
    const describe = (error: Error): string[] => [
      error instanceof PublicError ? error.detail : error.message,
    ];
    return (
      await Promise.all(
        [...sources].map(({ discovery }) => discovery.profile(freshness).then(() => [], describe)),
      )
    ).flat();
  };
  return Object.assign(
    (request: NodeRequest, response: ServerResponse) =>
      void serveNode(pipeline, request, response, { assets }, project.frontity),
    { ready: async () => void (await sites.all()), check, close: services.close },
  );
}

/** The whole server of a built project, as a handler for Node's `createServer` or for an Express app. */
export const createHandler = (project: Project, options?: Partial<Config>): Handler =>
  handlerOf(new Sites(project, createServices(options)));
