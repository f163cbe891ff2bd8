/** WordPress's markup inside a part. React never looks into it, so that plugins' scripts can do with it what they like. */
import { useCallback, type ReactNode } from "react";

/** A part's element as WordPress has it: its tags, and what is between them. */
type Original = Record<"start" | "inner" | "end", string>;

const NO_BOX = { display: "contents" };
const UNTOUCHED = { __html: "" };

/** By part, the element that has its markup just now. */
const holders = new Map<number, Element>();
/** By part, what the server rendered. */
const rendered = new Map<number, string>();

/** Called before React takes over, which may drop any element. */
export function rememberMarkup(): void {
  for (const one of document.querySelectorAll<HTMLElement>("[data-frontis-children]"))
    if (one.dataset.frontisChildren) holders.set(Number(one.dataset.frontisChildren), one);
  for (const one of document.querySelectorAll<HTMLElement>("[data-frontis-hydrate]"))
    rendered.set(Number(one.dataset.frontisPart), one.innerHTML);
}

/** A page carries only the markup that its parts show or may come to show. */
async function fetchOriginal(index: number): Promise<Original> {
  const url = new URL(location.href);
  url.searchParams.set("frontity_part", String(index));
  return (await fetch(url)).json();
}

/** Its scripts run once it is in the document. */
const parsed = (html: string): Node => document.createRange().createContextualFragment(html);

/** Moves the very nodes, so that they keep their listeners and what a visitor has typed. */
async function fill(element: Element, index: number): Promise<void> {
  if (element.hasChildNodes()) return;
  const last = holders.get(index);
  holders.set(index, element);
  if (last) element.append(...last.childNodes);
  else {
    const { inner } = await fetchOriginal(index);
    holders.get(index)!.append(parsed(inner));
  }
}

/** A part's `children`. The server puts the markup into this element afterwards. */
export function Children({ index, className }: { index: number; className?: string }): ReactNode {
  const ref = useCallback(
    (element: Element | null) => void (element && fill(element, index).catch(console.error)),
    [index],
  );
  return (
    <span
      className={className}
      data-frontis-children={index}
      style={NO_BOX}
      ref={ref}
      dangerouslySetInnerHTML={UNTOUCHED}
      suppressHydrationWarning
    />
  );
}

async function restore(element: Element, index: number): Promise<void> {
  const original = await fetchOriginal(index).catch(() => undefined);
  const kept = holders.get(index);
  if (!original) element.innerHTML = rendered.get(index) ?? "";
  else if (!kept) element.append(parsed(original.start + original.inner + original.end));
  else {
    element.append(parsed(original.start + original.end));
    (element.firstElementChild ?? element).append(...kept.childNodes);
  }
}

/** Stands where a part has thrown in the browser. If WordPress's markup cannot be had, it shows what the server rendered. */
export function Restored({ index }: { index: number }): ReactNode {
  const ref = useCallback((element: Element | null) => void (element && restore(element, index)), [index]);
  return <span data-frontis-children="" style={NO_BOX} ref={ref} dangerouslySetInnerHTML={UNTOUCHED} />;
}
