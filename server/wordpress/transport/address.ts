const WP_COM_API = /^https?:\/\/public-api\.wordpress\.com\/wp\/v2\/sites\/([^/?#]+)/i;

export interface Address {
  /** The site's address without a trailing slash. Without a scheme there are two, the likelier first. */
  bases: string[];
  /** Credentials that were typed into the address, as an Authorization header. */
  authorization?: string;
  isWpCom: boolean;
}

const isLocal = (hostname: string): boolean =>
  /^(localhost|[\d.]+|\[.*\]|[^.]+)$|\.(localhost|local|test)$/.test(hostname);

/** Reads a site's address as people type or paste it. */
export function readAddress(typed: string): Address {
  const text = typed.replace(/^[\s\uFEFF"'<]+|[\s"'>]+$/g, "");
  const wpComSite = WP_COM_API.exec(text)?.[1];
  const hasScheme = !wpComSite && /^[a-z][a-z\d+.-]*:\/\//i.test(text);
  const url = URL.parse(hasScheme ? text : `http://${wpComSite ?? text.replace(/^\/\//, "")}`);
  if (!url || !/^https?:$/.test(url.protocol) || !/^([\w-]+\.?)+$|^\[/.test(url.hostname))
    throw new Error(
      `"${text.replace(/\/\/.*@/, "//")}" is not the address of a site. Give one such as https://example.com.`,
    );

  const rawPath = url.pathname
    .replace(/\/(wp-json|wp-admin|wp-login\.php|index\.php)(\/.*)?$/i, "")
    .replace(/\/+$/, "");
  // A path is case-sensitive, unless the whole address was typed in capitals.
  const path =
    text === text.toUpperCase() && /[A-Z]/.test(text.replace(url.pathname, ""))
      ? rawPath.toLowerCase()
      : rawPath;
  const schemes = hasScheme
    ? [url.protocol]
    : isLocal(url.hostname)
      ? ["http:", "https:"]
      : ["https:", "http:"];
  const login =
    url.username && Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
  return {
    bases: schemes.map((scheme) => new URL(`${scheme}//${url.host}`).origin + path),
    authorization: login ? `Basic ${login}` : undefined,
    isWpCom: Boolean(wpComSite) || url.hostname.endsWith(".wordpress.com"),
  };
}

/** Whether two addresses name one site, but for the scheme, the port or `www`. */
export function isSameSite(a: URL, b: URL): boolean {
  const bare = ({ hostname }: URL): string =>
    hostname.replace(/^www\./, "").replace(/^localhost$/, "127.0.0.1");
  return /^https?:$/.test(a.protocol) && bare(a) === bare(b);
}

/** Whether a site could be hosted by WordPress.com, and so whether it is worth asking there. */
export const couldBeHosted = (base: string): boolean =>
  !isLocal(new URL(base).hostname) && !new URL(base).port;
