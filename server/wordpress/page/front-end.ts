/** Reads WordPress's front end, as an anonymous visitor. It judges what a link means, and shows what REST does not. */
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { ANY_CHANGE } from "../../cache/cdn.ts";
import type { Made } from "../../cache/entry.ts";
import { unpolledUntil } from "../../cache/lifetimes.ts";
import { WordPressError } from "../../runtime/errors.ts";
import { logError } from "../../runtime/log.ts";
import type { Reader } from "../rest/reader.ts";
import type { Reference } from "../site/profile.ts";
import { LINKS, MENUS, tagOf, TERM_LISTS, USERS } from "../site/tags.ts";
import type { WordPressRequest, WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache, withoutMark } from "../transport/host-cache.ts";
import { notJsonError } from "../transport/json.ts";
import { signToken } from "../transport/tokens.ts";
import { contentShowsOthers, expiryOf } from "./page-tags.ts";
import { parsePage, type Page } from "./page.ts";
import { canAskPlugin, pageRequest, throughPlugin, type PageSource } from "./requests.ts";
import { isAboutLink, verdictOf, type Verdict } from "./verdict.ts";
import { isPagePath } from "../gateway/paths.ts";
import { isPrivate } from "../gateway/sharing.ts";

interface Shown extends Verdict {
  url: string;
  robots?: string;
  zipped: Buffer;
  /** Whether it was asked for under a new address, past any cache of the host's. A redirect rule may not match that. */
  isFresh?: boolean;
  /** Whether WordPress makes it for each visitor. */
  isPrivate?: boolean;
}

export interface PageOptions {
  /** Whether it is read although the settings say `readPages: "never"`. */
  isNeeded?: boolean;
  /** Whether a copy from the host's cache will not do. */
  isFresh?: boolean;
  /** Whether a visitor chose the link's query, which can vary without end. Its page is kept only briefly. */
  isMinor?: boolean;
}

const SLOW_SPELL = 30_000;
/** An answer that lacks what such a page would have given is made again this soon. */
const RETRY_TIME = 5000;

export const pageSourceOf = ({ profile, pageHeaders: headers, source }: Reader): PageSource => ({
  ...profile,
  headers: {
    ...headers,
    ...(source.hints.blocks?.length && { "x-frontis-blocks": source.hints.blocks.join() }),
  },
  key: source.config.previewAuthKey,
});

function madeOf<Value extends Verdict>(
  reader: Reader,
  value: Value,
  size: number,
  isWhole: boolean,
): Made<Value> {
  const reference = value.status === 200 && value.route ? referenceOf(reader, value.route) : undefined;
  const own =
    reference &&
    { post: isWhole ? tagOf.post : tagOf.name, term: tagOf.term, author: tagOf.user }[reference.kind](
      reference.id,
    );
  const isPost = reference?.kind === "post";
  return {
    value,
    size,
    kind: !isAboutLink(value) ? "failure" : reference && isWhole ? "content" : "minor",
    tags: [...(own ? [own] : []), ...(isPost ? [tagOf.type(reference.of)] : [isWhole ? ANY_CHANGE : LINKS])],
    // A plugin's rules change without a sign.
    freshUntil: value.status === 200 ? undefined : unpolledUntil(reader.source.config),
  };
}

function unlessFault(response: WordPressResponse): WordPressResponse {
  if (response.status >= 500 || response.status === 429) throw notJsonError(response);
  return response;
}

const send = async (reader: Reader, request: WordPressRequest): Promise<WordPressResponse> =>
  unlessFault(await reader.source.api.transport.read(request));

const keyOf = (link: string, { headers }: WordPressRequest, isFresh = false): string =>
  `${headers?.["x-frontis-page"] ? "PAGE" : isFresh ? "FRESH" : "GET"} ${link}`;

function shownIn(
  reader: Reader,
  link: string,
  response: WordPressResponse,
  { isFresh, isMinor }: PageOptions,
): Made<Shown> {
  const verdict = verdictOf(response);
  const text = verdict.isPage ? withoutMark(response.body.toString()) : "";
  const zipped = Buffer.from(gzipSync(text, { level: 3 }));
  const robots = response.headers["x-robots-tag"]?.toString();
  const shown: Shown = { ...verdict, url: reader.profile.home + link, robots, zipped, isFresh };
  const made = madeOf(reader, shown, zipped.length + 1000, true);
  // Other posts may be in its content, and its head may name its translations.
  const showsMore = contentShowsOthers(text) || reader.profile.languages.length > 1;
  return {
    ...made,
    freshUntil: made.freshUntil ?? expiryOf(reader.profile, text),
    ...(isMinor &&
      made.kind === "content" && { kind: "minor", freshUntil: unpolledUntil(reader.source.config) }),
    tags: [...made.tags!, tagOf.page(link), TERM_LISTS, USERS, MENUS, ...(showsMore ? [ANY_CHANGE] : [])],
  };
}

