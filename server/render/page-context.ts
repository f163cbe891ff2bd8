import { validateHeaderName, validateHeaderValue, type IncomingMessage } from "node:http";
import { parseExact } from "../../client/links/parse.ts";
import type { Context, PostedForm } from "../../client/types/package.ts";
import type { Usage } from "../cache/usage.ts";

/** The `ctx` of the server's actions. It notes when a page comes to depend on its visitor. */
export class PageContext implements Context {
  status = 200;
  body?: string;
  location?: string;
  readonly responseHeaders: Record<string, string | string[]> = {};
  readonly #request: IncomingMessage;
  readonly #usage: Usage;

  constructor(
    readonly url: string,
    readonly form: PostedForm | undefined,
    request: IncomingMessage,
    usage: Usage,
  ) {
    this.#request = request;
    this.#usage = usage;
  }

  get path(): string {
    return this.url.split("?")[0]!;
  }

  get query(): Record<string, string> {
    return parseExact(this.url).query;
  }

  get headers(): Context["headers"] {
    this.#usage.isPrivate = true;
    return this.#request.headers;
  }

  get(name: string): string {
    return String(this.headers[name.toLowerCase()] ?? "");
  }

  set(name: string, value: string): void {
    const key = name.toLowerCase();
    validateHeaderName(key);
    validateHeaderValue(key, value);
    this.#usage.isPrivate ||=
      key === "set-cookie" || (key === "cache-control" && /private|no-store/.test(value));
    this.responseHeaders[key] =
      key === "set-cookie" ? [this.responseHeaders[key] ?? [], value].flat() : value;
  }

  redirect(location: string, status = this.status >= 300 && this.status < 400 ? this.status : 302): void {
    this.location = location;
    this.status = status;
  }
}
