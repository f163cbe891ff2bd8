import * as fs from "node:fs";
import { join } from "node:path";
import { whenChanged } from "../../scripts/setup.js";
import { RELEASED, root } from "./needs.ts";
import { run } from "./project.ts";
import { launch, serving } from "./site.ts";

export const released = join(root, ".frontis/released", RELEASED);
export const releasedBin = join(released, "dist/packages/cli/src/bin.js");
export const releasedBuild = join(released, "demo/build");

/** Checks out the released commit with its own dependencies, and builds its demo. That is done once. */
export const prepareRelease = () =>
  whenChanged([], `.frontis/released-${RELEASED}`, async () => {
    fs.rmSync(released, { recursive: true, force: true });
    fs.mkdirSync(released, { recursive: true });
    await run("git", ["archive", "--output", `${released}.tar`, RELEASED], root);
    await run("tar", ["-xf", `${released}.tar`], released);
    await run("npm", ["ci", "--prefer-offline", "--no-audit", "--no-fund"], released);
    await run(process.execPath, [releasedBin, "build"], join(released, "demo"));
    const wordpress = "packages/local-wordpress/node_modules";
    fs.symlinkSync(join(root, wordpress), join(released, wordpress));
  });

export const startReleasedSite = (env, port = 0) =>
  serving(
    launch(
      process.execPath,
      [releasedBin, "serve", "--build-folder", releasedBuild, "--host", "127.0.0.1", "--port", String(port)],
      { env },
    ),
  );
