// Runs `.vercel/output` as Vercel's Build Output API describes it: routes, static files, one function, and a CDN with tags.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { listen, staticFile } from "./listen.js";

const read = (name) => JSON.parse(readFileSync(`.vercel/output/${name}`, "utf8"));
const copies = new Map();

async function dangerouslyDeleteByTag(tags) {
  if (tags.length > 16) throw new Error("Too many tags");
  for (const [key, copy] of copies) if (copy.tags.some((tag) => tags.includes(tag))) copies.delete(key);
  console.log(`Purged ${tags}`);
}
globalThis[Symbol.for("@vercel/request-context")] = {
  get: () => ({ waitUntil() {}, purge: { dangerouslyDeleteByTag } }),
};

async function invoke(dest, request) {
  const folder = `functions${dest}.func`;
  const { handler } = read(`${folder}/.vc-config.json`);
  const { default: entry } = await import(pathToFileURL(resolve(".vercel/output", folder, handler)));
  // Nothing says that a header which a route has set is in the cache's key, so here it is not.
  const variantOf = (vary) =>
    String(vary.split(/,\s*/).map((name) => name.startsWith("x-") || request.headers.get(name)));
  const copy = request.method === "GET" && copies.get(request.url);
  if (copy && copy.variant === variantOf(copy.vary)) return new Response(copy.bytes, copy.init);
  const response = await entry.fetch(request);
  const { status, headers } = response;
  if (!/max-age/.test(headers.get("vercel-cdn-cache-control"))) return response;
  const [vary, bytes] = [headers.get("vary"), await response.clone().arrayBuffer()];
  const tags = headers.get("vercel-cache-tag").split(",");
  copies.set(request.url, { vary, variant: variantOf(vary), tags, bytes, init: { status, headers } });
  return response;
}

listen(async (request) => {
  const added = {};
  for (const { handle, src, has = [], headers, transforms = [], dest } of read("config.json").routes) {
    const file = handle === "filesystem" && staticFile(".vercel/output/static", request);
    if (file) return new Response(file.body, { headers: { ...Object.fromEntries(file.headers), ...added } });
    const hasCookies = has.every(({ key, value }) =>
      new RegExp(`^${value}$`).test(request.headers.get(key) ?? ""),
    );
    if (handle || !hasCookies || !new RegExp(src).test(new URL(request.url).pathname)) continue;
    Object.assign(added, headers);
    for (const { target, args } of transforms) request.headers.set(target.key, args);
    if (!dest) continue;
    // The query of a route's destination is added to the request's own.
    const [path, query] = dest.split("?");
    return invoke(
      path,
      query ? new Request(request.url + (request.url.includes("?") ? "&" : "?") + query, request) : request,
    );
  }
});
