import type { Config } from "./config.ts";
import { variableName } from "./variable-name.ts";

/** An error whose message a visitor may read. Any other is logged and masked. */
export class PublicError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly code: string,
    /** For the log and the terminal: the same, with addresses and the way out. */
    readonly detail: string = message,
  ) {
    super(message);
  }
}

/** WordPress gave no usable answer. That says nothing about the content, so it is never a 404. */
export class WordPressError extends PublicError {
  constructor(
    /** Completes "WordPress …". */
    readonly problem: string,
    url: string,
    readonly advice = "",
    readonly kind: "unreachable" | "refused" | "unexpected" = "unexpected",
  ) {
    // A query may hold a post's password.
    super(
      `WordPress ${problem}.`,
      503,
      "WORDPRESS_UNAVAILABLE",
      `${url.split("?")[0]} ${problem}. ${advice}`.trim(),
    );
  }
}

export function limitError(what: string, config: Config, option: keyof Config, status = 400): PublicError {
  return new PublicError(
    `${what}: the limit is ${config[option]} (${variableName(option)}).`,
    status,
    "LIMIT_EXCEEDED",
  );
}

export const badInput = (message: string): PublicError => new PublicError(message, 400, "BAD_USER_INPUT");
