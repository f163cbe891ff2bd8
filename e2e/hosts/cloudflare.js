// Runs what `wrangler.jsonc` names on workerd, Cloudflare's own runtime.
import { readFileSync } from "node:fs";
import { Miniflare } from "miniflare";

const config = JSON.parse(readFileSync("wrangler.jsonc", "utf8"));
const worker = new Miniflare({
  host: "127.0.0.1",
  // Otherwise it asks Cloudflare where this machine is.
  cf: false,
  modules: [{ type: "ESModule", path: config.main }],
  compatibilityDate: config.compatibility_date,
  compatibilityFlags: config.compatibility_flags,
  assets: {
    directory: config.assets.directory,
    assetConfig: { html_handling: config.assets.html_handling },
    routerConfig: { has_user_worker: true },
  },
  images: config.images,
  bindings: Object.fromEntries(Object.entries(process.env).filter(([name]) => name.startsWith("FRONTITY_"))),
});
console.log(`Site ${await worker.ready}`);
