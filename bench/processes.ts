import { execFileSync, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build as buildProject } from "../packages/cli/src/commands/index.ts";
import { accepts, freePort } from "../packages/local-wordpress/src/process.ts";
import { ownFolder } from "../packages/settings/src/own-package.ts";

export interface Running {
  url: string;
  secondsToListen: number;
  /** Resident memory, in megabytes. */
  memory(): number;
  stop(): Promise<unknown>;
}

/** Starts Node, with a free port in PORT and FRONTITY_PORT. */
export async function startProcess(args: string[], options: SpawnOptions): Promise<Running> {
  const port = await freePort();
  const began = performance.now();
  const child = spawn(process.execPath, args, {
    ...options,
    stdio: ["ignore", "ignore", "inherit"],
    env: { ...options.env, PORT: String(port), FRONTITY_PORT: String(port) },
  });
  const kill = (): boolean => child.kill();
  process.once("exit", kill);
  while (!(await accepts(port))) {
    if (child.exitCode !== null) throw new Error(`node ${args.join(" ")} did not start.`);
    await sleep(50);
  }
  return {
    url: `http://127.0.0.1:${port}`,
    secondsToListen: (performance.now() - began) / 1000,
    memory: () => Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024,
    stop: () => (process.off("exit", kill), kill(), once(child, "exit")),
  };
}

// Each server leaves something to be cleared at the end.
process.setMaxListeners(0);

export const buildFolder = join(ownFolder, ".frontis/bench-build");

let themeFolder: Promise<string> | undefined;

/** The build of a project that keeps WordPress's theme. */
export function themeBuild(): Promise<string> {
  const folder = `${buildFolder}-theme`;
  const options = {
    cwd: join(ownFolder, "demo/wordpress-theme"),
    buildFolder: folder,
    mode: "production",
  } as const;
  return (themeFolder ??= buildProject(options).then(() => folder));
}

export const ownBin = join(ownFolder, "dist/packages/cli/src/bin.js");

export async function startFrontis(
  sourceUrl: string,
  env: NodeJS.ProcessEnv = {},
  build = buildFolder,
  { isDiscovered = true } = {},
): Promise<Running> {
  const args = [ownBin, "serve", "--host", "127.0.0.1", "--build-folder", build];
  const cacheFolder = mkdtempSync(join(tmpdir(), "frontis-bench-cache-"));
  process.once("exit", () => rmSync(cacheFolder, { recursive: true, force: true }));
  const running = await startProcess(args, {
    cwd: join(ownFolder, "demo"),
    env: {
      PATH: process.env.PATH,
      FRONTITY_SOURCE_URL: sourceUrl,
      FRONTITY_CACHE_FOLDER: cacheFolder,
      ...env,
    },
  });
  // This waits for discovery, and puts no content in the cache.
  if (isDiscovered) await fetch(`${running.url}/graphql?query={site{url}}`);
  return running;
}

/** Sends a gzipped file, with the three headers that it needs. */
export function startBare(file: string): Promise<Running> {
  const script = `const body = require("fs").readFileSync(process.argv[1]);
    const headers = { "content-type": "text/html; charset=utf-8", "content-encoding": "gzip", "content-length": body.length };
    require("http").createServer((request, response) => response.writeHead(200, headers).end(body)).listen(process.env.PORT, "127.0.0.1");`;
  return startProcess(["-e", script, file], {});
}
