/** A Cloudflare Worker with static assets. */
import { join } from "node:path";
import { CACHE_CONTROL } from "../../../server/adapters/folder.ts";
import { copyServer, copyStaticFiles, writeFile } from "./files.ts";
import { json, type Target } from "./target.ts";

const OUTPUT = ".frontis/cloudflare";

export const cloudflare: Target = {
  title: "Cloudflare",
  entry: (carried) => ({
    adapter: "server/adapters/cloudflare.js",
    name: "cloudflareWorker",
    carried,
    hasNoDisk: true,
  }),
  write(deployment) {
    const { folder, name, bases } = deployment;
    copyStaticFiles(deployment, join(folder, OUTPUT, "assets"));
    copyServer(deployment, join(folder, OUTPUT, "worker"));
    writeFile(
      join(folder, OUTPUT, "assets/_headers"),
      bases.map((base) => `${base}/static/*\n  Cache-Control: ${CACHE_CONTROL.static}\n`).join(""),
    );
    return {
      "wrangler.jsonc": json({
        name,
        main: `${OUTPUT}/worker/server.js`,
        compatibility_date: "2026-04-01",
        compatibility_flags: ["nodejs_compat"],
        no_bundle: true,
        upload_source_maps: true,
        keep_vars: true,
        assets: { directory: `${OUTPUT}/assets`, html_handling: "none" },
        images: { binding: "IMAGES" },
      }),
    };
  },
  program: (_, isPreview) => ({
    name: "wrangler",
    args: isPreview ? ["versions", "upload"] : ["deploy"],
    install: "npm install --save-dev wrangler",
  }),
  setting: "wrangler secret put NAME",
  variables: {
    FRONTITY_PURGE_URL: "for purges: https://api.cloudflare.com/client/v4/zones/<zone id>/purge_cache",
    FRONTITY_PURGE_HEADER: "for purges: Authorization: Bearer <a token that may purge the zone>",
  },
};
