/** Decides whether a page's scripts can run after its first paint without moving anything that a visitor sees. */
import { attribute, attributesOf, classesOf, elementsAround } from "../wordpress/markup/html.ts";
import type { OutlinedPage, OutlineElement } from "../wordpress/page/outline.ts";
import { regionOf } from "../wordpress/page/regions.ts";
import { matcherOf } from "../wordpress/markup/selectors.ts";
import type { Effect } from "./script-effects.ts";
import { summaryOf } from "./script-summary.ts";

export interface ScriptPlan {
  /** Where in the page's text all that is shown has come. The first paint is there, and the scripts follow. */
  paintAt: number;
  /** Those before that place which go behind it, in their order. */
  moved: OutlineElement[];
  /** The words in those that still run before the first paint. Any of them may be a class that they set. */
  earlyWords: Set<string>;
}

export interface PageAtHand {
  html: string;
  page: OutlinedPage;
  firstScreen: OutlineElement[];
  /** A sheet or a script of this site. Undefined for any other address. */
  read(this: void, address: string): Promise<string | undefined>;
}

/** Scripts rebuild these, through code that cannot be followed by reading it. */
const WIDGET =
  /(^|[-_])((flex|rev|meta)?slider|slides|slideshow|carousel|swiper|slick|splide|flickity|masonry|isotope|marquee|ticker)([-_]|$)/i;
/** WordPress's own libraries, which do nothing until they are called. */
const LIBRARY = /\/wp-includes\/js\/(?!mediaelement\/wp-)/;

/** Whether a sheet or a script is not the page's own: it waits to be used, or belongs to an image. */
export const isSetApart = (element: OutlineElement): boolean =>
  elementsAround(element).some(({ tagName }) => /^(template|noscript|svg)$/.test(tagName));

const isScript = (one: OutlineElement): boolean =>
  one.tagName === "script" &&
  /^(module|(text|application)\/(java|ecma)script|)$/i.test(attribute(one, "type") ?? "") &&
  !isSetApart(one);

/** Whether the browser runs it where it stands. Any other is not known to run before the first paint on WordPress either. */
function runsInPlace(one: OutlineElement): boolean {
  const { src, type, defer, async, nomodule } = attributesOf(one);
  return type !== "module" && nomodule === undefined && (!src || (defer ?? async) === undefined);
}

const holdsUp = (one: OutlineElement): boolean => runsInPlace(one) && Boolean(attribute(one, "src"));

function matchesAny(selector: string, elements: OutlineElement[], ifUnreadable: boolean): boolean {
  try {
    return elements.some(matcherOf(selector));
  } catch {
    return ifUnreadable;
  }
}

const nameOf = (script: OutlineElement): string =>
  attribute(script, "src")?.split("?")[0]!.split("/").at(-1) ?? attribute(script, "id") ?? "an inline script";

/** Gives the plan, or why the scripts have to stay as they are. `affectsLayout` says whether a class can move anything. */
export async function planScripts(
  { html, page, firstScreen, read }: PageAtHand,
  affectsLayout: (name: string) => boolean,
): Promise<ScriptPlan | string> {
  const scripts = page.elements.filter(isScript);
  const regions = (["header", "main", "sidebar", "footer"] as const).flatMap(
    (name) => (regionOf(page, name) as OutlineElement | undefined) ?? [],
  );
  if (!regions.length) return "its main region was not found";
  const contentEnd = Math.max(...regions.map(({ end }) => end));
  const paintAt = scripts.find((one) => one.start >= contentEnd && holdsUp(one))?.start ?? page.body.innerEnd;
  const widget =
    scripts.some(holdsUp) &&
    firstScreen.flatMap((one) => (one === page.body ? [] : classesOf(one))).find((name) => WIDGET.test(name));
  if (widget) return `a script lays out .${widget}`;

  // What follows the content, such as a button that scrolls to the top, has nothing behind it to move.
  const shown = firstScreen.filter(({ start }) => start < contentEnd);
  const plan: ScriptPlan = { paintAt, moved: [], earlyWords: new Set() };
  const movesSomething = ({ target, guards, classes, isRemoval }: Effect): boolean =>
    (classes ?? [undefined]).some((name) =>
      name === undefined
        ? matchesAny(target, shown, false)
        : // A class that an early script has seen to is only confirmed later.
          !plan.earlyWords.has(name) &&
          matchesAny(
            target,
            shown.filter((one) => classesOf(one).includes(name) === Boolean(isRemoval)),
            false,
          ) &&
          affectsLayout(name),
    ) && guards.every((guard) => matchesAny(guard, page.elements, true));

  for (const script of scripts) {
    const src = attribute(script, "src");
    const isBeforePaint = script.start < paintAt;
    if (isBeforePaint && holdsUp(script) && script.start > page.body.start)
      return `${nameOf(script)} stands in the content`;
    const code =
      !runsInPlace(script) || (src && LIBRARY.test(src))
        ? ""
        : src
          ? await read(src)
          : html.slice(script.innerStart, script.innerEnd);
    // Another host's script at the end of the page takes a new connection, and is late on WordPress too.
    if (code === undefined && isBeforePaint) return `${nameOf(script)} is on another host`;
    const { effects, standsAlone } = summaryOf(code ?? "");
    const moving = effects.filter(movesSomething);
    const isFirst = isBeforePaint && !plan.moved.length && !holdsUp(script);
    const mayStay = !src && isBeforePaint && (isFirst || (standsAlone && effects.length > 0));
    if (moving.some(({ isDelayed }) => isDelayed || !mayStay))
      return `${nameOf(script)} changes ${moving[0]!.target} as it starts`;
    if (mayStay || isFirst) for (const word of code!.match(/[\w-]+/g) ?? []) plan.earlyWords.add(word);
    else if (isBeforePaint && /\bcurrentScript\b/.test(code!) && !src)
      return `${nameOf(script)} depends on its place`;
    else if (isBeforePaint) plan.moved.push(script);
  }
  return plan;
}

export const hasBlockingScript = ({ elements, body }: OutlinedPage): boolean =>
  elements.some((one) => one.start < body.start && isScript(one) && holdsUp(one));
