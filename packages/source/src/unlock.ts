import { dataKey, OperationError } from "frontis";
import { isPostType, PostDocument } from "frontis/schema";
import type { Store } from "frontis/types";
import { fetchLink } from "./fetch.ts";
import type Source from "./types.ts";

/** The text goes into this visitor's own cache, and the password into nothing. */
export async function unlock(store: Store<Source>, link: string, password: string): Promise<void> {
  const { state, libraries } = store;
  const { cache } = libraries.graphql;
  await fetchLink(store, link);
  const data = state.source.get(link);
  if (!isPostType(data)) return;
  try {
    const { post } = await libraries.graphql.request(PostDocument, {
      id: data.id,
      type: data.type,
      password,
    });
    if (!post?.content && !password) throw new OperationError("Enter the password.");
    if (!post) throw new OperationError("This post no longer exists.");
    delete state.source.unlockErrors[dataKey(link)];
    cache.batch({
      update() {
        cache.modify({
          id: cache.identify(post),
          fields: { content: () => post.content, excerpt: () => post.excerpt, isProtected: () => false },
        });
        cache.modify({ id: `Data:${data.link}`, fields: { pageContent: () => post.content } });
      },
    });
  } catch (error) {
    state.source.unlockErrors[dataKey(link)] = (error as Error).message;
  }
}
