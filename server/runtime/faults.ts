import type { Background } from "./background.ts";
import { PublicError } from "./errors.ts";
import { logError, type Logger } from "./log.ts";

export interface ErrorPlace {
  requestId: string;
  /** Without its query, which may hold a token. */
  path: string;
}

/** Logs each error of a request, and tells those who want to hear of it. */
export class Faults {
  readonly listeners = new Set<(error: unknown, place: ErrorPlace) => unknown>();
  mapStack?: (stack: string) => string;
  readonly #told = new WeakSet<object>();

  constructor(private readonly background: Background) {}

  /** `log` is the request's own. */
  report(log: Logger, error: unknown): void {
    // A visitor's mistake is no fault of the site, and one fault may be met by many resolvers.
    const isNews = !(error instanceof PublicError && error.status < 500) && !this.#told.has(Object(error));
    if (isNews) this.#told.add(Object(error));
    if (isNews && this.mapStack && error instanceof Error && !(error instanceof PublicError))
      Reflect.set(error, "stack", this.mapStack(error.stack ?? ""));
    logError(log, error);
    const { requestId, path } = log.bindings();
    for (const listener of isNews ? this.listeners : [])
      this.background.run(
        Promise.resolve()
          .then(() => listener(error, { requestId, path }))
          .catch((own) => logError(log, own)),
      );
  }
}
