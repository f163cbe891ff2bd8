import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { variableName } from "../../../server/runtime/variable-name.ts";
import { readText } from "../../../server/runtime/text-file.ts";

export interface CommonOptions {
  /** The project's folder; by default, the current one. */
  cwd?: string;
  /** Aborting stops the command and undoes what it made. */
  signal?: AbortSignal;
}

export function readEnvFile(folder: string): NodeJS.Dict<string> {
  const file = join(folder, ".env");
  if (!existsSync(file)) return {};
  return parseEnv(
    readText(file)
      .replace(/\r\n?/g, "\n")
      .replace(/^[ \t]+/gm, ""),
  );
}

/** Adds a folder's `.env` to the environment, whose own values win. */
export function loadEnvFile(folder: string): void {
  for (const [name, value] of Object.entries(readEnvFile(folder))) process.env[name] ??= value;
}

type Value = string | number | boolean;
type Widened<Defaults> = {
  [Name in keyof Defaults]: Defaults[Name] extends boolean ? boolean : Defaults[Name];
};

function convert(value: Value, like: Value, name: string): Value {
  const text = String(value).trim();
  if (typeof like === "string") return text;
  if (typeof like === "number" && /^\d+$/.test(text)) return Number(text);
  if (typeof like === "boolean" && /^(true|1|yes|on|false|0|no|off)$/i.test(text))
    return /^(true|1|yes|on)$/i.test(text);
  throw new Error(
    `${name} must be ${typeof like === "number" ? "a whole number" : "true or false"}, and is "${text}".`,
  );
}

/** For each option: the argument, else the command's own variable, else the general one, else the default. */
export function readOptions<Defaults extends Record<string, Value>>(
  command: string,
  defaults: Defaults,
  given: object,
): Widened<Defaults> {
  const entries = Object.entries(defaults).map(([name, fallback]) => {
    const argument = (given as Record<string, Value | undefined>)[name];
    if (argument !== undefined)
      return [name, convert(argument, fallback, `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`)];
    const variable = [variableName(`${command.replace("-", "_")}_${name}`), variableName(name)].find((one) =>
      process.env[one]?.trim(),
    );
    return [name, variable ? convert(process.env[variable]!, fallback, variable) : fallback];
  });
  return Object.fromEntries(entries);
}
