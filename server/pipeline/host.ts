import type { Tree } from "../../client/store/plain.ts";
import type { Context } from "../../client/types/package.ts";
import type { Convert } from "../pictures/formats.ts";

/** What the pipeline needs of the platform that it runs on. Every part is optional. */
export interface Host {
  /** The address that the connection came from. Limits on submissions count by it. */
  address?: string;
  /** Keeps the process alive until `work` has settled, on a host that would freeze it after the reply. */
  waitUntil?(work: Promise<unknown>): void;
  /** A file of the build, or undefined if it has none of that name. */
  assets?(folder: AssetFolder, name: string, request: Request): Promise<Response | undefined>;
}

export type AssetFolder = "static" | "public" | "graphiql";

/** A request that packages' middleware has let through, as the middleware left it. */
export interface Passed {
  request: Request;
  /** State for this request's page. */
  state?: Tree;
}

/** What our own adapters add, most of it for the packages that were written for Express or Koa. */
export interface NodeHost<Middleware> extends Host {
  /** What converts pictures here. Without it they are passed on as they are. */
  convertPicture?(this: void): Convert | undefined;
  /** A lighter class than Node's own, whose streams take most of the time of a cached page. */
  Response?: typeof Response;
  /** Whether the client is still there. Other hosts say so by the request's `signal`. */
  isConnected?(this: void): boolean;
  /** Gives a `Response` only if the middleware has answered by itself. */
  runMiddleware?(middleware: Middleware[], requestId: string): Promise<Passed | Response>;
  /** Adds to a page's `ctx` what Koa's has. */
  widen?(this: void, ctx: Context): Context;
}
