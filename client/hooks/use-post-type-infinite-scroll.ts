import { isArchive, isError } from "../../schema/generated/kinds.ts";
import { useConnect } from "../react/connect.tsx";
import type { Contracts } from "../types/contracts.ts";
import {
  scrolledOf,
  useInfiniteScroll,
  type InfiniteScroll,
  type InfiniteScrollOptions,
  type ScrollItem,
} from "./infinite-scroll.tsx";

export interface PostTypeInfiniteScrollOptions extends InfiniteScrollOptions {
  /** The archive whose posts follow. By default, the one that the visitor came from. */
  archive?: string;
  /** The archive to use when the visitor came from none. By default, the home. */
  fallback?: string;
}

/** The current post, then the other posts of an archive, one below the other. */
export default function usePostTypeInfiniteScroll(
  options: PostTypeInfiniteScrollOptions = {},
): InfiniteScroll & { posts: ScrollItem[] } {
  const store = useConnect<Contracts>();
  const { state, actions } = store;
  const { previous } = state.router;
  const cameFrom = previous && isArchive(state.source.get(previous)) ? previous : undefined;
  const archive =
    options.archive ?? scrolledOf(store).archive ?? cameFrom ?? options.fallback ?? `${state.frontity.base}/`;

  /** The first post that is not shown yet, or the page of the archive that must be loaded to find it. */
  function scan(links: string[]): { post?: string; page?: string } {
    for (let page: string | undefined = archive; page;) {
      const data = state.source.get(page);
      if (!data.isReady || (isError(data) && data.errorStatus >= 500)) return { page };
      if (!isArchive(data)) break;
      const post = data.items.find(({ link }) => !links.includes(link));
      if (post) return { post: post.link };
      page = data.next as string | undefined;
    }
    return {};
  }

  async function findNext(links: string[]): Promise<string | undefined> {
    const { post, page } = scan(links);
    if (!page) return post;
    await actions.source.fetch(page);
    if (scan(links).page === page) throw new Error(`${page} could not be loaded.`);
    return findNext(links);
  }

  const { items, ...scroll } = useInfiniteScroll(options, {
    archive,
    findNext,
    hasNext: (links) => Object.keys(scan(links)).length > 0,
  });
  return { ...scroll, posts: items };
}
