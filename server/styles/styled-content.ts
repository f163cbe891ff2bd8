/** What a post's content needs to look and behave as in WordPress, and the markup that goes with it. */
import { serialize } from "parse5";
import { parseExact } from "../../client/links/parse.ts";
import { LOOP_PAGE } from "../routing/read-link.ts";
import type { SingleRoute } from "../routing/route-kinds.ts";
import { splitContent } from "../routing/single.ts";
import { classesIn } from "../wordpress/markup/html.ts";
import { markedContent } from "../wordpress/page/find-content.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import { rawShortcodesIn } from "../wordpress/page/page-only-content.ts";
import type { Page } from "../wordpress/page/page.ts";
import { regionOf } from "../wordpress/page/regions.ts";
import { blocksIn, isPlainContent, samplePageOf, surroundingsOf } from "../wordpress/page/surroundings.ts";
import { contentAtLoopPages } from "../wordpress/rest/content.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asText } from "../wordpress/rest/replies.ts";
import { languageAt } from "../wordpress/site/languages.ts";
import type { SamplePage, Surroundings } from "../wordpress/site/page-styles.ts";
import type { Profile } from "../wordpress/site/profile.ts";
import { contentAtQuery, contentOnPage } from "./content-on-page.ts";
import { recipeOfPage, scriptsBeside, withAncestors } from "./regions.ts";
import { BODY_CLASS, DESIGN_CLASS, isOptionalClass } from "./scope-css.ts";
import {
  chooseScripts,
  filtersOf,
  hasPluginMarkup,
  NO_SCRIPTS,
  writeScripts,
  type ContentScripts,
  type Showing,
} from "./scripts.ts";
import { BOX_CLASS, libraryUrl, scopeOf, type Recipe } from "./stylesheet.ts";

export interface StyledContent extends ContentScripts {
  html: string;
  recipe: Recipe;
  scope: string;
  /** The query by which any server can make the sheet again. */
  sheetQuery: Record<string, string>;
  wrappers: Array<{ className: string; style: string }>;
  isLaidOut: boolean;
  hasTitle: boolean;
  filters: string;
}

