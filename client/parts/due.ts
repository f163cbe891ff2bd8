/** When the React parts of one of WordPress's pages hydrate. */

export const hydratingParts = (): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>("[data-frontis-hydrate]"),
];

const hasBox = (element: Element): boolean => getComputedStyle(element).display !== "contents";

const boxesIn = (element: Element): Element[] =>
  hasBox(element) ? [element] : [...element.children].flatMap(boxesIn);

const boxAround = (element: Element): Element =>
  hasBox(element) ? element : boxAround(element.parentElement!);

/** Settles at once, or for `hydrate: "visible"` when the part is near the screen. */
export function whenDue(holder: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    if (holder.dataset.frontisHydrate !== "visible") return resolve();
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && resolve(observer.disconnect()),
      { rootMargin: "300px" },
    );
    const boxes = boxesIn(holder);
    for (const box of boxes.length ? boxes : [boxAround(holder)]) observer.observe(box);
  });
}

/** Settles when the page first needs React. A page that is wholly React's has no parts, and needs it at once. */
export function whenFirstDue(): Promise<void> {
  const holders = hydratingParts();
  return holders.length ? Promise.race(holders.map(whenDue)) : Promise.resolve();
}
