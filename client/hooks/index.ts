export { default as useArchiveInfiniteScroll } from "./use-archive-infinite-scroll.ts";
export { default as useInView } from "./use-in-view.ts";
export { default as usePostTypeInfiniteScroll } from "./use-post-type-infinite-scroll.ts";
