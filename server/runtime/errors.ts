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

/** For a package's resolver to throw: the client gets its message and its code. */
export class VisitorError extends PublicError {
  constructor(message: string, code = "BAD_USER_INPUT", status = 400) {
    super(message, status, code);
  }
}

/**
 * - `unreachable`: no answer came.
 * - `busy`: the host asks to come back later.
 * - `broken`: it answered with a server error.
 * - `unauthorized`: it wants a login.
 * - `refused`: a firewall, a maintenance page or the REST API turned the request away.
 * - `unexpected`: the answer is not what WordPress sends.
 */
export type FaultKind = "unreachable" | "busy" | "broken" | "unauthorized" | "refused" | "unexpected";

/** WordPress gave no usable answer. That says nothing about the content, so it is never a 404. */
export class WordPressError extends PublicError {
  constructor(
    /** Completes "WordPress …". */
    readonly problem: string,
    url: string,
    readonly advice = "",
    readonly kind: FaultKind = "unexpected",
  ) {
    // A query may hold a post's password.
    super(
      `WordPress ${problem.replace(/ \([A-Z_]+\)/, "")}.`,
      503,
      "WORDPRESS_UNAVAILABLE",
      `${url.split("?")[0]} ${problem}. ${advice}`.trim(),
    );
  }
}

export const isFault = (error: unknown, ...kinds: FaultKind[]): boolean =>
  error instanceof WordPressError && kinds.includes(error.kind);

/** Everyone who was waiting for some work has hung up. Nobody sees this error. */
export const abandoned = (): PublicError => new PublicError("The request was given up.", 499, "ABANDONED");

export function limitError(what: string, config: Config, option: keyof Config, status = 400): PublicError {
  return new PublicError(
    `${what}: the limit is ${config[option]} (${variableName(option)}).`,
    status,
    "LIMIT_EXCEEDED",
  );
}

export const badInput = (message: string): PublicError => new PublicError(message, 400, "BAD_USER_INPUT");
