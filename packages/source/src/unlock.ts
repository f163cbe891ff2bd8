import { dataKey, forVisitors, OperationError } from "frontis";
import { isPostType, PostDocument, UnlockPostDocument } from "frontis/schema";
import type { Store } from "frontis/types";
import { agesOf } from "./ages.ts";
import { fetchLink } from "./fetch.ts";
import type Source from "./types.ts";

type Attempt = { id: number; type: string; password: string };

/** Where no cookie can be kept, the text goes into this visitor's own cache, until the page is left. */
async function unlockInPage(store: Store<Source>, link: string, attempt: Attempt): Promise<void> {
  const { graphql } = store.libraries;
  const { cache } = graphql;
  const { post } = await graphql.request(PostDocument, attempt);
  if (!post) throw new OperationError("This post no longer exists.");
  agesOf(store).byLink.set(dataKey(link), Infinity);
  cache.batch({
    update() {
      cache.modify({
        id: cache.identify(post),
        fields: { content: () => post.content, excerpt: () => post.excerpt, isProtected: () => false },
      });
      cache.modify({ id: `Data:${link}`, fields: { pageContent: () => post.content } });
    },
  });
}

/** Says whether WordPress's cookie now opens the post. */
export async function unlock(store: Store<Source>, link: string, password: string): Promise<boolean> {
  const { state, libraries } = store;
  await fetchLink(store, link);
  const data = state.source.get(link);
  if (!isPostType(data)) return false;
  const attempt = { id: data.id, type: data.type, password };
  try {
    const { unlockPost: refusal } = await libraries.graphql.request(UnlockPostDocument, attempt);
    if (refusal && refusal.code !== "PASSWORD_NOT_KEPT") throw new OperationError(refusal.message);
    delete state.source.unlockErrors[dataKey(link)];
    if (!refusal && state.frontity.platform === "server") return true;
    agesOf(store).writtenAt = Date.now();
    if (!refusal && !state.frontity.export) await fetchLink(store, link, true);
    const { records } = libraries.graphql;
    const entity =
      records[(records[`Data:${data.link}`]?.entity as { __ref?: string } | undefined)?.__ref ?? ""];
    if (entity?.isProtected === false) return true;
    await unlockInPage(store, data.link, attempt);
  } catch (error) {
    state.source.unlockErrors[dataKey(link)] = forVisitors((error as Error).message);
  }
  return false;
}
