/** A few plain posts' pages, read once, spare every other plain post a request for its own. */
import { plainText } from "../markup/html.ts";
import { blocksIn, isPlainContent } from "../page/surroundings.ts";
import { asJson, asText, rendered } from "../rest/replies.ts";
import type { PostType } from "../site/profile.ts";
import type { Survey } from "./survey.ts";

const CANDIDATES = 12;
const MOST_OF_A_TYPE = 3;

export interface SamplePost {
  link: string;
  title: string;
  type: string;
  template: string;
  content: string;
  /** The REST reply's `yoast_head` and its like, by name. */
  heads: Record<string, string>;
}

/** The fields in which plugins put a post's whole head. */
const HEAD_FIELDS = ["yoast_head", "aioseo_head"];

export const hasSamplePages = ({ slug }: PostType): boolean => slug === "post" || slug === "page";

/** The newest posts of a type that can be read without a password. */
export async function newestPosts(survey: Survey, type: PostType): Promise<SamplePost[]> {
  const fields = ["title", "template", "content", ...HEAD_FIELDS];
  const { items = [] } = (await survey.samples(type.route, { per_page: CANDIDATES }, fields)) ?? {};
  return items
    .filter(({ rest }) => !asJson(rest.content).protected)

    .map(({ link, rest }) => ({
      link,
      title: plainText(rendered(rest.title) ?? ""),
      type: type.slug,
      template: asText(rest.template),
      content: rendered(rest.content) ?? "",
      heads: Object.fromEntries(HEAD_FIELDS.map((name) => [name, asText(rest[name])])),
    }));
}

/** As few as have all the plain blocks that the newest posts use. A designed post will do where there is no other. */
export async function chooseSamplePosts(survey: Survey, type: PostType): Promise<SamplePost[]> {
  const all = (await newestPosts(survey, type)).filter(
    ({ link, content, template }) =>
      link !== "/" && content && !template && !content.includes("<!--nextpage-->"),
  );
  const plain = all.filter(({ content }) => isPlainContent(content));
  const chosen: SamplePost[] = [];
  const isCovered = ({ content }: SamplePost): boolean =>
    chosen.some((one) => blocksIn(content).every((name) => blocksIn(one.content).includes(name)));
  for (const one of plain.sort((a, b) => blocksIn(b.content).length - blocksIn(a.content).length))
    if (chosen.length < MOST_OF_A_TYPE && !isCovered(one)) chosen.push(one);
  return chosen.length ? chosen : all.slice(0, 1);
}
