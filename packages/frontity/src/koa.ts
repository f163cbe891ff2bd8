/** Frontity's server was Koa. This runs the middleware of its packages in a real Koa, around our own answer. */
import { isDeepStrictEqual } from "node:util";
import type { Request, RequestHandler, Response } from "express";
import Koa from "koa";
import { snapshot } from "../../../client/store/reactive.ts";
import { createStore, type PackageExport } from "../../../client/store/store.ts";
import type { Context } from "../../../client/types/package.ts";
import { writeResponse } from "../../../server/adapters/node-messages.ts";
import { respond } from "../../../server/pipeline/respond.ts";
import type { FrontityServer } from "../../../server/project/built-project.ts";

const OWN_KEYS = new Set(["middleware", "route", "onPurge"]);

const middlewareIn = (layers: PackageExport[]): Koa.Middleware[] =>
  layers
    .flatMap((one) => Object.values((typeof one === "function" ? one({ libraries: {} }) : one).server ?? {}))
    .flatMap((namespace) => Object.entries(namespace as object))
    .flatMap(([name, value]) => (typeof value === "function" && !OWN_KEYS.has(name) ? value : []));

/** Runs the rest of our server, and holds back what it would send. */
function capture(request: Request, response: Response, proceed: () => void): Promise<Buffer> {
  const { writeHead, write, end } = response;
  const { "accept-encoding": encoding, "if-none-match": tag } = request.headers;
  Object.assign(request.headers, { "accept-encoding": undefined, "if-none-match": undefined });
  const chunks: Buffer[] = [];
  const add = (chunk?: string | Buffer): boolean => (chunk && chunks.push(Buffer.from(chunk)), true);
  return new Promise((resolve) => {
    Object.assign(response, {
      statusCode: 200,
      writeHead: (status: number, headers = {}) => response.status(status).set(headers),
      write: add,
      end(chunk?: string | Buffer) {
        add(chunk);
        Object.assign(response, { writeHead, write, end });
        Object.assign(request.headers, { "accept-encoding": encoding, "if-none-match": tag });
        resolve(Buffer.concat(chunks));
        return response;
      },
    });
    proceed();
  });
}

function middleware(layers: PackageExport[]): RequestHandler | undefined {
  const all = middlewareIn(layers);
  if (!all.length) return undefined;
  return (request, response, next) => {
    // As in Frontity, each request has its own app, which middleware may add to.
    const app = new Koa();
    const store = createStore({ state: { frontity: { platform: "server", options: {} } } }, ...layers);
    const before = snapshot(store.state);
    let hasProceeded = false;
    app.use(async (ctx, inner) => {
      Object.assign(ctx, { ctx }, store);
      try {
        await inner();
      } catch (error) {
        if ((error as { expose?: boolean }).expose) throw error;
        ctx.respond = false;
        return next(error);
      }
      if (!hasProceeded || !(typeof ctx.body === "string" || Buffer.isBuffer(ctx.body))) return;
      ctx.respond = false;
      const headers = { "cache-control": ctx.response.get("cache-control") || "no-store" };
      const sent = new globalThis.Request("http://localhost", {
        method: request.method,
        headers: { "accept-encoding": ctx.get("accept-encoding") },
      });
      const asked = { request: sent, id: String(ctx.response.get("x-request-id")), host: {} };
      await writeResponse(respond(asked, { status: ctx.status, body: ctx.body, headers }), response);
    });
    for (const one of all) app.use((ctx, inner) => one(Object.assign(ctx, { next: inner }), inner));
    app.use(async (ctx) => {
      const state = snapshot(store.state);
      if (!isDeepStrictEqual(state, before)) response.locals.state = state;
      hasProceeded = true;
      const bytes = await capture(request, response, next);
      const { statusCode } = response;
      response.removeHeader("etag");
      ctx.body = /^text\/|json/.test(ctx.type) ? bytes.toString() : bytes;
      ctx.status = statusCode;
    });
    void app.callback()(request, response);
  };
}

const plainApp = new Koa();

/** What our `ctx` lacks comes from Koa's. All of that tells of the visitor, and so keeps the page out of the cache. */
function widen(own: Context, request: Request, response: Response): Context {
  let koa: object | undefined;
  return new Proxy(own, {
    get(_, key) {
      const isOwn = key in own || key === "then";
      if (!isOwn) void own.headers;
      const owner = isOwn ? own : (koa ??= plainApp.createContext(request, response));
      const value = Reflect.get(owner, key);
      return typeof value === "function" ? value.bind(owner) : value;
    },
  });
}

export const frontityServer: FrontityServer = { middleware, widen };
