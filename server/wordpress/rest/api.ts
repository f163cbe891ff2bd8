import { WordPressError } from "../../runtime/errors.ts";
import type { Logger } from "../../runtime/log.ts";
import type { Request, Response } from "../transport/exchange.ts";
import { notJsonError, readDirtyJson } from "../transport/json.ts";
import type { Transport } from "../transport/transport.ts";

export type Params =
  Record<string, string | number | boolean | Array<string | number> | undefined> | URLSearchParams;

export interface ApiRoot {
  /** `path`: the route follows the URL. `query`: it goes in `rest_route`. `wpcom`: the site goes after its namespace. */
  style: "path" | "query" | "wpcom";
  url: string;
  /** Whether the site refuses anonymous reads. Only then do public reads carry the credentials. */
  needsCredentials: boolean;
}

export interface Reply<Body = unknown> {
  url: string;
  status: number;
  body: Body;
  /** WordPress's code, if this is one of its errors. */
  code?: string;
  total?: number;
  totalPages?: number;
  bytes: number;
}

export function apiUrl({ style, url }: ApiRoot, route: string, params: Params = {}): string {
  const query =
    params instanceof URLSearchParams
      ? params
      : new URLSearchParams(
          Object.entries(params).flatMap(([name, value]) =>
            value === undefined ? [] : [[name, String(value)]],
          ),
        );
  const search = String(query).replaceAll("%2C", ",");
  if (style === "query") return `${url}?rest_route=${route}${search && `&${search}`}`;
  const [, namespace = "", rest = ""] = /^(\/[^/]+\/[^/]+)?(.*)$/.exec(route)!;
  const address =
    style === "wpcom"
      ? `https://public-api.wordpress.com${namespace}/sites/${new URL(url).host}${rest}`
      : url + route;
  return address + (search && `?${search}`);
}

/** Speaks JSON to one site. */
export class Api {
  #hasWarned = false;

  constructor(
    readonly transport: Transport,
    private readonly log: Logger,
  ) {}

  async get(url: string, headers?: Request["headers"]): Promise<Reply> {
    return this.read(
      await this.transport.readFollowing({ url, headers: { accept: "application/json", ...headers } }),
    );
  }

  /** Throws unless this is a success or one of WordPress's own errors about the request. */
  read(response: Response): Reply {
    const { url, status, headers } = response;
    const json = readDirtyJson(response.body.toString());
    const code = (json?.value as { code?: unknown } | null | undefined)?.code;
    const isOwnError = status >= 400 && status < 500 && status !== 429 && typeof code === "string";
    if (!json || (status >= 300 && !isOwnError)) throw notJsonError(response);
    if (json.wasDirty && !this.#hasWarned) {
      this.#hasWarned = true;
      this.log.warn(
        { url: url.split("?")[0] },
        "WordPress sends other output around its JSON, which is skipped. Look for a PHP notice or a byte-order mark in a plugin or theme.",
      );
    }
    const number = (name: string): number | undefined =>
      /^\d+$/.test(String(headers[name])) ? Number(headers[name]) : undefined;
    return {
      url,
      status,
      body: json.value,
      code: isOwnError ? code : undefined,
      total: number("x-wp-total"),
      totalPages: number("x-wp-totalpages"),
      bytes: response.body.length,
    };
  }
}

export function refusal({ url, status, code }: Reply): WordPressError {
  const isDenied = status === 401 || status === 403;
  const advice = isDenied ? "If the REST API is only for logged-in users, set FRONTITY_SOURCE_AUTH." : "";
  return new WordPressError(
    `refused the request (status ${status}, ${code?.replace(/\W/g, "")})`,
    url,
    advice,
    "refused",
  );
}
