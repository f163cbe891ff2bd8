import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { ChildOptions } from "./child.ts";
import { packageFolder } from "./files.ts";

export function hasNativePhp(): boolean {
  const check =
    "exit(array_diff(['pdo_sqlite','gd','simplexml'], array_map('strtolower', get_loaded_extensions())) ? 1 : 0);";
  return process.platform !== "win32" && spawnSync("php", ["-r", check]).status === 0;
}

/** `wanted` if it is free on loopback, else a port that is. */
export async function freePort(wanted = 0): Promise<number> {
  const server = createServer().listen(wanted, "127.0.0.1");
  try {
    await once(server, "listening");
  } catch (error) {
    if (wanted) return freePort();
    throw error;
  }
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export const accepts = (port: number): Promise<boolean> =>
  new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => resolve(Boolean(socket.destroy())));
    socket.on("error", () => resolve(false));
  });

/** Starts PHP and returns the function that stops it. Undefined if another program has taken the port first. */
export async function startPhp(options: ChildOptions): Promise<(() => Promise<void>) | undefined> {
  const isCompiled = import.meta.url.endsWith(".js");
  const child = fork(
    join(packageFolder, isCompiled ? "src/child.js" : "src/child.ts"),
    [JSON.stringify(options)],
    {
      cwd: packageFolder,
      execArgv: isCompiled ? [] : ["--import", "tsx"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    },
  );
  let errors = "";
  child.stderr!.on("data", (text) => (errors = (errors + text).slice(-2000)));
  const exited = once(child, "exit");
  const stop = async (): Promise<void> => {
    child.kill();
    await exited;
  };
  const [state] = await Promise.race([once(child, "message"), exited, sleep(90_000, [], { ref: false })]);
  if (state === "listening") return stop;
  await stop();
  if (state !== "taken") throw new Error(`PHP did not start for the local WordPress. ${errors}`);
  return undefined;
}
