/** 1 is the format's version: an object with the position of each history entry, and under `resume` the entry that a reload interrupted. */
const STORAGE_KEY = "frontis:scroll:1";
const MOST_KEPT = 100;

let positions: Record<string, number | string> = {};
/** Where the entry that is being shown belongs, until the visitor moves by themselves. */
let goal: { top: number; since: number } | undefined;

/** History entries have no id that every browser gives, and their state is the user's; the address is next best. */
const entryKey = (): string =>
  (window as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry?.key ??
  location.href;

/** A page with WordPress's scripts is reloaded as it is reached, and the browser would restore the position of the one before. */
function save(): void {
  const isUnderWay = goal && Date.now() - goal.since < 10_000;
  if (isUnderWay) positions[entryKey()] = goal!.top;
  const kept = Object.fromEntries(Object.entries(positions).slice(-MOST_KEPT));
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...kept, resume: isUnderWay && entryKey() }));
  } catch {
    // The storage is off or full, and positions last as long as the page.
  }
}

export function watchScroll(): void {
  try {
    positions = JSON.parse(sessionStorage.getItem(STORAGE_KEY)!) ?? {};
  } catch {
    // As in `save`.
  }
  if (positions.resume === entryKey()) restoreScroll(holdScroll(savedScroll())!);
  addEventListener("scroll", () => (positions[entryKey()] = scrollY), { passive: true });
  for (const event of ["wheel", "touchmove", "keydown", "pointerdown"])
    addEventListener(event, () => holdScroll(), { passive: true });
  addEventListener("pagehide", save);
}

export const rememberScroll = (): void => void (positions[entryKey()] = scrollY);

export const savedScroll = (): number | undefined => positions[entryKey()] as number | undefined;

/** Notes where the page that is on its way belongs, and gives that back. */
export function holdScroll(top?: number): number | undefined {
  goal = top === undefined ? top : { top, since: Date.now() };
  return top;
}

/** Tries for a few frames, because the content may still be on its way to the screen. */
function whenPossible(attempt: () => boolean, frames = 120): void {
  const { href } = location;
  requestAnimationFrame(
    () => location.href === href && !attempt() && frames > 0 && whenPossible(attempt, frames - 1),
  );
}

export function restoreScroll(top: number): void {
  whenPossible(() => {
    if (goal) scrollTo({ top, behavior: "instant" });
    return !goal || Math.abs(scrollY - top) < 2;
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
