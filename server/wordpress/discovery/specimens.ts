/** A few plain posts' pages, read once, spare every other plain post a request for its own. */
import { plainText } from "../markup/html.ts";
import { blocksIn, isPlainContent } from "../page/surroundings.ts";
import type { Reply } from "../rest/api.ts";
import { asText, rendered } from "../rest/replies.ts";
import type { PostType } from "./profile.ts";
import type { Samples, Survey } from "./survey.ts";

const CANDIDATES = 12;
const MOST_OF_A_TYPE = 3;

export interface Chosen {
  link: string;
  title: string;
  type: string;
  template: string;
  content: string;
}

/** Gives the newest posts of a type, whole, where they are read anyway. */
export type ReadNewest = (type: PostType, pluginVersion: number) => Promise<Reply | undefined>;

export const readCandidates = (
  survey: Survey,
  { route }: PostType,
  newest?: Promise<Reply | undefined>,
): Promise<Samples | undefined> =>
  survey.once(
    `candidates ${route}`,
    async () =>
      (newest && survey.samplesIn(await newest)) ??
      survey.samples(route, { per_page: CANDIDATES }, ["title", "template", "content"]),
  );

export const hasSpecimens = ({ slug }: PostType): boolean => slug === "post" || slug === "page";

/** As few as have all the plain blocks that the newest posts use. A designed post will do where there is no other. */
export async function chooseSpecimens(survey: Survey, type: PostType): Promise<Chosen[]> {
  const { items = [] } = (await readCandidates(survey, type)) ?? {};
  const all = items
    .slice(0, CANDIDATES)
    .map(({ link, rest }) => ({
      link,
      title: plainText(rendered(rest.title) ?? ""),
      type: type.slug,
      template: asText(rest.template),
      content: rendered(rest.content) ?? "",
    }))
    .filter(
      ({ link, content, template }) =>
        link !== "/" && content && !template && !content.includes("<!--nextpage-->"),
    );
  const plain = all.filter(({ content }) => isPlainContent(content));
  const chosen: Chosen[] = [];
  const isCovered = ({ content }: Chosen): boolean =>
    chosen.some((one) => blocksIn(content).every((name) => blocksIn(one.content).includes(name)));
  for (const one of plain.sort((a, b) => blocksIn(b.content).length - blocksIn(a.content).length))
    if (chosen.length < MOST_OF_A_TYPE && !isCovered(one)) chosen.push(one);
  return chosen.length ? chosen : all.slice(0, 1);
}
