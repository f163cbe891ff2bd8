import { typeNamed } from "../site/profile.ts";
import { loadAuthor } from "./authors.ts";
import { loadPost, WHOLE } from "./posts.ts";
import type { Reader } from "./reader.ts";
import { asId, type Post } from "./replies.ts";
import { termsOf } from "./terms.ts";
import { isOpenThread, loadShortThread } from "./threads.ts";

export const loadThreads = (reader: Reader, posts: Post[]): Promise<unknown> =>
  Promise.all(posts.filter(isOpenThread).map(({ id }) => loadShortThread(reader, id)));

/** Reads, in batches, all else that the pages of these posts show. */
export async function loadRelations(reader: Reader, posts: Post[]): Promise<void> {
  const media = typeNamed(reader.profile, "attachment");
  await Promise.all([
    ...posts.flatMap((post) => [
      loadAuthor(reader, asId(post.rest.author), true),
      termsOf(reader, post),
      media &&
        asId(post.rest.featured_media) &&
        loadPost(reader, media, asId(post.rest.featured_media), WHOLE),
    ]),
    loadThreads(reader, posts),
  ]);
}
