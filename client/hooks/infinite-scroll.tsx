import { useEffect, useState, type ComponentType, type ReactNode } from "react";
import { isError } from "../../schema/generated/kinds.ts";
import { dataKey } from "../links/parse.ts";
import { useConnect } from "../react/connect.tsx";
import { snapshot } from "../store/reactive.ts";
import type { Contracts } from "../types/contracts.ts";
import type { Store } from "../types/store.ts";
import useInView, { type InViewOptions } from "./use-in-view.ts";

export interface InfiniteScrollOptions {
  /** How many links load by scrolling alone. After that, `fetchNext` loads one more. */
  limit?: number;
  active?: boolean;
  fetchInViewOptions?: InViewOptions;
  routeInViewOptions?: InViewOptions;
}

interface WrapperProps {
  children?: ReactNode;
  className?: string;
}

export interface ScrollItem {
  key: string;
  link: string;
  isLast: boolean;
  Wrapper: ComponentType<WrapperProps>;
}

export interface InfiniteScroll {
  isLimit: boolean;
  isFetching: boolean;
  isError: boolean;
  fetchNext(): Promise<void>;
}

/** Kept in the history entry, so that coming back shows the same list. */
export interface Scrolled {
  links?: string[];
  archive?: string;
}

export const scrolledOf = ({ state }: Store<Contracts>): Scrolled =>
  (state.router.state?.infiniteScroll as Scrolled | undefined) ?? {};

export interface Sequence {
  /** Whether a link follows the last of `links`, as far as is known. */
  hasNext(links: string[]): boolean;
  /** That link. Throws if WordPress could not say. */
  findNext(links: string[]): Promise<string | undefined>;
  archive?: string;
}

interface Latest {
  options: InfiniteScrollOptions;
  growsFrom?: string;
  fetchNext(): Promise<void>;
}

function wrapperFor(link: string, latest: { current?: Latest }): ComponentType<WrapperProps> {
  return function Wrapper({ children, className }) {
    const { state, actions } = useConnect<Contracts>();
    const { options, growsFrom } = latest.current!;
    const { active = true } = options;
    const end = useInView({ rootMargin: "400px 0px", skip: !active, ...options.fetchInViewOptions });
    // A thin band near the foot of the window: the item that crosses it is the one being read.
    const reading = useInView({
      rootMargin: "-80% 0% -19.9% 0%",
      skip: !active,
      ...options.routeInViewOptions,
    });
    const shouldGrow = end.inView && growsFrom === link;

    useEffect(() => void actions.source.fetch(link), [actions]);
    useEffect(() => void (shouldGrow && latest.current!.fetchNext()), [shouldGrow]);
    useEffect(() => {
      if (reading.inView && dataKey(state.router.link) !== dataKey(link))
        actions.router.set(link, { method: "replace", state: snapshot(state.router.state) });
    }, [reading.inView, state, actions]);

    const data = state.source.get(link);
    if (!data.isReady || isError(data)) return null;
    return (
      <div ref={reading.ref} className={className}>
        {children}
        <div ref={end.ref} />
      </div>
    );
  };
}

/** A list of links that grows as the visitor scrolls, while the address follows the one being read. */
export function useInfiniteScroll(
  options: InfiniteScrollOptions,
  sequence: Sequence,
): InfiniteScroll & { items: ScrollItem[] } {
  const store = useConnect<Contracts>();
  const { state, actions } = store;
  const [wrappers] = useState(() => new Map<string, ScrollItem["Wrapper"]>());
  const [latest] = useState<{ current?: Latest; busyAt?: string }>({});
  const [attempt, setAttempt] = useState<{ after: string; hasFailed: boolean }>();

  const currentLinks = (): string[] => [
    ...(scrolledOf(store).links ?? [state.source.get(state.router.link).link]),
  ];
  const links = currentLinks();
  const last = links.at(-1)!;
  const hasNext = sequence.hasNext(links);
  const hasFailed = attempt?.after === last && attempt.hasFailed;
  const isFetching = attempt?.after === last && !attempt.hasFailed;
  const isLimit = hasNext && !isFetching && links.length >= (options.limit || Infinity);

  async function fetchNext(): Promise<void> {
    if (options.active === false || !hasNext || latest.busyAt === last) return;
    latest.busyAt = last;
    setAttempt({ after: last, hasFailed: false });
    try {
      const next = await sequence.findNext(links);
      if (next) await actions.source.fetch(next);
      if (next && isError(state.source.get(next))) throw new Error(`${next} could not be loaded.`);
      // The visitor may have gone elsewhere meanwhile.
      if (next && currentLinks().at(-1) === last)
        actions.router.updateState({
          ...snapshot(state.router.state),
          infiniteScroll: { archive: sequence.archive, links: [...links, next] },
        });
      setAttempt(undefined);
    } catch {
      setAttempt({ after: last, hasFailed: true });
    } finally {
      latest.busyAt = undefined;
    }
  }
  latest.current = { options, fetchNext, growsFrom: hasNext && !isLimit && !hasFailed ? last : undefined };

  const items = links.map((link) => {
    if (!wrappers.has(link)) wrappers.set(link, wrapperFor(link, latest));
    return { key: link, link, isLast: link === last, Wrapper: wrappers.get(link)! };
  });
  return { items, isLimit, isFetching, isError: hasFailed, fetchNext };
}
