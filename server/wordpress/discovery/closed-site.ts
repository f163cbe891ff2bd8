import { plainText } from "../markup/html.ts";
import { closureOf } from "../page/closure.ts";
import { mayAsk } from "../page/verdict.ts";
import { rendered } from "../rest/replies.ts";
import type { Hints, Profile } from "../site/profile.ts";
import type { Sampling } from "./altered-lists.ts";
import type { FrontEnd } from "./front-end.ts";
import type { Survey } from "./survey.ts";

export const NO_FRONT_END = "no pages, and the settings say that its front end is not switched off";

/** The post with the longest title among the newest, which is the least likely to be in a notice by chance. */
function probeOf({ types }: Sampling): Profile["probe"] {
  const ofType = (name: string): Array<NonNullable<Profile["probe"]>> =>
    (types.find(([{ slug }]) => slug === name)?.[1].items ?? [])
      .slice(0, 5)
      .map(({ link, rest }) => ({ link, title: plainText(rendered(rest.title) ?? "") }))
      .filter(({ link, title }) => title && link !== "/" && mayAsk(link.split("?")[0]!))
      .sort((a, b) => b.title.length - a.title.length);
  return ofType("post")[0] ?? ofType("page")[0];
}

/** Whether visitors are turned away from the site's pages, and with what. */
export async function findClosure(
  survey: Survey,
  sampling: Sampling,
  front: FrontEnd | undefined,
  base: string,
  { frontEndOff }: Hints,
): Promise<Pick<Profile, "probe" | "closedBecause">> {
  const probe = probeOf(sampling);
  const isListed = probe && front?.html.includes(`${probe.link}"`) && front.html.includes(probe.title);
  if (frontEndOff === true || isListed) return { probe };
  const read = (url: string): ReturnType<Survey["read"]> => survey.read({ url });
  const reason = await closureOf({
    read,
    base: front?.base ?? base,
    home: survey.home,
    probe,
    expectsLogin: Boolean(survey.headers),
  });
  return { probe, closedBecause: reason ?? (frontEndOff === false && !front ? NO_FRONT_END : undefined) };
}
