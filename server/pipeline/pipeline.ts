/** The whole server: one function from a `Request` to a `Response`. This file has the order of its steps. */
import type { Sites } from "../project/served-sites.ts";
import { bundlesOf, publicFiles } from "./assets.ts";
import { withEntrance, type Pipeline } from "./entrance.ts";
import { pluginServices } from "./pass-on.ts";
import { graphql } from "./graphql.ts";
import { healthOf } from "./health.ts";
import { leftToWordPress } from "./left-to-wordpress.ts";
import { checkLinkLength } from "./limits.ts";
import { refuseLoops } from "./loops.ts";
import { runMiddleware } from "./middleware.ts";
import { page } from "./page.ts";
import { pictures } from "./pictures.ts";
import { pluginResources } from "./plugin-query.ts";
import { purge } from "./purge.ts";
import { signInOnWordPress } from "./sign-in.ts";
import { siteFiles } from "./site-files.ts";
import { enterSite, findSite } from "./site.ts";
import { uploads } from "./uploads.ts";
import type { Incoming, StepResult, Step, Visit } from "./visit.ts";
import { themeFiles } from "./wordpress-page.ts";

async function firstAnswer<Given>(steps: Array<Step<Given>>, given: Given): Promise<StepResult | undefined> {
  for (const step of steps) {
    const answering = step(given);
    const outcome = answering && (await answering);
    if (outcome) return outcome;
  }
  return undefined;
}

export function createPipeline(sites: Sites): Pipeline {
  const { project, services } = sites;
  const ofServer: Array<Step<Incoming>> = [healthOf(sites), bundlesOf(project), refuseLoops];
  const ofSite: Array<Step<Visit>> = [
    graphql,
    publicFiles,
    ({ link }) => checkLinkLength(services.config, link),
    purge,
    signInOnWordPress,
    leftToWordPress,
    pluginServices,
    pictures,
    themeFiles,
    uploads,
    siteFiles,
    pluginResources,
    page,
  ];

  async function answer(incoming: Incoming): Promise<StepResult> {
    const early = await firstAnswer(ofServer, incoming);
    if (early) return early;
    const served = await findSite(incoming, sites);
    const passed = await runMiddleware(incoming, served);
    if (passed instanceof Response) return passed;
    const visit = await enterSite(Object.assign(incoming, passed), sites, served);
    return (await firstAnswer(ofSite, visit))!;
  }

  return withEntrance(services, answer, (path) => /\/graphql\/?$/.test(path));
}
