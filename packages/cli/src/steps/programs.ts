import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import spawn from "cross-spawn";
import { readOptions } from "../options.ts";
import type { Changes } from "./changes.ts";

/** Runs a program, never through a shell, and gives its output. It has ended by the time this settles. */
export function runProgram(
  program: string,
  args: string[],
  cwd: string,
  signal?: AbortSignal,
  name = `${program} ${args[0]}`,
): Promise<string> {
  const { networkTimeout } = readOptions("", { networkTimeout: 600 }, {});
  const stop = AbortSignal.any([AbortSignal.timeout(networkTimeout * 1000), ...(signal ? [signal] : [])]);
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      signal: stop,
      killSignal: "SIGKILL",
      stdio: ["ignore", "pipe", "pipe"],
    });
    let [output, errors] = ["", ""];
    child.stdout!.on("data", (text) => (output += text));
    child.stderr!.on("data", (text) => (errors += text));
    child.on(
      "error",
      (error) =>
        error.name !== "AbortError" &&
        reject(
          new Error(`${program} could not be run. Install it, and check that it is on PATH.`, {
            cause: error,
          }),
        ),
    );
    child.on(
      "exit",
      () =>
        stop.aborted &&
        reject(
          signal?.aborted
            ? signal.reason
            : new Error(
                `${name} did not finish in ${networkTimeout} s. Check the network, or raise FRONTITY_NETWORK_TIMEOUT.`,
              ),
        ),
    );
    child.on("close", (code) => {
      const cause = errors
        .split("\n")
        .map((line) => line.replace(/^npm (error|ERR!)\s*/, "").trim())
        .filter((line) => line && !line.startsWith("npm "));
      if (code === 0) resolve(output);
      else
        reject(
          new Error(
            `${name} failed: ${program === process.execPath ? errors.trim() : cause.slice(0, 3).join("; ")}`,
          ),
        );
    });
  });
}

export async function installDependencies(
  folder: string,
  changes: Changes,
  signal?: AbortSignal,
): Promise<void> {
  for (const name of ["node_modules", "package-lock.json"]) changes.expect(join(folder, name));
  await runProgram(
    "npm",
    ["install", "--include=dev", "--no-audit", "--no-fund", "--prefer-offline"],
    folder,
    signal,
  );
}

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = fs.mkdtempSync(join(tmpdir(), "frontis-"));
  try {
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Packs a package or a folder into `folder`, without running its scripts, and gives the tarball's name. */
export async function pack(spec: string, folder: string, signal?: AbortSignal): Promise<string> {
  return (await runProgram("npm", ["pack", "--ignore-scripts", "--", spec], folder, signal))
    .trim()
    .split("\n")
    .at(-1)!;
}

/** Fetches a package's files, and passes their folder to `use`. */
export function withDownload<Result>(
  spec: string,
  signal: AbortSignal | undefined,
  use: (folder: string) => Result,
): Promise<Result> {
  return inScratchFolder(async (scratch) => {
    const tarball = await pack(spec, scratch, signal);
    fs.mkdirSync(join(scratch, "files"));
    await runProgram("tar", ["-xzf", tarball, "-C", "files", "--strip-components=1"], scratch, signal);
    return use(join(scratch, "files"));
  });
}
