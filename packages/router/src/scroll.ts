const positions = new Map<string, number>();

/** History entries have no id that every browser gives, and their state is the user's; the address is next best. */
const entryKey = (): string =>
  (window as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry?.key ??
  location.href;

export function watchScroll(): void {
  addEventListener("scroll", () => positions.set(entryKey(), scrollY), { passive: true });
}

export const rememberScroll = (): void => void positions.set(entryKey(), scrollY);

export const savedScroll = (): number | undefined => positions.get(entryKey());

/** Tries for a few frames, because the content may still be on its way to the screen. */
function whenPossible(attempt: () => boolean, frames = 120): void {
  const { href } = location;
  requestAnimationFrame(
    () => location.href === href && !attempt() && frames > 0 && whenPossible(attempt, frames - 1),
  );
}

export function restoreScroll(top: number): void {
  whenPossible(() => {
    scrollTo({ top, behavior: "instant" });
    return Math.abs(scrollY - top) < 2;
  });
}

/** As a browser finds it: by id or by an anchor's name, as the fragment is written and then decoded. */
function targetOf(fragment: string): Element | undefined {
  const decoded = new URLSearchParams(`id=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get("id")!;
  return [fragment, decoded]
    .map(
      (name) =>
        document.getElementById(name) ??
        [...document.getElementsByName(name)].find(({ localName }) => localName === "a"),
    )
    .find(Boolean);
}

export function scrollToHash(): void {
  const fragment = location.hash.slice(1);
  if (!fragment) return;
  whenPossible(() => {
    const target = targetOf(fragment);
    for (let inner = target; inner?.parentElement; inner = inner.parentElement) {
      if (inner.parentElement instanceof HTMLDetailsElement && inner.localName !== "summary")
        inner.parentElement.open = true;
      if (inner.getAttribute("hidden") === "until-found") inner.removeAttribute("hidden");
    }
    target?.scrollIntoView();
    return Boolean(target);
  });
}