const BUILDER =
  /^\s*(<style.*?<\/style>\s*)*<div[^>]*\sclass="[^"]*\b(elementor|fl-builder-content|et-l|brz|wpb-content-wrapper|panel-layout|breakdance)[ "]/s;
const MOST_LEARNED = 20;

/** Where no page can be read: the block library and the site's presets. */
const restAlone = (profile: Profile): Surroundings => ({
  sheets: [
    { id: "wp-block-library-css", url: libraryUrl(profile) },
    { id: "presets", css: profile.globalStyles },
  ],
  htmlClass: "",
  bodyClass: "",
  line: [],
  isBlockTheme: false,
  hasTitle: true,
});

const optionalClasses = (html: string): string[] => classesIn(html).filter(isOptionalClass).sort();

/** The recipe that a `sheetQuery` without a link stands for. */
export function sharedRecipe({ profile }: Reader, { like, use }: Record<string, string | undefined>): Recipe {
  return {
    surroundings: profile.pages.samples[Number(like)] ?? restAlone(profile),
    used: use?.split(",").filter(isOptionalClass),
  };
}

function styledWith(html: string, recipe: Recipe, sheetQuery: StyledContent["sheetQuery"]): StyledContent {
  const { htmlClass, bodyClass, line, isBlockTheme, hasTitle } = recipe.surroundings;
  const scope = scopeOf(recipe);
  const wrappers = [
    { className: `${scope} ${isBlockTheme ? DESIGN_CLASS : ""} ${htmlClass}`, style: "" },
    { className: `${BODY_CLASS} ${bodyClass}`, style: "" },
    ...line,
  ].map(({ className, style }, index) => ({
    className: `${className} ${index < line.length + 1 ? BOX_CLASS : ""}`.match(/\S+/g)!.join(" "),
    style,
  }));
  return {
    html,
    recipe,
    scope,
    sheetQuery,
    wrappers,
    hasTitle,
    isLaidOut: isBlockTheme || BUILDER.test(html),
    filters: "",
    ...NO_SCRIPTS,
  };
}

/** A Query Loop's own navigation would swap parts of the page behind React's back. Its links work without it. */
const withPlainPaging = (html: string): string =>
  html.includes('"core/query"')
    ? html.replace(
        /\sdata-wp-(?:interactive="core\/query"|router-region="[^"]*"|[\w-]+="core\/query::[^"]*")/g,
        "",
      )
    : html;

/** For a link that only WordPress's page can describe: its main region, in its theme's styles. */
function styleMainRegion(reader: Reader, page: Page, link: string, showing: Showing): StyledContent {
  const main = regionOf(page, "main") ?? page.body;
  const html = main === page.body ? serialize(main) : withAncestors(page, main);
  const styled = styledWith(html, recipeOfPage(page), { page: link });
  return {
    ...styled,
    ...writeScripts(reader, page, scriptsBeside(page, main), { html, scope: styled.scope, ...showing }),
  };
}

async function styleContent(reader: Reader, route: SingleRoute, showing: Showing): Promise<StyledContent> {
  const whole = (route.isMainRegion || route.isView) && (await readPage(reader, route.source!));
  if (whole && (route.isMainRegion || !markedContent(whole)))
    return styleMainRegion(reader, whole, route.source!, showing);
  const { profile } = reader;
  const { post, parts, source } = route;
  const paging = Object.entries(parseExact(source ?? "/").query).filter(([name]) => LOOP_PAGE.test(name));
  const paged =
    paging.length && !route.isPreview && (await contentAtLoopPages(reader, post, Object.fromEntries(paging)));
  const rest =
    (paged ? splitContent({ ...post, content: paged }) : parts)[Math.min(route.page, parts.length) - 1] ?? "";
  const { samples } = profile.pages;
  const learnedKey = `sample pages ${profile.pages.at}`;
  const learned = reader.recallNote<SamplePage[]>(learnedKey) ?? [];
  const template = route.isHome ? "front page" : asText(post.rest.template);
  const isTranslated =
    source !== undefined && languageAt(profile, profile.home + source) !== languageAt(profile, post.link);
  const like = (sample: SamplePage | undefined, html: string): StyledContent => {
    const used = post.isProtected ? undefined : optionalClasses(html);
    const surroundings = sample ?? restAlone(profile);
    const isShared = !sample || samples.includes(sample);
    const query = isShared
      ? { like: String(samples.indexOf(sample!)), ...(used && { use: used.join() }) }
      : undefined;
    return styledWith(
      html,
      { surroundings, used },
      query && String(used).length < 1000 ? query : { link: route.link },
    );
  };

  const isPlain = isPlainContent(rest);
  const fitting = [...samples, ...learned].find(
    (one) =>
      one.type === post.type &&
      one.template === template &&
      blocksIn(rest).every((name) => one.blocks.includes(name)),
  );
  const nearest = samples.find(({ type }) => type === post.type) ?? samples[0];
  // What a password hides may have any block, so it gets the whole library.
  if (post.isProtected) return like(undefined, rest);
  // A page builder may keep its layout from the REST API. Builders are for pages, and on posts they are switched off at first.
  const mayBeBuilt =
    Boolean(reader.ownRequest?.isSubmission || route.isView) ||
    (profile.plugins.length > 0 && post.type !== "post") ||
    rawShortcodesIn(rest).length > 0;
  if (!rest.trim() && !mayBeBuilt) return like(nearest, rest);
  const isReadAnyway = profile.pages.hasOwnHead && !profile.pages.restHead;
  if (isPlain && fitting && !isTranslated && !isReadAnyway && !mayBeBuilt) return like(fitting, rest);

  const usual = await contentOnPage(reader, route, rest, isTranslated);
  if (!usual) return like(isPlain ? nearest : undefined, withPlainPaging(rest));
  const mayVary = showing.forwards && hasPluginMarkup(usual.html ?? rest);
  const found = (mayVary && (await contentAtQuery(reader, route))) || usual;
  const { page } = found;
  const sample =
    found === usual &&
    isPlain &&
    !fitting &&
    !route.isPreview &&
    learned.length < MOST_LEARNED &&
    samplePageOf(page, { type: post.type, template, content: rest });
  if (sample) reader.keepNote(learnedKey, [...learned, structuredClone(sample)]);

  if (found.html === undefined && !page.isFresh)
    reader.cacheability.dependOn({ freshUntil: Date.now() + 60_000 });
  const html = withPlainPaging(found.html ?? rest);
  const everywhere = samples.some(({ isPlain: isBare }) => isBare)
    ? samples.flatMap(({ handles }) => handles)
    : undefined;
  const scripts = chooseScripts(page, html, everywhere, found.html === undefined ? undefined : found.parent);
  const recipe = {
    surroundings: surroundingsOf(page, found.parent),
    used: scripts.length ? undefined : optionalClasses(html),
  };
  const styled = styledWith(html, recipe, { link: route.link });
  return {
    ...styled,
    filters: filtersOf(page, html),
    ...writeScripts(reader, page, scripts, {
      html,
      scope: styled.scope,
      selector: showing.selector,
      forwards: showing.forwards,
    }),
  };
}

export const styledContent = (
  reader: Reader,
  route: SingleRoute,
  { selector, forwards }: Showing,
): Promise<StyledContent> => reader.once(route, () => styleContent(reader, route, { selector, forwards }));
