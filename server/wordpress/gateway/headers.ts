/** Which headers go between a visitor and WordPress. All do, but for those that are listed here. */
import type { Answer } from "../../runtime/answer.ts";
import type { WordPressResponse } from "../transport/exchange.ts";

/** These describe one connection, or the bytes on it (RFC 9110, section 7.6.1). */
const HOP_BY_HOP =
  "connection|keep-alive|proxy(-.*)?|te|trailer|transfer-encoding|upgrade|http2-settings|content-length";
/** A visitor could claim another address, host or path by these. Some of the hosts' own hold secrets. */
const CLAIMS =
  "forwarded(-.*)?|x-(forwarded|original|rewrite|real|remote|originating|envoy|vercel|nf|arr)(-.*)?|.*-(client|connecting|user)-?ip(v6)?|client-ip|x-host|x-url-scheme|front-end-https|cf-(?!ipcountry).*|cdn-loop";

const IS_HOP_BY_HOP = new RegExp(`^(${HOP_BY_HOP})$`);
const NOT_SENT = new RegExp(`^(${HOP_BY_HOP}|${CLAIMS}|x-frontis.*|host|cookie|accept-encoding|expect)$`);

/** We say for ourselves how our answer is encoded, cached and traced. Cookies have rules of their own. */
const NOT_RETURNED = new RegExp(
  `^(${HOP_BY_HOP}|x-frontis.*|host|set-cookie|content-(encoding|md5|digest)|digest|date|alt-svc|x-request-id|server-timing|cf-.*` +
    "|(.*-)?cache-(control|tag)|surrogate-.*|x-accel-.*|expires|pragma|age)$",
);

/** The names in a header that lists some, without any values, in lower case. */
export const namesIn = (header: string | string[] | null | undefined): string[] =>
  String(header ?? "")
    .split(",")
    .flatMap((item) => item.split("=")[0]!.trim().toLowerCase() || []);

/** Whether a header ends at this hop. `connection` is the header that may name more. */
export const isOfConnection = (name: string, connection: string | undefined): boolean =>
  (name !== "content-length" && IS_HOP_BY_HOP.test(name)) || namesIn(connection).includes(name);

export function headersToSend(given: Headers): Record<string, string> {
  const ofConnection = namesIn(given.get("connection"));
  // PHP reads `_` and `.` in a header's name as `-`.
  return Object.fromEntries(
    [...given].filter(([name]) => !NOT_SENT.test(name.replace(/[_.]/g, "-")) && !ofConnection.includes(name)),
  );
}

/** A policy keeps each of WordPress's addresses, where images stay, and gains ours. Its `'self'` meant WordPress. */
const widenPolicy = (policy: string, map: (text: string) => string, origin: string): string =>
  policy.replace(/[^\s;,]+/g, (source) => {
    const other = source === "'self'" ? origin : map(source);
    return other === source ? source : `${source} ${other}`;
  });

/** `map` puts our address in place of WordPress's, whose origin is `origin`. */
export function headersToReturn(
  { headers, download }: WordPressResponse,
  map: (text: string) => string,
  origin: string,
): Answer["headers"] {
  const ofConnection = namesIn(headers.connection);
  // They describe WordPress's bytes, and only a download keeps those.
  const isOfBytes = (name: string): boolean =>
    /^(content-length|etag|last-modified|accept-ranges)$/.test(name);
  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, given]) => {
      const isReturned = isOfBytes(name)
        ? download
        : !NOT_RETURNED.test(name) && !ofConnection.includes(name);
      if (!isReturned || given === undefined) return [];
      const value = String(given);
      return [
        [name, name.startsWith("content-security-policy") ? widenPolicy(value, map, origin) : map(value)],
      ];
    }),
  );
}
