// The releases, for the tests of their interfaces and stored formats, and for the benchmark.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { root, whenChanged } from "./setup.js";

/** Oldest first. */
export const RELEASES = ["0e82a09", "6b935c2"];

const run = (program, args, cwd) =>
  promisify(execFile)(program, args, { cwd, env: { ...process.env, NODE_ENV: undefined } });

export function releaseOf(commit = RELEASES.at(-1)) {
  const released = join(root, ".frontis/released", commit);
  const releasedBin = join(released, "dist/packages/cli/src/bin.js");
  /** Checks out the commit with its own dependencies, and builds its demo. That is done once. */
  const prepareRelease = () =>
    whenChanged([], `.frontis/released-${commit}`, async () => {
      fs.rmSync(released, { recursive: true, force: true });
      fs.mkdirSync(released, { recursive: true });
      await run("git", ["archive", "--output", `${released}.tar`, commit], root);
      await run("tar", ["-xf", `${released}.tar`], released);
      await run("npm", ["ci", "--prefer-offline", "--no-audit", "--no-fund"], released);
      await run(process.execPath, [releasedBin, "build"], join(released, "demo"));
      const wordpress = "packages/local-wordpress/node_modules";
      fs.symlinkSync(join(root, wordpress), join(released, wordpress));
    });
  return { released, releasedBin, releasedBuild: join(released, "demo/build"), prepareRelease };
}
