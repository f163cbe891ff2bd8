/** The step for a package's own endpoints. */
import { PRIVATE } from "../cache/cdn.ts";
import { findByPath } from "../context/own-paths.ts";
import { isRead } from "../wordpress/transport/exchange.ts";
import { readBody } from "./body.ts";
import type { Visit } from "./visit.ts";

export async function ownEndpoint(visit: Visit): Promise<Response> {
  const { request, url, origin, served, context, services, path } = visit;
  const { value: handler, params } = findByPath(served.endpoints[request.method], path)!;
  visit.loadShare.admit();
  await context.admitEndpoint(request);
  const body = isRead(request) ? undefined : new Uint8Array(await readBody(visit));
  const given = new Request(origin + url.pathname + url.search, {
    method: request.method,
    headers: [...request.headers],
    body,
  });
  const reply = await handler(given, Object.assign(context, { params }));
  if (!(reply instanceof Response))
    throw new Error(`The endpoint for ${request.method} ${path} gave no Response.`);
  await services.cache.purge(context.namedPurges ?? []);

  const headers = new Headers(reply.headers);
  for (const cookie of visit.cookies) headers.append("set-cookie", cookie);
  if (
    !headers.has("cache-control") ||
    headers.has("set-cookie") ||
    context.cacheability.sharing === "private"
  )
    headers.set("cache-control", PRIVATE);
  headers.set("x-request-id", visit.id);
  return new Response(request.method === "HEAD" ? null : reply.body, { status: reply.status, headers });
}
