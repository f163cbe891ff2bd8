/** Vercel's Build Output API, version 3. */
import { join } from "node:path";
import { PICTURE_WIDTHS } from "../../../client/links/pictures.ts";
import { CACHE_CONTROL } from "../../../server/adapters/folder.ts";
import { copyServer, copyStaticFiles } from "./files.ts";
import { json, type Target } from "./target.ts";
import { PERSONAL_MARK, PERSONAL_COOKIE } from "../../../server/context/session.ts";

const OUTPUT = ".vercel/output";

function imagesOf(origin: string): object {
  const { protocol, hostname, port } = new URL(origin);
  const remote = {
    protocol: protocol.slice(0, -1),
    hostname: `^${hostname.replaceAll(".", "\\.")}$`,
    port,
    pathname: "^/.*uploads/.*$",
  };
  return {
    sizes: PICTURE_WIDTHS,
    domains: [],
    remotePatterns: [remote],
    qualities: [75],
    formats: ["image/avif", "image/webp"],
    minimumCacheTTL: 86_400,
  };
}

export const vercel: Target = {
  title: "Vercel",
  entry: (carried, origin) => ({
    adapter: "server/adapters/vercel.js",
    name: "vercelFunction",
    carried,
    pictureService: origin ? { origin, template: "/_vercel/image?url={url}&w={width}&q=75" } : undefined,
  }),
  write(deployment) {
    const { folder, bases, origin } = deployment;
    copyStaticFiles(deployment, join(folder, OUTPUT, "static"));
    copyServer(deployment, join(folder, OUTPUT, "functions/frontis.func"));
    const marking = { type: "request.headers", op: "set", target: { key: PERSONAL_MARK }, args: "1" };
    const routes = [
      ...bases.map((base) => ({
        src: `^${base}/static/.*$`,
        headers: { "cache-control": CACHE_CONTROL.static },
        continue: true,
      })),
      { handle: "filesystem" },
      // Routes run before the CDN's cache, in whose key are the query and the headers that a reply varies by.
      {
        src: "^/.*$",
        has: [{ type: "header", key: "cookie", value: `.*${PERSONAL_COOKIE.source}.*` }],
        transforms: [marking],
        dest: `/frontis?${PERSONAL_MARK}=1`,
      },
      { src: "^/.*$", dest: "/frontis" },
    ];
    return {
      [`${OUTPUT}/config.json`]: json({ version: 3, routes, images: origin ? imagesOf(origin) : undefined }),
      [`${OUTPUT}/functions/frontis.func/.vc-config.json`]: json({
        runtime: "nodejs22.x",
        handler: "server.js",
        launcherType: "Nodejs",
        shouldAddHelpers: false,
        supportsResponseStreaming: true,
        maxDuration: 60,
      }),
    };
  },
  program: (_, isPreview) => ({
    name: "vercel",
    args: ["deploy", "--prebuilt", ...(isPreview ? [] : ["--prod"])],
    install: "npm install --global vercel",
  }),
  setting: "vercel env add NAME",
};
