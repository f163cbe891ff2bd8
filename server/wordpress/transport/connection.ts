/** Opens a request to WordPress's host, which `FRONTITY_SOURCE_ADDRESS` may put at another place than its name says. */
import http from "node:http";
import https from "node:https";
import { isIP, isIPv6 } from "node:net";
import { checkServerIdentity, type PeerCertificate } from "node:tls";
import type { Config } from "../../runtime/config.ts";

const withoutBrackets = (hostname: string): string => hostname.replace(/^\[|\]$/g, "");

function placeOf(address: string): { hostname: string; port?: string } {
  const [, hostname = address, port] = isIPv6(address) ? [] : /^(.*?)(?::(\d+))?$/.exec(address)!;
  return { hostname: withoutBrackets(hostname), ...(port && { port }) };
}

export function openRequest(
  address: string,
  options: https.RequestOptions & { headers: Record<string, string> },
  { sourceAddress, sourceHeaderBytes }: Config,
): http.ClientRequest {
  const url = new URL(address);
  const name = withoutBrackets(url.hostname);
  const isElsewhere = sourceAddress ?? options.headers.host;
  return (url.protocol === "https:" ? https : http).request(url, {
    ...options,
    maxHeaderSize: sourceHeaderBytes || undefined,
    ...(sourceAddress && { ...placeOf(sourceAddress), headers: { host: url.host, ...options.headers } }),
    // The certificate must be for the configured name, wherever we connect and whichever name the request gives WordPress.
    ...(isElsewhere && { servername: isIP(name) ? "" : name }),
    ...(sourceAddress &&
      isIP(name) && {
        checkServerIdentity: (_: string, certificate: PeerCertificate) =>
          checkServerIdentity(name, certificate),
      }),
  });
}
