/**
 * Where the REST API answers only an account, WordPress renders content for that account, and a membership plugin may
 * let even a Subscriber read more than a visitor. So each post's text is used only if its page shows it to anyone.
 */
import { serialize } from "parse5";
import { plainText } from "../markup/html.ts";
import type { Reader } from "../rest/reader.ts";
import { asText, isJson, rendered, WITHHELD, type Json } from "../rest/replies.ts";
import { markedContent } from "./find-content.ts";
import { readPage } from "./front-end.ts";
import type { Page } from "./page.ts";

const lettersOf = (html: string): string => plainText(html).replace(/[^\p{L}\p{N}]/gu, "");

/** Whether the page has every run of words in `html`, and every file and link that it names. */
function shows(page: Page, html: string): boolean {
  const whole = serialize(page.body);
  const letters = lettersOf(whole);
  const runs = html.replace(/<(script|style)\b.*?<\/\1>/gis, "").split(/<[^>]*>/);
  // A CDN plugin changes the start of an address on the page, and a lazy loader its attribute.
  const names = Array.from(
    html.matchAll(/\s(?:href|src)=["'](?!\?|\/wp-json)([^"'?#]*)/gi),
    ([, url]) => url!.split("/").findLast(Boolean) ?? "",
  );
  return runs.every((run) => letters.includes(lettersOf(run))) && names.every((name) => whole.includes(name));
}

async function vetted(reader: Reader, post: Json): Promise<Json[]> {
  const link = reader.links.belowHome(asText(post.link));
  const parts = rendered(post.content)?.split("<!--nextpage-->");
  if (!link || !parts?.join("").trim()) return [post];
  const linkOf = (part: number): string =>
    !part ? link : link.includes("?") ? `${link}&page=${part + 1}` : link.replace(/\/?$/, `/${part + 1}$&`);
  const pages = await Promise.all(
    parts.map((_, part) => readPage(reader, linkOf(part), { isNeeded: true, isFresh: true })),
  );
  if (parts.every((html, part) => pages[part] && shows(pages[part], html))) return [post];

  reader.log.warn(
    { link },
    "The account in FRONTITY_SOURCE_AUTH is shown more of this post than a visitor, so its text is withheld. Use an account with no role, or install the Frontis plugin.",
  );
  const [page] = pages;
  if (!page || page.bodyClasses.includes("error404")) return [];
  const notice = markedContent(page);
  const content = { rendered: notice ? serialize(notice) : "" };
  return [
    {
      ...post,
      content,
      excerpt: { rendered: "" },
      meta: {},
      acf: {},
      yoast_head: "",
      yoast_head_json: {},
      comment_status: "closed",
      _embedded: undefined,
      [WITHHELD]: true,
    },
  ];
}

export async function asAnonymous(reader: Reader, body: unknown): Promise<unknown> {
  if (!Array.isArray(body)) return body;
  // Comments have content too, and a menu has no page.
  const isPost = (one: unknown): one is Json =>
    isJson(one) && reader.profile.types.some(({ slug }) => slug === one.type);
  return (await Promise.all(body.map((one: unknown) => (isPost(one) ? vetted(reader, one) : [one])))).flat();
}
