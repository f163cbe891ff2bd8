/** Checks a site that has gone live, at its public address. It only reads. */
import { pathBelow } from "../../../client/links/internal.ts";
import { REPORT_PATH } from "../../../server/pipeline/classify.ts";
import type { Report } from "../../../server/pipeline/report.ts";
import { attribute } from "../../../server/wordpress/markup/html.ts";
import { parsePage } from "../../../server/wordpress/page/page.ts";
import type { Profile } from "../../../server/wordpress/site/profile.ts";

export interface Fault {
  kind:
    | "wordpress"
    | "site"
    | "host"
    | "https"
    | "proxy"
    | "address"
    | "mails"
    | "copy"
    | "links"
    | "purge"
    | "cache";
  what: string;
  wayOut: string;
}

type Found = Array<Fault | false | undefined>;

const PLUGIN = "Install the Frontis plugin, and give it and the server the same key.";
const fault = (kind: Fault["kind"], what: string, wayOut: string): Fault => ({ kind, what, wayOut });

async function get(url: string): Promise<{ status: number; headers: Headers; text: string }> {
  const response = await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(60_000) });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

/** Follows redirects that stay on the site, as from the home to a language's. */
async function getOnSite(site: string, url: string, hops = 3): ReturnType<typeof get> {
  const reply = await get(url);
  const next = reply.headers.has("location") && new URL(reply.headers.get("location")!, url).href;
  return next && hops && pathBelow(next, site) ? getOnSite(site, next, hops - 1) : reply;
}

function ofRequest(site: URL, report: Report): Found {
  const seen = new URL(report.origin);
  const isLoopback = /^(localhost|127\.|\[::1\])/.test(site.hostname);
  return [
    seen.host !== site.host &&
      fault(
        "host",
        `The server is asked for ${seen.host}, and not for ${site.host}`,
        "Have the proxy pass Host on, or send X-Forwarded-Host and declare it in FRONTITY_TRUST_PROXY.",
      ),
    site.protocol === "http:" &&
      !isLoopback &&
      fault(
        "https",
        "The site is served without HTTPS",
        "Put a proxy or a CDN with a certificate before the server.",
      ),
    seen.protocol !== site.protocol &&
      fault(
        "https",
        `The server takes the request for ${seen.protocol}//`,
        "Have the proxy send X-Forwarded-Proto, and declare it in FRONTITY_TRUST_PROXY.",
      ),
    report.hasUndeclaredProxy &&
      fault(
        "proxy",
        `A proxy stands before the server, so all visitors seem to come from ${report.address}`,
        "Set FRONTITY_TRUST_PROXY to the number of proxies.",
      ),
  ];
}

function ofWordPress(
  site: string,
  { wordpress, address, isAtWordPressAddress }: Report,
  profile?: Profile,
): Found {
  if (!wordpress)
    return [
      fault(
        "wordpress",
        "The live server does not reach WordPress",
        "Its log has the cause. Check FRONTITY_SOURCE_URL and FRONTITY_SOURCE_ADDRESS there.",
      ),
    ];
  const { plugin } = wordpress;
  if (plugin && !plugin.hasKey)
    return [
      fault(
        "purge",
        "The plugin and the server have different keys, so there are no purges or previews, and WordPress does not see visitors' addresses",
        "Set FRONTITY_PREVIEW_AUTH_KEY to the plugin's key.",
      ),
    ];
  const mails = plugin?.mailsLeadTo ?? (profile && `${profile.siteUrl}/`);
  return [
    plugin &&
      plugin.address !== address &&
      fault(
        "address",
        `WordPress sees a visitor from ${address} as ${plugin.address}`,
        "Look for a plugin or a setting of the host that rewrites REMOTE_ADDR.",
      ),
    !plugin && !isAtWordPressAddress && fault("address", "WordPress sees all visitors as the server", PLUGIN),
    mails !== undefined &&
      new URL(mails).origin !== new URL(site).origin &&
      fault(
        "mails",
        `Links in WordPress's mails lead to ${mails}`,
        plugin
          ? `Set the plugin's server to ${site}.`
          : `${PLUGIN} Or take over WordPress's address, with FRONTITY_SOURCE_ADDRESS.`,
      ),
    plugin &&
      !plugin.reachesServer &&
      fault(
        "purge",
        "WordPress does not get through to the server, so its purges are lost",
        "Tools → Site Health in WordPress has the cause.",
      ),
  ];
}

