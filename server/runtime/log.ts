import { pino, type Logger } from "pino";
import type { Config } from "./config.ts";
import { PublicError } from "./errors.ts";

export type { Logger };

/** For a person at a terminal. */
const asText = {
  write(line: string): void {
    const { level, path = "", msg, status, err } = JSON.parse(line);
    process.stdout.write(`${[`${level}:`, path, status, err?.stack ?? msg].filter(Boolean).join(" ")}\n`);
  },
};

export const createLogger = (config: Config): Logger =>
  pino(
    {
      level: config.logLevel,
      base: null,
      formatters: { level: (level) => ({ level }) },
      timestamp: pino.stdTimeFunctions.isoTime,
    },
    config.logFormat === "text" ? asText : process.stdout,
  );

export function logError(log: Logger, error: unknown): void {
  if (error instanceof PublicError)
    log[error.status >= 500 ? "warn" : "debug"]({ code: error.code }, error.detail);
  else log.error({ err: error }, error instanceof Error ? error.message : String(error));
}
