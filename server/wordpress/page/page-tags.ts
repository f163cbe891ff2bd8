/** Which changes in WordPress show in one of its pages. The page is read again after those, and after no other. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { typeNamed, type Profile, type Reference } from "../site/profile.ts";
import { LINKS, MENUS, NEW_COMMENTS, showsOthers, tagOf } from "../site/tags.ts";

const ITEM = /<(?:article|li|div)\b[^>]*\b(?:class|id)="(?:[^"]* )?post-(\d+)[" ]/g;
/** More of a listed post than its title, date and link. */
const TEXT = /class="[^"]*(excerpt|summary|(entry|post)-content|price|featured-image|wp-post-image)/;
const COMMENT_LIST = /latest-comments|recent[_-]?comments/;
const LIST_WITH_TEXT = /latest-posts__(post-excerpt|post-full-content|featured-image)/;

/** For all of a page: its frame has menus, and lists that any new, renamed or withdrawn post can change. */
export function tagsOfWholePage(html: string, shown: Reference | undefined): string[] {
  const items = [...html.matchAll(ITEM)];
  const listed = items.flatMap(({ 1: id, index }, at) => {
    const hasText =
      shown?.kind !== "post" || TEXT.test(html.slice(index, items[at + 1]?.index ?? index + 3000));
    return hasText ? [tagOf.post(Number(id)), tagOf.thread(Number(id))] : [tagOf.name(Number(id))];
  });
  const isUntold =
    shown?.kind === "post" ? LIST_WITH_TEXT.test(html) : !items.length || /<body[^>]*\bsearch\b/.test(html);
  return [
    LINKS,
    MENUS,
    ...listed,
    ...(shown?.kind === "post" ? [tagOf.thread(shown.id)] : []),
    ...(isUntold ? [ANY_CHANGE] : []),
    ...(COMMENT_LIST.test(html) ? [NEW_COMMENTS] : []),
  ];
}

/** Looks only inside the content's own element. What a theme shows around it is the frame's, though it may be made of the same blocks. */
export function contentShowsOthers(html: string): boolean {
  const start = /<(\w+)\b[^<>]*\bclass="[^"]*\b(?:entry|post)-content\b[^"]*"/.exec(html);
  if (!start) return false;
  const rest = html.slice(start.index + start[0].length);
  let depth = 1;
  const end = [...rest.matchAll(new RegExp(`<(/?)${start[1]}\\b`, "gi"))].find(
    ([, slash]) => !(depth += slash ? -1 : 1),
  );
  return showsOthers(rest.slice(0, end?.index));
}

const UNSEEN_TYPE_TIME = 60_000;
/** A nonce holds for at least 12 hours. This leaves time for a stale copy, a CDN, and a visitor who reads before sending. */
const NONCE_TIME = 4 * 3_600_000;

/** When a page has to be read again, though no change was seen. No poll sees a type that the REST API does not have. */
export function expiryOf(profile: Profile, html: string): number | undefined {
  const classes = /<body\b[^>]*\bclass=["']([^"']*)/.exec(html)?.[1] ?? "";
  const types = Array.from(
    classes.matchAll(/(?:^| )(?:single|post-type-archive)-([\w-]+)/g),
    ([, type]) => type!,
  );
  const isUnseen =
    /(^| )(single|post-type-archive)( |$)/.test(classes) && !types.some((type) => typeNamed(profile, type));
  return isUnseen
    ? Date.now() + UNSEEN_TYPE_TIME
    : /nonce|token/i.test(html)
      ? Date.now() + NONCE_TIME
      : undefined;
}
