import { COUNTS, tagOf } from "../site/tags.ts";
import type { Filter } from "./filters.ts";
import { learn } from "./learn.ts";
import { byId, bySlug, isGone, recall } from "./loaders.ts";
import type { Dated, List, Reader } from "./reader.ts";
import { toAuthor, type Author } from "./replies.ts";

const BRIEF = "id,name,slug,link,url,description,avatar_urls";

const tagsOf = (author: Author | undefined, id: number): string[] => [
  tagOf.user(id),
  ...(author ? [] : [tagOf.userPosts(id)]),
];

export function keepAuthor(reader: Reader, author: Author, size: number, from: Dated): void {
  const key = `user ${author.id}`;
  learn(reader, author.link, { kind: "author", of: "", id: author.id });
  if (author.isWhole || !reader.peek(key)) reader.keep(key, author, tagsOf(author, author.id), size, from);
}

/** Security plugins and firewalls close this route in every way, which leaves a site with no public authors. */
export async function listAuthors(reader: Reader, params: Filter, isWhole: boolean): Promise<List<Author>> {
  const { api, closed } = reader.profile;
  if (closed.includes("/wp/v2/users")) return { items: [], total: 0 };
  return reader.list(
    "/wp/v2/users",
    {
      ...params,
      has_published_posts: api.needsCredentials || undefined,
      _fields: isWhole ? undefined : BRIEF,
    },
    (one) => toAuthor(one, isWhole),
    {
      tags: params.include
        ? [params.include].flat().flatMap((id) => tagsOf(undefined, Number(id)))
        : [COUNTS],
      tagsOf: (author) => tagsOf(author, author.id),
      mayRefuse: isGone,
      isBatch: Boolean(params.include),
      onRead: (items, size, from) => items.forEach((author) => keepAuthor(reader, author, size, from)),
    },
  );
}

export async function loadAuthor(reader: Reader, id: number, isWhole = false): Promise<Author | null> {
  return (
    recall<Author>(reader, `user ${id}`, (author) => author.isWhole || !isWhole) ??
    byId(reader, {
      key: `users ${isWhole}`,
      read: (params) => listAuthors(reader, params, isWhole),
      tagsOf,
    }).load(id)
  );
}

export const authorsWithSlug = (reader: Reader, slug: string): Promise<Author[]> =>
  bySlug(reader, "users", (params) => listAuthors(reader, params, true)).load(slug);
