/** One of WordPress's pages with all that is in it, as a stranger gets it, for a site that keeps its WordPress theme. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { unpolledUntil } from "../../cache/lifetimes.ts";
import { PublicError } from "../../runtime/errors.ts";
import { type VisitorsRequest, requestFor } from "../gateway/fetch.ts";
import type { Reader } from "../rest/reader.ts";
import { hasRules } from "../site/profile.ts";
import { tagOf, TERM_LISTS, USERS } from "../site/tags.ts";
import type { WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import { notJsonError } from "../transport/json.ts";
import { referenceOf, askByHead, pageSourceOf } from "./front-end.ts";
import { contentShowsOthers, tagsOfWholePage, expiryOf } from "./page-tags.ts";
import { verdictOf, isAboutLink } from "./verdict.ts";

export const noFrontEnd = (): PublicError =>
  new PublicError(
    "WordPress does not show its pages.",
    503,
    "WORDPRESS_UNAVAILABLE",
    "frontis/wordpress-theme serves WordPress's own pages, and its front end is switched off. Switch it on, or use a React theme.",
  );

/** Whether WordPress has named a link as that of some content. Any other may work only once. */
export const isNamedLink = ({ profile, source }: Reader, link: string): boolean =>
  link === "/" || Object.hasOwn(profile.known, link) || source.learned.has(link);

/** Notes in the reader which changes show in a page. */
export function noteDependencies(reader: Reader, link: string, reply: WordPressResponse): void {
  const { profile, source, cacheability } = reader;
  const verdict = verdictOf(reply);
  const html = verdict.isPage ? reply.body.toString("latin1") : "";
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
}

/** A redirect rule matches a link only as it is, without the parameter that passes a host's cache. */
async function withRules(reader: Reader, link: string, reply: WordPressResponse): Promise<WordPressResponse> {
  const { profile } = reader;
  const mayHaveRule =
    profile.plugins.length > 0 &&
    (reply.status === 404 || hasRules({ ...profile, pages: { ...profile.pages, hasOwnHead: false } }));
  const ruled = mayHaveRule ? await askByHead(reader, link) : undefined;
  if (!ruled || ruled.status === reply.status || !(ruled.location || ruled.isRule || ruled.status === 410))
    return reply;
  return {
    ...reply,
    status: ruled.status,
    headers: { ...reply.headers, location: ruled.location },
    body: reply.status === 404 ? reply.body : Buffer.alloc(0),
  };
}

/**
 * Sends a stranger's request, and notes in the reader how far the reply may be shared. `wasShown` says that the link has given a
 * page before: that page has changed then, and a cache of the host's may not know.
 */
export async function readAsStranger(
  reader: Reader,
  given: VisitorsRequest,
  wasShown: boolean,
): Promise<WordPressResponse> {
  const { profile, source, cacheability } = reader;
  const link = given.path + given.query;
  const request = requestFor(reader.gateway, given);
  // In embedded mode, the host's cache has our own page under the link.
  const isFresh = wasShown || profile.isEmbedded || (source.cache.stamp > 0 && isNamedLink(reader, link));
  const read = await reader.spend(() =>
    source.api.transport.read({
      ...request,
      url: isFresh ? pastHostCache(request.url) : request.url,
      headers: { ...request.headers, ...pageSourceOf(reader).headers },
    }),
  );
  const reply = isFresh ? await withRules(reader, link, read) : read;
  const verdict = verdictOf(reply);
  if (!isAboutLink(verdict) && !reply.download) {
    if (verdict.status >= 429) throw notJsonError(reply);
    // A refusal that is not WordPress's own may be a firewall's, for which the last copy is the better answer.
    cacheability.restrict(/\/wp-|wp-die/.test(reply.body.toString()) ? "private" : "failure");
  }
  // Our plugin marks its pages as private there, only to keep them out of the host's cache.
  else if (!profile.isEmbedded && !source.sharing.isShared(link, reply)) cacheability.restrict("private");
  noteDependencies(reader, link, reply);
  return reply;
}
