/** Runs the project's own TypeScript, in a process of its own, so that no build or reload waits for it. */
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { setPriority } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";

const ERROR = /\berror TS\d+/;

/** Undefined if the project has no tsconfig.json, or no TypeScript. */
function startCompiler(project: string, ...flags: string[]): ChildProcessWithoutNullStreams | undefined {
  let folder: string;
  try {
    folder = dirname(createRequire(join(project, "package.json")).resolve("typescript/package.json"));
  } catch {
    return undefined;
  }
  if (!existsSync(join(project, "tsconfig.json"))) return undefined;
  return spawn(
    process.execPath,
    [join(folder, "bin/tsc"), "--noEmit", "--pretty", "false", "--locale", "en", ...flags],
    { cwd: project },
  );
}

/** An error's further lines are indented. A project with no TypeScript file is no mistake. */
const errorsIn = (output: string): string[] =>
  output
    .split(/\r?\n(?=\S)/)
    .flatMap((entry) =>
      ERROR.test(entry) && !entry.includes("TS18003")
        ? entry.trim().replace(/^(.+?)\((\d+),(\d+)\)/, "$1:$2:$3")
        : [],
    );

export async function typeErrors(project: string, signal?: AbortSignal): Promise<string[]> {
  const compiler = startCompiler(project);
  if (!compiler) return [];
  signal?.addEventListener("abort", () => compiler.kill());
  let output = "";
  compiler.stdout.on("data", (text) => (output += text));
  await once(compiler, "close");
  return errorsIn(output);
}

/** Calls `listener` with no result as a check begins, and with its errors as it ends. Gives the function that stops it. */
export function watchTypes(project: string, listener: (errors?: string[]) => void): () => void {
  const compiler = startCompiler(project, "--watch", "--preserveWatchOutput");
  if (!compiler?.pid) return () => undefined;
  setPriority(compiler.pid, 19);
  let output = "";
  createInterface(compiler.stdout).on("line", (line) => {
    if (/Starting (incremental )?compilation/.test(line)) listener(void (output = ""));
    else if (/Watching for file changes/.test(line)) listener(errorsIn(output));
    else output += `${line}\n`;
  });
  const stop = (): void => void (compiler.kill(), process.off("exit", stop));
  process.once("exit", stop);
  return stop;
}
