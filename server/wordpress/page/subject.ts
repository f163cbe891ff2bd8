/** Which post or term an element of a page is about, as the classes that WordPress prints tell. */
import { attribute, classesOf, elementsAround, type HtmlElement } from "../markup/html.ts";
import { taxonomyNamed, typeNamed, type Profile, type Reference } from "../site/profile.ts";

function captured(classes: string[], pattern: RegExp): string[] {
  return classes.flatMap((name) => pattern.exec(name)?.[1] ?? []);
}

/** `null` is a post of a type that the REST API does not have. */
function postOf(profile: Profile, id: string, types: string[]): Reference | null {
  const type = types.find((name) => typeNamed(profile, name));
  return type || !types.length ? { kind: "post", of: type ?? "", id: Number(id) } : null;
}

function ofBody(profile: Profile, classes: string[]): Reference | null {
  const [page] = captured(classes, /^page-id-(\d+)$/);
  if (page) return postOf(profile, page, ["page"]);
  const [post] = captured(classes, /^postid-(\d+)$/);
  if (post) return postOf(profile, post, captured(classes, /^single-(.+)/));
  const name = captured(classes, /^tax-(.+)/)[0] ?? captured(classes, /^(category|tag)$/)[0] ?? "";
  // A term's slug comes before its id, and may be a number too.
  const term = captured(classes, /^(?:term|category|tag)-(\d+)$/).at(-1);
  const taxonomy = taxonomyNamed(profile, name);
  return term && taxonomy ? { kind: "term", of: taxonomy.slug, id: Number(term) } : null;
}

/** The nearest item around the element, or else the page's own. A term of a list has no taxonomy, since its markup names none. */
export function subjectOf(profile: Profile, element: HtmlElement): Reference | undefined {
  for (const one of [element, ...elementsAround(element)]) {
    const classes = classesOf(one);
    if (one.tagName === "body") return ofBody(profile, classes) ?? undefined;
    const [post] = captured([...classes, attribute(one, "id") ?? ""], /^(?:post|page-item)-(\d+)$/);
    if (post) return postOf(profile, post, captured(classes, /^type-(.+)/)) ?? undefined;
    const [term] = captured(classes, /^(?:cat-item|tag-link|term)-(\d+)$/);
    if (term) return { kind: "term", of: "", id: Number(term) };
  }
  return undefined;
}
