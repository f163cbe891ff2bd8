import { parseExact } from "../../client/links/parse.ts";
import type { Context, Outcome, PostedForm } from "../../client/types/package.ts";
import type { Cacheability } from "../cache/cacheability.ts";

/** The `ctx` of the server's actions. It notes when a page comes to depend on its visitor. */
export class PageContext implements Context {
  status = 200;
  body?: string;
  location?: string;
  outcome?: Outcome;
  /** The outcome for the page that this one redirects to. */
  nextOutcome?: Outcome;
  readonly responseHeaders: Record<string, string | string[]> = {};
  readonly #headers: Headers;
  readonly #cacheability: Cacheability;

  constructor(
    readonly url: string,
    readonly form: PostedForm | undefined,
    headers: Headers,
    cacheability: Cacheability,
  ) {
    this.#headers = headers;
    this.#cacheability = cacheability;
  }

  get path(): string {
    return this.url.split("?")[0]!;
  }

  get query(): Record<string, string> {
    return parseExact(this.url).query;
  }

  get headers(): Context["headers"] {
    this.#cacheability.restrict("private");
    return Object.fromEntries(this.#headers);
  }

  get(name: string): string {
    return String(this.headers[name.toLowerCase()] ?? "");
  }

  set(name: string, value: string): void {
    const key = name.toLowerCase();
    // A name or a value that no header may have throws here, in the action that set it.
    new Headers().set(key, value);
    if (key === "set-cookie" || (key === "cache-control" && /private|no-store/.test(value)))
      this.#cacheability.restrict("private");
    this.responseHeaders[key] =
      key === "set-cookie" ? [this.responseHeaders[key] ?? [], value].flat() : value;
  }

  redirectWith(location: string, outcome: Outcome): void {
    // Part of the state is a proxy, which can be neither sealed nor kept.
    this.nextOutcome = JSON.parse(JSON.stringify(outcome));
    this.redirect(location, 303);
  }

  redirect(location: string, status = this.status >= 300 && this.status < 400 ? this.status : 302): void {
    this.location = location;
    this.status = status;
  }
}
