/** Reads a request's origin and address. Forwarded headers count only behind a proxy that is declared. */
import { LRUCache } from "lru-cache";
import proxyAddr from "proxy-addr";
import { badInput } from "../runtime/errors.ts";

/** Whether the machine at `address`, which is `hop` steps away, is one of our proxies. */
export type Trust = (address: string, hop: number) => boolean;

export function compileTrust(declared: string | undefined): Trust {
  if (!declared || /^(false|0)$/.test(declared)) return () => false;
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

interface Connection {
  request: Request;
  url: URL;
  trust: Trust;
  host: { address?: string };
}

/** Empty for what is no origin. */
const origins = new LRUCache<string, string>({
  max: 100,
  memoMethod: (given) =>
    (/^https?:\/\/([\w.-]{1,253}|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(given) && URL.parse(given)?.origin) || "",
});

export function originOf({ request: { headers }, url, trust, host }: Connection): string {
  const isForwarded = trust(host.address ?? "", 0);
  const forwarded = (name: string): string | undefined =>
    isForwarded ? headers.get(name)?.split(",")[0]!.trim() : undefined;
  const scheme = (forwarded("x-forwarded-proto") ?? url.protocol.slice(0, -1)) === "https" ? "https" : "http";
  const name = forwarded("x-forwarded-host") ?? headers.get("host") ?? url.host;
  const origin = origins.memo(`${scheme}://${name}`);
  if (!origin) throw badInput("The Host header is not the name of a host.");
  return origin;
}

/** The nearest address that is not one of our proxies. */
export function addressOf({ request, trust, host }: Connection): string {
  const forwarded = request.headers.get("x-forwarded-for")?.match(/[^\s,]+/g) ?? [];
  const hops = [host.address ?? "", ...forwarded.reverse()];
  return (hops.find((address, hop) => !trust(address, hop)) ?? hops.at(-1)!).replace(/^::ffff:/, "");
}
