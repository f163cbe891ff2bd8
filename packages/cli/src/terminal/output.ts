import { stripVTControlCharacters, styleText } from "node:util";
import type { Progress } from "../command.ts";

const isFancy = Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const paint = (color: "green" | "yellow" | "red", text: string): string =>
  isFancy ? styleText(color, text) : text;

/** Shows a command's progress: a spinner in a terminal, and plain lines anywhere else. */
export async function show<Result>(progress: Progress<Result>): Promise<Result> {
  let spinner: NodeJS.Timeout | undefined;
  const clear = (): void => {
    if (spinner) process.stdout.write("\r\x1b[K");
    spinner = void clearInterval(spinner);
  };
  progress
    .on("start", (step) => {
      if (!isFancy) return console.log(`${step}…`);
      clear();
      let frame = 0;
      const draw = (): boolean => process.stdout.write(`\r${FRAMES[frame++ % FRAMES.length]} ${step}`);
      draw();
      spinner = setInterval(draw, 80);
    })
    .on("end", (step) => {
      clear();
      if (isFancy) console.log(`${paint("green", "✓")} ${step}`);
    })
    .on("message", (text) => console.log(spinner ? `\r\x1b[K${text}` : text))
    .on("warning", (text) => console.error(`${paint("yellow", "Warning:")} ${text}`));
  return progress.finally(clear);
}

/** For a program that reads the result: that is all of the output, and progress goes beside the errors. */
export async function showAsJson<Result>(progress: Progress<Result>): Promise<Result> {
  const result = await progress
    .on("start", (step) => console.error(`${step}…`))
    .on("warning", (text) => console.error(`Warning: ${text}`));
  console.log(JSON.stringify(result, null, 2));
  return result;
}

/** The cause on the last line. A compiler's report, with its excerpt of the source, goes before it. */
export function fail(error: unknown): void {
  const lines = stripVTControlCharacters(error instanceof Error ? error.message : String(error))
    .trim()
    .split("\n");
  const telling = lines
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line) && !/^(Build failed with|at |\[plugin )/.test(line));
  if (telling.length > 1) console.error(`${lines.filter((line) => !/^\s+at /.test(line)).join("\n")}\n`);
  const place = telling.length > 1 ? /\[ ?([^[\]]+:\d+:\d+) ?\]/.exec(lines.join("\n"))?.[1] : undefined;
  console.error(`${paint("red", "Error:")} ${place ? `${place}: ` : ""}${telling[0] ?? lines[0]}`);
  process.exitCode ||= 1;
}

/** On Ctrl-C or SIGTERM, waits for `stop` and exits. */
export function stopOnSignal(stop: () => Promise<unknown>): void {
  let since: number | undefined;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => {
      // npm passes on the signal that the terminal also sent us. Only a later one means that the user will not wait.
      if (since && Date.now() - since > 1000 && signal === "SIGINT") process.exit(130);
      if (!since) void stop().finally(() => process.exit());
      since ??= Date.now();
    });

  // npm starts us through a shell, which may die of a signal without passing it on.
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event)
    setInterval(() => process.ppid !== parent && process.emit("SIGTERM"), 250).unref();
}
