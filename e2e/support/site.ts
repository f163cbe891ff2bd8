import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "./needs.ts";

export const bin = join(root, "dist/packages/cli/src/bin.js");

/** The build of a site that keeps its WordPress theme. */
export const THEME_BUILD = ".frontis/test-theme-build";

/** Results and errors share one pipe, as in a terminal. Two pipes would be read in no certain order. */
export function launch(program, args, { env = {}, ...options } = {}) {
  const child = spawn("/bin/sh", ["-c", 'exec "$0" "$@" 2>&1', program, ...args], {
    ...options,
    env: { ...process.env, NODE_ENV: undefined, ...env },
  });
  const running = { child, output: "", exited: once(child, "close").then(([code]) => code) };
  child.stdout.setEncoding("utf8").on("data", (text) => (running.output += text));
  return running;
}

/** Runs a command of the CLI to its end. */
export async function frontis(args, options) {
  const running = launch(process.execPath, [bin, ...args], options);
  return { code: await running.exited, output: running.output };
}

/** Tries until `check` stops throwing, and gives its result. */
export async function eventually(check, milliseconds = 60_000) {
  for (const deadline = Date.now() + milliseconds; ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export function clientOf(url) {
  const post = (query, variables, headers) =>
    fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify({ query, variables }),
    });
  const graphql = async (...args) => (await post(...args)).json();
  return {
    url,
    post,
    graphql,
    async data(...args) {
      const { data, errors } = await graphql(...args);
      expect(errors).toBeUndefined();
      return data;
    },
    async get(path, init) {
      const response = await fetch(url + path, { redirect: "manual", ...init });
      return { status: response.status, headers: response.headers, text: await response.text() };
    },
    /** Sends the path and the headers exactly as they are given, which `fetch` does not. */
    async raw(path, headers = {}, method = "GET") {
      const [response] = await once(request(url, { path, headers, method }).end(), "response");
      const bytes = await buffer(response);
      return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
    },
  };
}

/** Waits for a process to print its address. */
export async function serving(running, milliseconds = 170_000) {
  const url = await eventually(() => {
    if (running.child.exitCode !== null) return undefined;
    return /Site +(\S+)\//.exec(running.output)[1];
  }, milliseconds).catch(() => undefined);
  const stop = async () => {
    running.child.kill();
    return running.exited;
  };
  if (!url) throw (await stop(), new Error(`The server did not start:\n${running.output}`));
  return { ...clientOf(url), running, stop, log: () => running.output };
}

/** For a test that counts a server's requests. Its clock all but stops, so no routine check of WordPress falls due in a count. */
export const NO_ROUTINE_CHECKS = { CLOCK_RATE: "0.01" };

/**
 * Serves a build, by default that of the default theme, in a process of its own. `skip(milliseconds)` moves its clock on, and
 * `ahead` is where that clock starts.
 */
export async function startSite(
  env,
  { cwd = root, buildFolder = cwd === root ? ".frontis/test-build" : "build", port = 0, ahead = 0 } = {},
) {
  const clock = pathToFileURL(join(root, "e2e/support/clock.js")).href;
  const args = ["serve", "--build-folder", buildFolder, "--host", "127.0.0.1", "--port", String(port)];
  const cache = fs.mkdtempSync(join(tmpdir(), "frontis-cache-"));
  const given = {
    // CI tunes Node for its tools. A server runs as it does for users.
    NODE_OPTIONS: undefined,
    // Each has its cache on disk, as by default, and none finds another's.
    FRONTITY_CACHE_FOLDER: cache,
    // On a busy machine WordPress would pass for one that hangs. Tests of a slow WordPress take this out.
    FRONTITY_SOURCE_PATIENCE: "30",
    ...env,
  };
  const running = launch(process.execPath, ["--import", clock, bin, ...args], { cwd, env: given });
  void running.exited.then(() => fs.rmSync(cache, { recursive: true, force: true }));
  const site = await serving(running);
  let total = 0;
  async function skip(milliseconds) {
    const line = `The clock is ${(total += milliseconds)} ms ahead.`;
    running.child.stdin.write(`${milliseconds}\n`);
    await eventually(() => expect(running.output).toContain(line));
  }
  if (ahead) await skip(ahead);
  return { ...site, skip };
}

export const startFetchHost = (buildFolder, env) =>
  serving(launch(process.execPath, [join(root, "e2e/support/fetch-host.js"), buildFolder], { env }));

export const startDev = (cwd, env) =>
  serving(launch(process.execPath, [bin, "dev", "--port", "0"], { cwd, env }));

/** Whatever is passed to the returned function is stopped after the enclosing tests, last first. */
export function stoppedAfter(hook = afterAll) {
  const running = [];
  hook(async () => {
    for (const one of running.splice(0).reverse()) await one.stop();
  });
  return async (starting) => running[running.push(await starting) - 1];
}

/** The page without its state and its tags. */
export const visibleText = (html) => html.replace(/<(script|style)\b.*?<\/\1>/gs, "").replace(/<[^>]*>/g, "");
