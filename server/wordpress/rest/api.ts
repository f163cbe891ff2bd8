import { WordPressError } from "../../runtime/errors.ts";
import type { Logger } from "../../runtime/log.ts";
import type { ApiRoot, Profile } from "../site/profile.ts";
import type { WordPressRequest, WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import { notJsonError, readDirtyJson } from "../transport/json.ts";
import type { Queueing } from "../transport/queue.ts";
import type { Transport } from "../transport/transport.ts";
import { withoutAcfSecrets } from "./acf-secrets.ts";

export type Params =
  Record<string, string | number | boolean | Array<string | number> | undefined> | URLSearchParams;

export interface Reply<Body = unknown> {
  url: string;
  status: number;
  body: Body;
  /** WordPress's code, if this is one of its errors. */
  code?: string;
  total?: number;
  totalPages?: number;
  bytes: number;

  /** The time on WordPress's own clock. */
  date?: number;
  /** The milliseconds that it took beyond the site's quickest reply, which is what any request costs. */
  effort?: number;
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
  #quickest?: number;

  constructor(
    readonly transport: Transport,
    private readonly log: Logger,
    /** Whether a read must not be answered by a cache of the host's. */
    private readonly needsFresh: () => boolean,
  ) {}

  /** Some hosts keep REST replies whatever the request's headers say. Only an address that is new gets past them. */
  async get(
    url: string,
    headers?: WordPressRequest["headers"],
    { isFresh = this.needsFresh(), ...queueing }: Queueing & { isFresh?: boolean } = {},
  ): Promise<Reply> {
    const response = await this.transport.readFollowing({
      url: isFresh || headers ? pastHostCache(url) : url,
      ...queueing,
      headers: { accept: "application/json", ...headers },
    });
    const { took } = response;
    const effort = Math.max(0, took - (this.#quickest ?? 0));
    this.#quickest = Math.min(this.#quickest ?? took, took);
    return { ...this.read(response), effort };
  }

  /** The description of a route. Some firewalls let only GET and POST through. */
  async describe(root: ApiRoot, route: string, headers?: WordPressRequest["headers"]): Promise<Reply> {
    const response = await this.transport.read({ url: apiUrl(root, route), method: "OPTIONS", headers });
    return response.status === 200 && response.body.includes('"methods"')
      ? this.read(response)
      : this.get(apiUrl(root, route, { _method: "OPTIONS" }), headers);
  }

  /** Throws unless this is a success or one of WordPress's own errors about the request. */
  read(response: WordPressResponse): Reply {
    const { url, status, headers } = response;
    const text = response.body.toString();
    const json = readDirtyJson(text);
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
      body: text.includes('"acf"') ? withoutAcfSecrets(json.value) : json.value,
      code: isOwnError ? code : undefined,
      total: number("x-wp-total"),
      totalPages: number("x-wp-totalpages"),
      bytes: response.body.length,

      date: Date.parse(headers.date ?? "") || undefined,
    };
  }
}

/** A refusal in JSON that is not the REST API's own, such as a firewall's. It may pass. */
export const isForeignRefusal = ({ status, code }: Reply): boolean =>
  (status === 401 || status === 403) && !/^(rest|frontis|wpcf7)_/.test(code ?? "");

/** The headers of a public read. With the second, our plugin lets the account in and renders as for a visitor. */
export const publicHeaders = (
  { needsCredentials }: ApiRoot,
  credentials = "",
): WordPressRequest["headers"] =>
  needsCredentials ? { authorization: credentials, "x-frontis-as-visitor": "1" } : undefined;

/** The headers of a request for one of WordPress's own pages. */
export const pageHeaders = (
  { api, homeHeaders }: Pick<Profile, "api" | "homeHeaders">,
  credentials?: string,
): WordPressRequest["headers"] => ({
  ...(!api.isAccount && publicHeaders(api, credentials)),
  ...homeHeaders,
});

export const indexRoute = ({ style }: ApiRoot): string => (style === "wpcom" ? "/wp/v2" : "/");

/** Whether the REST API itself has refused, and not a firewall before it. */
export const isRestRefusal = (error: unknown): boolean =>
  error instanceof WordPressError && error.problem.startsWith("refused the request");

export function refusal({ url, status, code }: Reply): WordPressError {
  const isDenied = status === 401 || status === 403;
  const advice = isDenied ? "If the REST API is only for logged-in users, set FRONTITY_SOURCE_AUTH." : "";
  return new WordPressError(
    `refused the request (status ${status}, ${code?.replace(/\W/g, "")})`,
    url,
    advice,
    status === 401 || code?.startsWith("rest_") ? "unauthorized" : "refused",
  );
}
