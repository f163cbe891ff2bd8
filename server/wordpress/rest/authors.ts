import type { Params } from "./api.ts";
import { tolerate } from "../discovery/root.ts";
import { byId, bySlug } from "./loaders.ts";
import type { List, Reader } from "../reader.ts";
import { toAuthor, type Author } from "./replies.ts";

/** Security plugins and firewalls close this route in every way, which leaves a site with no public authors. */
export async function listAuthors(reader: Reader, params: Params): Promise<List<Author>> {
  const published = reader.profile.api.needsCredentials ? { has_published_posts: true } : {};
  return (
    (await reader
      .list("/wp/v2/users", { ...params, ...published }, toAuthor, () => true)
      .catch(tolerate)) ?? { items: [] }
  );
}

export const loadAuthor = (reader: Reader, id: number): Promise<Author | null> =>
  byId(reader, "users", (params) => listAuthors(reader, params)).load(id);

export const authorsWithSlug = (reader: Reader, slug: string): Promise<Author[]> =>
  bySlug(reader, "users", (params) => listAuthors(reader, params)).load(slug);