/** What WordPress has answered the visitor's own request with. No cache of replies keeps it. */
const shownToVisitor = (reader: Reader, link: string, reply: Promise<WordPressResponse>): Promise<Shown> =>
  reader.once(reply, async () => {
    const made = shownIn(reader, link, unlessFault(await reply), { isFresh: true });
    reader.cacheability.dependOn(made);
    reader.cacheability.restrict(made.kind);
    return made.value;
  });

function shownAt(
  reader: Reader,
  link: string,
  request: WordPressRequest,
  { isFresh: wantsFresh, isMinor }: PageOptions = {},
): Promise<Shown> {
  const { ownRequest, profile } = reader;
  if (ownRequest?.reply && ownRequest.link === link) return shownToVisitor(reader, link, ownRequest.reply);
  return reader.cached<Shown>(keyOf(link, request, wantsFresh), async (previous, isWanted) => {
    // A page that is read again has changed, and the host's cache may not know. In embedded mode, that cache has
    // our own page under the link, or is waiting for it just now.
    const isFresh = wantsFresh || previous?.value.status === 200 || profile.isEmbedded === true;
    const response = await send(reader, {
      ...request,
      url: isFresh ? pastHostCache(request.url) : request.url,
      isWanted,
    });
    const made = shownIn(reader, link, response, { isFresh, isMinor });
    made.value.isPrivate = isPrivate(response) && !profile.isEmbedded && !request.headers?.["x-frontis-page"];
    return made;
  });
}

/** The page that WordPress shows for a preview's token, which only our plugin can give. `inTheme` asks for the theme's whole page. */
export function readPreview(reader: Reader, token: string, inTheme = false): Promise<WordPressResponse> {
  const source = pageSourceOf(reader);
  const headers = { ...source.headers, ...(inTheme && { "x-frontis-in-theme": "1" }) };
  return reader.spend(() => reader.source.api.transport.read(throughPlugin({ ...source, headers }, token)));
}

/** Undefined if the front end is switched off, or may not be asked about this link. */
export async function askFrontEnd(reader: Reader, link: string): Promise<Verdict | undefined> {
  const { frontEnd, askMethod, pages } = reader.profile;
  if (!frontEnd || !isPagePath(link.split("?")[0]!)) return undefined;
  if (reader.ownRequest?.reply && reader.ownRequest.link === link)
    return shownToVisitor(reader, link, reader.ownRequest.reply);
  const request = {
    ...pageRequest({ ...pageSourceOf(reader), isFrontEndBlank: false }, link)!,
    lane: "guess" as const,
  };
  // Where the page is read for its head anyway, one request does for both.
  if (askMethod === "GET" || (pages.hasOwnHead && !pages.restHead)) {
    const shown = await shownAt(reader, link, request);
    if (!shown.isFresh || (shown.status === 200 && !reader.profile.plugins.length)) return shown;
  }
  return askByHead(reader, link);
}

/** The front end's verdict on a link as it is, without its page. */
export function askByHead(reader: Reader, link: string): Promise<Verdict> {
  const { frontEnd, askMethod } = reader.profile;
  const request = { url: frontEnd + link, headers: reader.pageHeaders, lane: "guess" as const };
  return reader.cached(`HEAD ${link}`, async (_, isWanted) => {
    const url = reader.profile.isEmbedded ? pastHostCache(request.url) : request.url;
    const response = await send(reader, { ...request, url, method: askMethod, isWanted });
    return madeOf(reader, verdictOf(response), 400, false);
  });
}

/** What plugins' rules say of a link that may not be put to the front end as it is. Undefined without our plugin. */
export async function askRules(reader: Reader, link: string): Promise<Verdict | undefined> {
  const source = pageSourceOf(reader);
  if (!source.frontEnd || !canAskPlugin(source)) return undefined;
  return reader.cached(`RULES ${link}`, async () => {
    const response = await send(reader, {
      ...throughPlugin(source, signToken(source.key!, "page", { link })),
      method: "HEAD",
    });
    const made = madeOf(reader, verdictOf({ ...response, url: source.frontEnd + link }), 400, false);
    return { ...made, kind: "minor" };
  });
}

const requestFor = (reader: Reader, link: string): WordPressRequest | undefined =>
  isPagePath(link.split("?")[0]!) ? pageRequest(pageSourceOf(reader), link) : undefined;

