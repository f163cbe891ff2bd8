/** Every link of a site that the REST API knows of, for an export. Their pages lead to the rest. */
import { setTimeout as sleep } from "node:timers/promises";
import { PublicError } from "../runtime/errors.ts";
import type { Permalinks } from "../wordpress/discovery/profile.ts";
import { ownReader, type List, type Reader } from "../wordpress/reader.ts";
import { listAuthors } from "../wordpress/rest/authors.ts";
import type { Filter } from "../wordpress/rest/filters.ts";
import { listPosts, WHOLE } from "../wordpress/rest/posts.ts";
import { loadRelations } from "../wordpress/rest/relations.ts";
import { asText } from "../wordpress/rest/replies.ts";
import { listTerms } from "../wordpress/rest/terms.ts";
import type { WordPress } from "../wordpress/wordpress.ts";

export interface LinkBatch {
  /** Paths below the site's base. What their pages show has just been read, so they are cheap now. */
  links: string[];
  /** Paths that the site may or may not have. */
  guesses: string[];
}

const BATCH = 100;
const RETRY_PAUSE = 3000;

async function* batches<Item>(read: (params: Filter) => Promise<List<Item>>): AsyncGenerator<Item[]> {
  for (let page = 1; ; page++) {
    const { items, total } = await read({ page, per_page: BATCH, orderby: "id", order: "asc" });
    yield items;
    if (total === undefined ? items.length < BATCH : page * BATCH >= total) return;
  }
}

function periodLinks({ front, hasTrailingSlash }: Permalinks, date: string, hasIds: boolean): string[] {
  const [year, month, day] = date.slice(0, 10).split("-");
  // WordPress moves dates aside where they could be taken for a post's id.
  const start = hasIds ? `${front}date/` : front;
  return [[year], [year, month], [year, month, day]].map(
    (parts) => start + parts.join("/") + (hasTrailingSlash ? "/" : ""),
  );
}

export async function* allLinks(wordpress: WordPress): AsyncGenerator<LinkBatch> {
  // Nobody waits for an export, so a WordPress that was slow to wake gets a second chance.
  const profile = await wordpress.profile().catch(() => sleep(RETRY_PAUSE).then(() => wordpress.profile()));
  const { permalinks } = profile;
  if (!permalinks.isPretty)
    throw new PublicError(
      "This WordPress has plain permalinks, such as /?p=1, which no file can stand for. Choose any other kind under Settings → Permalinks.",
      400,
      "BAD_REQUEST",
    );
  // A reader remembers all that it has loaded.
  const reader = (): Reader => ownReader(wordpress, profile);
  const { links } = reader();
  const paths = (items: Array<{ link: string }>): string[] =>
    items.flatMap(({ link }) => links.relative(link) ?? []);
  const hasIds = profile.types.find(({ slug }) => slug === "post")?.shape?.by === "id";

  for (const taxonomy of profile.taxonomies.filter(({ isViewable }) => isViewable))
    for await (const terms of batches((params) => listTerms(reader(), taxonomy, params, true)))
      yield { links: [], guesses: paths(terms.filter(({ rest }) => rest.count)) };
  for await (const authors of batches((params) => listAuthors(reader(), params, true)))
    yield { links: [], guesses: paths(authors) };
  for (const type of profile.types.filter(({ slug, isViewable }) => isViewable && slug !== "attachment"))
    for await (const posts of batches((params) => listPosts(reader(), type, params, WHOLE))) {
      await loadRelations(reader(), posts);
      const dates = type.slug === "post" ? posts.map(({ rest }) => asText(rest.date)) : [];
      yield {
        links: paths(posts),
        guesses: [type.archive ?? [], ...dates.map((date) => periodLinks(permalinks, date, hasIds))].flat(),
      };
    }
  const feeds = ["/feed/", "/comments/feed/"].map((path) => permalinks.script + path);
  yield {
    links: ["/", ...paths(profile.languages.map(({ url }) => ({ link: url })))],
    guesses: [
      ...feeds,
      "/robots.txt",
      `${permalinks.script}/wp-sitemap.xml`,
      "/sitemap_index.xml",
      "/sitemap.xml",
    ],
  };
}
