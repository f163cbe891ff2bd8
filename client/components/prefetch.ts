import { useEffect, type RefObject } from "react";
import type { Contracts } from "../types/contracts.ts";
import type { Store } from "../types/store.ts";

const LONGEST_LINK = 2048;
const queue = new Set<string>();
const onSight = new WeakMap<Element, () => void>();
let observer: IntersectionObserver | undefined;

function isConnectionDear(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean; effectiveType?: string } };
  return Boolean(connection?.saveData || connection?.effectiveType?.endsWith("2g"));
}

/** The source joins the fetches of one moment into one request, and skips those that it knows. */
function prefetch(link: string, { actions }: Store<Contracts>): void {
  if (isConnectionDear() || link.length > LONGEST_LINK) return;
  const flush = (): void => {
    for (const one of queue) void actions.source.fetch(one);
    queue.clear();
  };
  if (!queue.size) {
    if ("requestIdleCallback" in window) requestIdleCallback(flush, { timeout: 500 });
    else setTimeout(flush, 50);
  }
  queue.add(link);
}

/** Prefetches `link` at the moment that `state.theme.autoPrefetch` names. */
export function usePrefetch(
  anchor: RefObject<Element | null>,
  link: string | undefined,
  store: Store<Contracts>,
): void {
  const mode = store.state.theme?.autoPrefetch;
  useEffect(() => {
    const element = anchor.current;
    if (!link || !element || !store.actions.source) return;
    const start = (): void => prefetch(link, store);
    if (mode === "all") start();
    if (mode === "hover") {
      const events = ["mouseenter", "touchstart", "focus"];
      for (const event of events) element.addEventListener(event, start, { passive: true });
      return () => events.forEach((event) => element.removeEventListener(event, start));
    }
    if (mode === "in-view") {
      observer ??= new IntersectionObserver((entries) => {
        for (const { target, isIntersecting } of entries) if (isIntersecting) onSight.get(target)?.();
      });
      onSight.set(element, () => {
        observer!.unobserve(element);
        start();
      });
      observer.observe(element);
      return () => observer!.unobserve(element);
    }
  }, [anchor, link, mode, store]);
}
