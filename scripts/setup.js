// Plain JavaScript with no dependencies: it runs before anything is installed.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a program to its end, and ends this process if it fails. */
export async function run(program, args, options) {
  const child = spawn(program, args, {
    cwd: root,
    stdio: "inherit",
    shell: process.platform === "win32" && program === "npm",
    ...options,
  });
  // Another step that runs beside it may fail first.
  const stop = () => child.kill();
  process.once("exit", stop);
  const [status] = await once(child, "exit").catch((error) => [
    console.error(`${program} could not be run: ${error.message}`),
  ]);
  process.off("exit", stop);
  if (status !== 0) process.exit(status ?? 1);
}

function* filesIn(path) {
  if (!fs.statSync(path).isDirectory()) return yield path;
  for (const name of fs.readdirSync(path).sort())
    if (name !== "node_modules" && !name.includes(".test.")) yield* filesIn(join(path, name));
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Does `work` unless `stamp` says that it was done for these very inputs. A second process waits for the first. */
export async function whenChanged(inputs, stamp, work) {
  const digest = createHash("sha256");
  for (const input of inputs)
    for (const file of filesIn(join(root, input)))
      digest.update(file.slice(root.length)).update(fs.readFileSync(file));
  const wanted = digest.digest("hex");
  const file = join(root, stamp);
  const lock = join(root, ".frontis", `${stamp.replace(/\W/g, "-")}.lock`);
  fs.mkdirSync(join(root, ".frontis"), { recursive: true });
  const isDone = () => fs.existsSync(file) && fs.readFileSync(file, "utf8") === wanted;
  while (!isDone()) {
    try {
      fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch {
      await sleep(300);
      const holder = fs.existsSync(lock) && Number(fs.readFileSync(lock, "utf8"));
      if (holder !== false && (!holder || holder === process.pid || !isAlive(holder)))
        fs.rmSync(lock, { force: true });
      continue;
    }
    try {
      // The last holder may have finished between the two looks.
      if (!isDone()) await work();
      fs.writeFileSync(file, wanted);
    } finally {
      fs.rmSync(lock, { force: true });
    }
  }
}

export const compile = () => run(process.execPath, [join(root, "scripts/compile.js")]);

/** Runs a TypeScript module of this repository in this process. */
export async function importSource(path) {
  (await import("tsx/esm/api")).register({ tsconfig: false });
  return import(new URL(`../${path}`, import.meta.url).href);
}
