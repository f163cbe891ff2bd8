/** Netlify's Frameworks API, version 1. */
import { renameSync } from "node:fs";
import { join } from "node:path";
import { CACHE_CONTROL } from "../../../server/adapters/folder.ts";
import { copyServer, copyStaticFiles } from "./files.ts";
import { json, type Target } from "./target.ts";

const STATIC = ".netlify/static";
const FUNCTION = ".netlify/v1/functions/frontis";

// Netlify reads `config` from the text, without running it.
const ENTRY = `export { default } from "./server.mjs";

export const config = { name: "Frontis", path: "/*", excludedPath: "/.netlify/*", preferStatic: true, nodeBundler: "none", includedFiles: ["**"] };
`;

export const netlify: Target = {
  title: "Netlify",
  entry: (carried, origin) => ({
    adapter: "server/adapters/netlify.js",
    name: "netlifyFunction",
    carried,
    pictureService: origin ? { origin, template: "/.netlify/images?url={url}&w={width}" } : undefined,
  }),
  write(deployment) {
    const { folder, bases, origin } = deployment;
    copyStaticFiles(deployment, join(folder, STATIC));
    copyServer(deployment, join(folder, FUNCTION));
    // Netlify packs the function with a package.json of its own.
    renameSync(join(folder, FUNCTION, "server.js"), join(folder, FUNCTION, "server.mjs"));
    return {
      [`${FUNCTION}/frontis.mjs`]: ENTRY,
      ".netlify/v1/config.json": json({
        headers: bases.map((base) => ({
          for: `${base}/static/*`,
          values: { "cache-control": CACHE_CONTROL.static },
        })),
        images: origin ? { remote_images: [`^${origin.replaceAll(".", "\\.")}/.*uploads/.*`] } : undefined,
      }),
    };
  },
  program: (_, isPreview) => ({
    name: "netlify",
    args: ["deploy", "--no-build", "--dir", STATIC, ...(isPreview ? [] : ["--prod"])],
    install: "npm install --global netlify-cli",
  }),
  setting: "netlify env:set NAME value",
};
