/** Every link of a site that the REST API knows of, for an export. Their pages lead to the rest. */
import { setTimeout as sleep } from "node:timers/promises";
import { PublicError } from "../runtime/errors.ts";
import { closedError } from "../wordpress/page/closure.ts";
import { listAuthors } from "../wordpress/rest/authors.ts";
import {
  keepCatalog,
  listedOf,
  newestFirst,
  parentsOf,
  type Catalog,
  type Listed,
} from "../wordpress/rest/catalog.ts";
import type { Filter } from "../wordpress/rest/filters.ts";
import { listPosts, WHOLE, type Shape } from "../wordpress/rest/posts.ts";
import { ownReader, type List, type Reader } from "../wordpress/rest/reader.ts";
import { loadRelations } from "../wordpress/rest/relations.ts";
import { asId } from "../wordpress/rest/replies.ts";
import { listTerms } from "../wordpress/rest/terms.ts";
import type { Links } from "../wordpress/site/links.ts";
import { isStock, type PostType } from "../wordpress/site/profile.ts";
import type { WordPress } from "../wordpress/wordpress.ts";
import { pagesEndingAt, periodLinks, type ArchivePaths } from "./archive-pages.ts";

export interface LinkBatch {
  /** Paths below the site's base. What their pages show has just been read, so they are cheap now. */
  links: string[];
  /** Paths that the site may or may not have. */
  guesses: string[];
  /** More such paths, which are as cheap now as `links`. */
  archives?: string[];
}

const BATCH = 100;
const RETRY_PAUSE = 3000;
const LISTED: Shape = { fields: ["author", "terms"], embed: [] };

async function* batches<Item>(read: (params: Filter) => Promise<List<Item>>): AsyncGenerator<List<Item>> {
  for (let page = 1; ; page++) {
    const { items, total } = await read({ page, per_page: BATCH, orderby: "id", order: "asc" });
    yield { items, total };
    if (total === undefined ? items.length < BATCH : page * BATCH >= total) return;
  }
}

const pathsOf = (links: Links, items: Array<{ link: string }>): string[] =>
  items.flatMap(({ link }) => links.relative(link) ?? []);

/** First an index of all posts, from which their archives follow. Then the posts, in the order in which archives show them. */
async function* linksOfType(
  reader: () => Reader,
  type: PostType,
  parents: Catalog["parents"],
  paths: ArchivePaths,
): AsyncGenerator<LinkBatch> {
  const { profile, source, links } = reader();
  const start = { stamp: source.cache.stamp, asOf: Date.now() };
  const index: { all: Listed[]; total?: number } = { all: [] };
  for await (const { items, total } of batches((params) => listPosts(reader(), type, params, LISTED))) {
    index.all.push(...listedOf(profile, type, items));
    index.total = total;
  }
  keepCatalog(reader(), type, index, parents, start);
  const sorted = newestFirst(index.all);
  const isBlog = type.slug === "post";
  const pages = isBlog && isStock(profile) ? pagesEndingAt(profile, paths, sorted) : undefined;
  yield { links: [], guesses: type.archive ? [type.archive] : [] };
  for (let from = 0; from < sorted.length; from += BATCH) {
    const some = sorted.slice(from, from + BATCH);
    const include = some.map(({ id }) => id);
    const { items } = await listPosts(reader(), type, { include, per_page: BATCH }, WHOLE);
    await loadRelations(reader(), items);
    yield {
      links: pathsOf(links, items),
      guesses: isBlog ? some.flatMap(({ date }) => periodLinks(profile, date)) : [],
      archives: some.flatMap(() => pages?.next().value ?? []),
    };
  }
}

export async function* allLinks({ source, discovery }: WordPress): AsyncGenerator<LinkBatch> {
  // Nobody waits for an export, so a WordPress that was slow to wake gets a second chance.
  const profile = await discovery.profile().catch(() => sleep(RETRY_PAUSE).then(() => discovery.profile()));
  const { permalinks, closedBecause } = profile;
  if (closedBecause) throw closedError(closedBecause);
  if (!permalinks.isPretty)
    throw new PublicError(
      "This WordPress has plain permalinks, such as /?p=1, which no file can stand for. Choose any other kind under Settings → Permalinks.",
      400,
      "BAD_REQUEST",
    );
  // A reader remembers all that it has loaded.
  const reader = (): Reader => ownReader(source, profile);
  const { links } = reader();
  const parents: Catalog["parents"] = {};
  const paths: ArchivePaths = { terms: new Map(), authors: new Map() };

  for (const taxonomy of profile.taxonomies.filter(({ isViewable, isFailing }) => isViewable && !isFailing))
    for await (const { items } of batches((params) => listTerms(reader(), taxonomy, params, true))) {
      Object.assign((parents[taxonomy.slug] ??= {}), parentsOf(items));
      for (const { id, link, rest } of items) {
        const path = links.relative(link);
        if (path) paths.terms.set(id, { path, parent: asId(rest.parent) });
      }
      const used = items.filter(({ rest }) => rest.count);
      yield { links: [], guesses: pathsOf(links, used) };
    }
  for await (const { items } of batches((params) => listAuthors(reader(), params, true))) {
    for (const { id, link } of items) {
      const path = links.relative(link);
      if (path) paths.authors.set(id, path);
    }
    yield { links: [], guesses: pathsOf(links, items) };
  }
  for (const type of profile.types.filter(
    ({ slug, isViewable, isFailing }) => isViewable && !isFailing && slug !== "attachment",
  ))
    yield* linksOfType(reader, type, parents, paths);
  const feeds = ["/feed/", "/comments/feed/"].map((path) => permalinks.script + path);
  yield {
    links: ["/", ...profile.languages.flatMap(({ url }) => links.relative(url) ?? [])],
    guesses: [
      ...feeds,
      "/robots.txt",
      `${permalinks.script}/wp-sitemap.xml`,
      "/sitemap_index.xml",
      "/sitemap.xml",
    ],
  };
}
