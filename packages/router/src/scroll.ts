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
function whenPossible(attempt: () => boolean, frames = 30): void {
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

export function scrollToHash(): void {
  const id = new URLSearchParams(`id=${location.hash.slice(1)}`).get("id");
  if (!id) return;
  whenPossible(() => {
    const target = document.getElementById(id);
    target?.scrollIntoView();
    return Boolean(target);
  });
}
