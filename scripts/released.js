// The last release, for the tests of its interfaces and stored formats, and for the benchmark.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { root, whenChanged } from "./setup.js";

export const RELEASED = "0e82a09";
export const released = join(root, ".frontis/released", RELEASED);
export const releasedBin = join(released, "dist/packages/cli/src/bin.js");
export const releasedBuild = join(released, "demo/build");

const run = (program, args, cwd) =>
  promisify(execFile)(program, args, { cwd, env: { ...process.env, NODE_ENV: undefined } });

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
