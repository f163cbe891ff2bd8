/** One of WordPress's pages with all that is in it, for a site that keeps its WordPress theme. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { unpolledUntil } from "../../cache/lifetimes.ts";
import { PublicError } from "../../runtime/errors.ts";
import type { Reader } from "../rest/reader.ts";
import { hasRules } from "../site/profile.ts";
import { tagOf, TERM_LISTS, USERS } from "../site/tags.ts";
import type { WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache, withoutMark } from "../transport/host-cache.ts";
import { notJsonError } from "../transport/json.ts";
import { askByHead, pageSourceOf, referenceOf } from "./front-end.ts";
import { contentShowsOthers, expiryOf, tagsOfWholePage } from "./page-tags.ts";
import { isAboutLink, verdictOf } from "./verdict.ts";

const noFrontEnd = (): PublicError =>
  new PublicError(
    "WordPress does not show its pages.",
    503,
    "WORDPRESS_UNAVAILABLE",
    "frontis/wordpress-theme serves WordPress's own pages, and its front end is switched off. Switch it on, or use a React theme.",
  );

/** Notes in the reader which changes show in the page. Throws unless the answer is WordPress's own word on the link. */
export async function readWholePage(
  reader: Reader,
  link: string,
  isWanted: () => boolean,
): Promise<WordPressResponse> {
  const { profile, source, cacheability } = reader;
  if (!profile.frontEnd || profile.isFrontEndBlank) throw noFrontEnd();
  const isKnown = link === "/" || Object.hasOwn(profile.known, link) || source.learned.has(link);
  const request = {
    url: pastHostCache(profile.frontEnd + link),
    headers: pageSourceOf(reader).headers,
    lane: isKnown ? "page" : "guess",
    isWanted,
  } as const;
  const read = await reader.spend(() => source.api.transport.read(request));
  const verdict = verdictOf(read);

  // A redirect rule matches the link only as it is, without our parameter.
  const mayHaveRule =
    profile.plugins.length > 0 &&
    (verdict.status === 404 || hasRules({ ...profile, pages: { ...profile.pages, hasOwnHead: false } }));
  const ruled = mayHaveRule ? await askByHead(reader, link) : undefined;
  if (ruled && ruled.status !== verdict.status && (ruled.location || ruled.isRule || ruled.status === 410))
    return {
      ...read,
      status: ruled.status,
      headers: { ...read.headers, location: ruled.location },
      body: verdict.status === 404 ? read.body : Buffer.alloc(0),
    };

  if (!isAboutLink(verdict)) {
    if (verdict.status >= 429 || !/\/wp-|wp-die/.test(read.body.toString())) throw notJsonError(read);
    cacheability.restrict("private");
  }
  const html = verdict.isPage ? withoutMark(read.body.toString()) : "";
  const shown = verdict.route ? referenceOf(reader, verdict.route) : undefined;

  const own =
    shown?.kind === "post" && !contentShowsOthers(html)
      ? [tagOf.post(shown.id), tagOf.type(shown.of)]
      : /<body[^>]*\b(archive|blog|error404)\b/.test(html)
        ? []
        : [ANY_CHANGE];
  cacheability.dependOn({
    tags: [
      ...own,
      tagOf.page(link),
      TERM_LISTS,
      USERS,
      ...tagsOfWholePage(html, shown),
      ...(own.length ? [] : profile.types.map(({ slug }) => tagOf.type(slug))),
    ],
    freshUntil: verdict.status === 200 ? expiryOf(profile, html) : unpolledUntil(source.config),
  });
  return {
    ...read,
    headers: { ...read.headers, location: verdict.location },
    body: verdict.isPage ? Buffer.from(html) : read.body,
  };
}