/** The page at a link, read once for all its uses. Undefined if the site shows none there. */
export async function readPage(
  reader: Reader,
  link: string,
  { isNeeded = false, isFresh = false, isMinor }: PageOptions = {},
): Promise<Page | undefined> {
  if (reader.source.hints.readPages === "never" && !isNeeded) return undefined;
  return reader.once(`page ${link} ${isFresh}`, async () => {
    const request = requestFor(reader, link);
    const shown = request && (await shownAt(reader, link, request, { isFresh, isMinor }));
    if (!shown || !shown.isPage) return undefined;
    const personal = shown.isPrivate && reader.profile.plugins.length > 0 && reader.asCookieHolder();
    if (personal) {
      const own = await readPage(personal, link, { isNeeded, isFresh: true });
      return own && { ...own, isPersonal: true };
    }
    if (!isAboutLink(shown)) throw refusedBy(shown);
    return shown.location
      ? undefined
      : {
          ...parsePage(shown.url, gunzipSync(shown.zipped).toString(), shown.robots),
          isFresh: shown.isFresh,
        };
  });
}

/** Puts the page at a link in the cache, unless someone is doing so already. */
export async function preparePage(reader: Reader, link: string): Promise<void> {
  const request = reader.source.hints.readPages !== "never" && requestFor(reader, link);
  if (!request || reader.isUnderWay(keyOf(link, request))) return;
  const shown = await shownAt(reader, link, request);
  if (!isAboutLink(shown)) throw refusedBy(shown);
}

export const refusedBy = ({ status }: Verdict): WordPressError =>
  new WordPressError(
    `refused to show a page (status ${status})`,
    "The front end",
    "Let this server's address reach it.",
    "refused",
  );

const SLOW = "slow front end";

/** Whether a page has lately taken longer than a visitor waits. */
export const isFrontEndSlow = (reader: Reader): boolean =>
  (reader.recallNote<number>(SLOW) ?? 0) > Date.now();

/** The same as `readPage`, for what the REST API can stand in for: a front end that is slow or fails gives nothing. */
export function pageIfQuick(reader: Reader, link: string, options?: PageOptions): Promise<Page | undefined> {
  return reader.once(`quick ${link} ${options?.isFresh}`, async () => {
    // A page that comes too late is still read, for the next visitor.
    const patience = reader.source.config.sourcePatience * 1000;
    const wait = isFrontEndSlow(reader) ? 50 : patience;
    const began = Date.now();
    const reading = readPage(reader, link, options).then(
      (page) => {
        if (Date.now() - began < patience && Date.now() - began > wait) reader.keepNote(SLOW, 0);
        return page;
      },
      (error) => (logError(reader.log, error), "missed" as const),
    );
    const timer = new AbortController();
    const late = sleep(wait, "late" as const, { signal: timer.signal }).catch(() => undefined);
    const page = await Promise.race([reading, late]).finally(() => timer.abort());
    if (typeof page !== "string") return page;
    if (page === "late" && wait === patience) reader.keepNote(SLOW, Date.now() + SLOW_SPELL);
    const lacking = tagOf.lacking(link);
    reader.cacheability.dependOn({ tags: [lacking], freshUntil: Date.now() + RETRY_TIME });
    // With no cache, or for one visitor, nothing plainer is kept that would have to be replaced.
    if (page === "late" && reader.source.config.cacheTtl !== 0 && !reader.identity)
      void reading.then((read) => (read === "missed" ? undefined : reader.source.cache.purge([lacking])));
    return undefined;
  });
}

/** The entity that a REST route names, if it belongs to a collection that is known. */
export function referenceOf({ profile }: Reader, route: string): Reference | undefined {
  const [, collection = "", id] = /^(.*)\/(\d+)$/.exec(route) ?? [];
  const type = profile.types.find((one) => collection.endsWith(one.route));
  const taxonomy = profile.taxonomies.find((one) => collection.endsWith(one.route));
  if (type) return { kind: "post", of: type.slug, id: Number(id) };
  if (taxonomy) return { kind: "term", of: taxonomy.slug, id: Number(id) };
  return collection.endsWith("/wp/v2/users") ? { kind: "author", of: "", id: Number(id) } : undefined;
}

/** Sends a visitor's own request for a page. A stranger's goes with the headers of any public read. */
export const readAsVisitor = (
  reader: Reader,
  request: WordPressRequest,
  isPersonal: boolean,
): Promise<WordPressResponse> =>
  reader.spend(() =>
    reader.source.api.transport.read({
      ...request,
      headers: { ...request.headers, ...(!isPersonal && pageSourceOf(reader).headers) },
    }),
  );
