import type { IncomingMessage } from "node:http";
import type { TLSSocket } from "node:tls";
import proxyAddr from "proxy-addr";
import { pathBelow } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import type { RequestFacts } from "../graphql/context.ts";
import type { Config } from "../runtime/config.ts";
import { badInput } from "../runtime/errors.ts";
import type { PublicAddress } from "../wordpress/markup/links.ts";
import { verifyToken } from "../wordpress/transport/tokens.ts";
import { isAllowedOrigin } from "./cors.ts";

type Trust = (address: string, hop: number) => boolean;

function compileTrust(declared: string | undefined): Trust | undefined {
  if (!declared || /^(false|0)$/.test(declared)) return undefined;
  const hops = declared === "true" ? 1 : Number(declared);
  try {
    return hops ? (_, hop) => hop < hops : proxyAddr.compile(declared.split(/\s*,\s*/));
  } catch (cause) {
    throw new Error(
      "FRONTITY_TRUST_PROXY is not valid. Give the number of proxies, or their addresses or ranges, with commas between.",
      { cause },
    );
  }
}

/** Reads who is asking, and for which host. Forwarded headers count only behind a proxy that is declared. */
export class Facts {
  readonly #trust?: Trust;

  constructor(private readonly config: Config) {
    this.#trust = compileTrust(config.trustProxy);
  }

  /** The origin that the request names. Anyone can choose it, so it is part of every cache key. */
  origin({ headers, socket }: IncomingMessage): string {
    const isForwarded = this.#trust?.(socket.remoteAddress ?? "", 0);
    const forwarded = (name: string): string | undefined =>
      isForwarded ? (headers[name] as string | undefined)?.split(",")[0]!.trim() : undefined;
    const isSecure =
      (forwarded("x-forwarded-proto") ?? ((socket as TLSSocket).encrypted && "https")) === "https";
    return `${isSecure ? "https" : "http"}://${forwarded("x-forwarded-host") ?? headers.host ?? "localhost"}`;
  }

  checkedOrigin(request: IncomingMessage): string {
    const origin = this.origin(request);
    const url = /^https?:\/\/([\w.-]{1,253}|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(origin) && URL.parse(origin);
    if (!url) throw badInput("The Host header is not the name of a host.");
    return url.origin;
  }

  #address(request: IncomingMessage): string {
    // In embedded mode every request comes from WordPress, which vouches for the visitor behind it.
    const token = request.headers["x-frontis-visitor"];
    try {
      if (token && this.config.previewAuthKey)
        return String(verifyToken(this.config.previewAuthKey, "visitor", String(token)).address);
    } catch {
      // Then the connection's own address counts.
    }
    return ((this.#trust ? proxyAddr(request, this.#trust) : request.socket.remoteAddress) ?? "").replace(
      /^::ffff:/,
      "",
    );
  }

  /** Programs send neither header, and no page can make a browser leave out both. */
  #isCrossSite(request: IncomingMessage, own: PublicAddress): boolean {
    const { origin, "sec-fetch-site": site } = request.headers;
    if (isAllowedOrigin(this.config, origin)) return false;
    if (site) return site !== "same-origin" && site !== "none";
    return (
      origin !== undefined &&
      ![own.origin, this.checkedOrigin(request)].some((one) => new URL(one).host === URL.parse(origin)?.host)
    );
  }

  read(request: IncomingMessage, own: PublicAddress): RequestFacts {
    const { referer, "user-agent": userAgent } = request.headers;
    const page =
      request.method === "POST" && referer
        ? pathBelow(splitOptions(referer).link, own.origin + own.base)
        : undefined;
    return {
      own,
      headers: request.headers,
      visitor: { address: this.#address(request), userAgent, page },
      isCrossSite: this.#isCrossSite(request, own),
    };
  }
}
