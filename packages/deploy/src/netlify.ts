/** Netlify's Frameworks API, version 1. */
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { CACHE_CONTROL } from "../../../server/adapters/folder.ts";
import { copyServer, copyStaticFiles } from "./files.ts";
import { type Target } from "./target.ts";

const STATIC = ".netlify/static";
const FUNCTION = ".netlify/v1/functions/frontis";

// Netlify reads `config` from the text, without running it.
const ENTRY = `export { default } from "./server.mjs";

export const config = { name: "Frontis", path: "/*", excludedPath: "/.netlify/*", preferStatic: true, nodeBundler: "none", includedFiles: ["**"] };
`;

/** Without a build of its own, Netlify's program reads only this file, and not the Frameworks API's `config.json`. */
const CONFIG = "netlify.toml";

/** An owner's own file is kept. Unless that names remote images, the Image CDN would refuse every picture. */
function allowsImages(folder: string): boolean {
  const file = join(folder, CONFIG);
  return !existsSync(file) || readFileSync(file, "utf8").includes("remote_images");
}

export const netlify: Target = {
  title: "Netlify",
  entry: (carried, origin, folder) => ({
    adapter: "server/adapters/netlify.js",
    name: "netlifyFunction",
    carried,
    pictureService:
      origin && allowsImages(folder)
        ? { origin, template: "/.netlify/images?url={url}&w={width}" }
        : undefined,
  }),
  write(deployment) {
    const { folder, bases, origin } = deployment;
    copyStaticFiles(deployment, join(folder, STATIC));
    copyServer(deployment, join(folder, FUNCTION));
    // Netlify packs the function with a package.json of its own.
    renameSync(join(folder, FUNCTION, "server.js"), join(folder, FUNCTION, "server.mjs"));
    return {
      [`${FUNCTION}/frontis.mjs`]: ENTRY,
      [CONFIG]: [
        ...bases.map(
          (base) =>
            `[[headers]]\nfor = "${base}/static/*"\nvalues = { cache-control = "${CACHE_CONTROL.static}" }\n`,
        ),
        ...(origin ? [`[images]\nremote_images = ['^${origin.replaceAll(".", "\\.")}/.*uploads/.*']\n`] : []),
      ].join("\n"),
    };
  },
  program: (_, isPreview) => ({
    name: "netlify",
    args: ["deploy", "--no-build", "--dir", STATIC, ...(isPreview ? [] : ["--prod"])],
    install: "npm install --global netlify-cli",
  }),
  setting: "netlify env:set NAME value",
};