async function ofSecondCopy(site: string, { frontEnd }: Profile): Promise<Found> {
  if (!frontEnd || new URL(frontEnd).origin === new URL(site).origin) return [];
  const { status, headers, text } = await getOnSite(frontEnd, `${frontEnd}/`);
  const robots = parsePage(frontEnd, text).elements.find((one) => attribute(one, "name") === "robots");
  const isHidden = /noindex/.test(`${headers.get("x-robots-tag")} ${robots && attribute(robots, "content")}`);
  return [
    status === 200 &&
      !isHidden &&
      fault(
        "copy",
        `Search engines may index a second copy at ${frontEnd}`,
        "Install the Frontis plugin and set its server. It hides that copy, or redirects it.",
      ),
  ];
}

async function ofPages(site: string): Promise<Found> {
  const replies = [];
  // A page that sets a cookie is shared from its third visit on.
  for (let visits = 0; visits < 3; visits++) replies.push(await getOnSite(site, `${site}/`));
  const { status, headers, text } = replies.at(-1)!;
  if (status !== 200)
    return [
      fault("site", `The home page answers ${status}`, "Read the server's log, and run `frontis info`."),
    ];
  const canonical = parsePage(site, text).elements.find((one) => attribute(one, "rel") === "canonical");
  const robots = (await get(`${new URL(site).origin}/robots.txt`)).text;
  const sitemaps = Array.from(robots.matchAll(/^sitemap:\s*(\S+)/gim), ([, url]) => url!);
  const own = sitemaps.find((url) => pathBelow(url, site));
  const index = own ? await getOnSite(site, own) : undefined;
  const listed = Array.from(
    index?.text.matchAll(/<loc>(?:<!\[CDATA\[)?\s*([^<\]\s]+)/g) ?? [],
    ([, url]) => url!,
  );
  const isElsewhere = (url?: string): boolean => Boolean(url) && !new URL(url!, site).href.startsWith(site);
  const stray = [canonical && attribute(canonical, "href"), ...sitemaps, ...listed].find(isElsewhere);
  const isCached = headers.get("server-timing")?.includes("desc=hit") || Number(headers.get("age")) > 0;
  return [
    stray !== undefined &&
      fault(
        "links",
        `A canonical link or a sitemap names ${stray}`,
        `Set FRONTITY_SITE_URL to ${site} on the server.`,
      ),
    index &&
      index.status !== 200 &&
      fault(
        "links",
        `The sitemap ${own} answers ${index.status}`,
        "Open it on WordPress, and check the plugin that makes it.",
      ),
    !isCached &&
      fault(
        "cache",
        "The home page does not come from the cache",
        "Check that FRONTITY_CACHE_TTL is not 0, and whether a plugin marks the page as private or no-cache.",
      ),
  ];
}

/** `site` has no trailing slash. `profile` is absent if WordPress could not be reached from here. */
export async function checkLive(site: string, profile?: Profile): Promise<Fault[]> {
  const reply = await get(site + REPORT_PATH).catch((error: Error) => error);
  if (reply instanceof Error) {
    const code = String(Object(reply.cause).code ?? reply.message);
    const wayOut = /CERT|SIGNATURE/.test(code)
      ? "Give the proxy before the server a valid certificate for that name."
      : "Check that the domain leads to the server, and that the server runs.";
    return [fault("site", `${site} cannot be reached (${code})`, wayOut)];
  }
  if (reply.status !== 200 || !reply.headers.has("x-request-id") || !reply.text.startsWith('{"version":1'))
    return [
      fault(
        "site",
        `${site} is not served by this version of Frontis (status ${reply.status})`,
        "Point the domain at the server, wait until that has spread, and deploy the current build.",
      ),
    ];
  const report: Report = JSON.parse(reply.text);
  const found = [
    ...ofRequest(new URL(site), report),
    ...ofWordPress(site, report, profile),
    ...(profile ? await ofSecondCopy(site, profile) : []),
    ...(await ofPages(site)),
  ];
  return found.filter((one) => one !== false && one !== undefined);
}
