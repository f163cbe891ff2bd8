import { pathBelow } from "../../client/links/internal.ts";
import { parseExact } from "../../client/links/parse.ts";
import { Context } from "../context/context.ts";

/** Pages that a package leaves to WordPress's own theme, such as a checkout, and that are still served on this site. */
async function linksOf(context: Context): Promise<string[]> {
  const { site, own, visitor, log } = context;
  const reader = await context.open();
  return reader.lasting(`whole pages ${site.key}`, async () => {
    // What this reads has no part in the answer to the request that happened to need it first.
    const anyone = new Context(site, own, { ...visitor, identity: undefined }, { log, cookies: [] });
    const urls = (await Promise.all(site.wordpressPages.map((list) => list(anyone)))).flat();
    return { value: urls.flatMap((url) => reader.links.relative(url) ?? []), size: 1000, kind: "content" };
  });
}

/** `link` is below the site's base. */
export async function isWholePageLink(context: Context, link: string): Promise<boolean> {
  const { wordpress, wordpressPages, forwards } = context.site;
  if (!wordpress || !wordpressPages.length || !forwards) return false;
  const asked = parseExact(link);
  return (await linksOf(context).catch(() => [])).some((one) => {
    const { route, query } = parseExact(one);
    const pairs = Object.entries(query);
    return pairs.length
      ? asked.route === route && pairs.every(([name, value]) => asked.query[name] === value)
      : route !== "/" && pathBelow(asked.route, route) !== undefined;
  });
}
