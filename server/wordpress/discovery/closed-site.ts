import { isPagePath } from "../gateway/paths.ts";
import { plainText } from "../markup/html.ts";
import { closureOf, type FrontEndAccess } from "../page/closure.ts";
import { lettersOf, probePostOf } from "../page/probe-posts.ts";
import { isPlainContent } from "../page/surroundings.ts";
import type { Hints, PostType, ProbePost, Profile } from "../site/profile.ts";
import type { FrontEnd } from "./front-end.ts";
import { newestPosts, hasSamplePages } from "./sample-posts.ts";
import type { Survey } from "./survey.ts";

export const NO_FRONT_END = "no pages, and the settings say that its front end is not switched off";

const PROBES_OF_A_TYPE = 3;

/** Those with text come first, and of them the plain ones, whose pages differ least from the REST API's content. */
export async function probePostsOf(survey: Survey, type: PostType): Promise<ProbePost[]> {
  const posts = await newestPosts(survey, type);
  const isTextShared = posts.length > 1 && posts.every(({ content }) => content === posts[0]!.content);
  const probeOf = (post: (typeof posts)[0]): ProbePost => ({
    ...probePostOf(post),
    ...(isTextShared && { title: lettersOf(plainText(post.title)) }),
  });
  return (
    posts
      .filter(({ link }) => isPagePath(link.split("?")[0]!))
      .map((post) => ({ probe: probeOf(post), isPlain: isPlainContent(post.content) }))
      .sort(
        (a, b) => Number(b.probe.hasText) - Number(a.probe.hasText) || Number(b.isPlain) - Number(a.isPlain),
      )
      .map(({ probe }) => probe)
      // A title alone is weaker proof, and is taken only where there is no other.
      .filter(({ hasText }, _, [first]) => hasText || !first!.hasText)
      .slice(0, PROBES_OF_A_TYPE)
  );
}

/** Posts, then pages. A site that has neither is judged by its other types. */
export async function findProbePosts(survey: Survey, types: PostType[]): Promise<ProbePost[]> {
  const of = async (some: PostType[]): Promise<ProbePost[]> =>
    (await Promise.all(some.map((type) => probePostsOf(survey, type)))).flat();
  const usual = await of(types.filter(hasSamplePages));
  return usual.length
    ? usual
    : of(types.filter((type) => !hasSamplePages(type) && type.slug !== "attachment"));
}

/** Whether visitors are turned away from the site's pages, and with what. */
export async function findClosure(
  survey: Survey,
  candidates: ProbePost[],
  front: FrontEnd | undefined,
  { base, siteUrl, ownUrl }: Pick<FrontEndAccess, "base" | "siteUrl" | "ownUrl">,
  { frontEndOff }: Hints,
): Promise<Pick<Profile, "probes" | "closedBecause">> {
  const { reason, probes } = await closureOf(candidates, {
    read: (url) => survey.read({ url }),
    base: front?.base ?? base,
    home: survey.home,
    siteUrl,
    ownUrl,
  });
  return { probes, closedBecause: reason ?? (frontEndOff === false && !front ? NO_FRONT_END : undefined) };
}
