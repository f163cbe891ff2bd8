import * as fs from "node:fs";
import { join } from "node:path";
import { root } from "./needs.ts";
import { run } from "./project.ts";

/** Unpacks a package from npm into `target`, as published and without its dependencies. */
export async function unpackPublished(spec, target) {
  const cache = join(
    root,
    "node_modules/.cache/published",
    spec.replace(/\W/g, "-"),
    process.env.JEST_WORKER_ID,
  );
  fs.mkdirSync(cache, { recursive: true });
  if (!fs.readdirSync(cache).length) await run("npm", ["pack", spec], cache);
  fs.mkdirSync(target, { recursive: true });
  await run("tar", ["-xzf", fs.readdirSync(cache)[0], "-C", target, "--strip-components=1"], cache);
}
