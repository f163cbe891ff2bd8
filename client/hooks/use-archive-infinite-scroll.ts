import { isArchive } from "../../schema/generated/kinds.ts";
import { useConnect } from "../react/connect.tsx";
import type { Contracts } from "../types/contracts.ts";
import {
  useInfiniteScroll,
  type InfiniteScroll,
  type InfiniteScrollOptions,
  type ScrollItem,
} from "./infinite-scroll.tsx";

/** The pages of the current archive, one below the other. */
export default function useArchiveInfiniteScroll(
  options: InfiniteScrollOptions = {},
): InfiniteScroll & { pages: ScrollItem[] } {
  const { state } = useConnect<Contracts>();
  const nextOf = (links: string[]): string | undefined => {
    const data = state.source.get(links.at(-1)!);
    return isArchive(data) ? data.next : undefined;
  };
  const { items, ...scroll } = useInfiniteScroll(options, {
    hasNext: (links) => Boolean(nextOf(links)),
    findNext: async (links) => nextOf(links),
  });
  return { ...scroll, pages: items };
}
