/** The whole server: one function from a `Request` to a `Response`. This file has the order of its steps. */
import type { Sites } from "../project/served-sites.ts";
import { bundlesOf, publicFiles } from "./assets.ts";
import { withEntrance, type Pipeline } from "./entrance.ts";
import { pluginServices } from "./forwarding.ts";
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
import type { Arrival, Outcome, Step, Visit } from "./visit.ts";
import { themeFiles } from "./wordpress-theme.ts";

async function firstAnswer<Given>(steps: Array<Step<Given>>, given: Given): Promise<Outcome | undefined> {
  for (const step of steps) {
    const answering = step(given);
    const outcome = answering && (await answering);
    if (outcome) return outcome;
  }
  return undefined;
}

export function createPipeline(sites: Sites): Pipeline {
  const { project, services } = sites;
  const ofServer: Array<Step<Arrival>> = [healthOf(sites), bundlesOf(project), refuseLoops];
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

  async function answer(arrival: Arrival): Promise<Outcome> {
    const early = await firstAnswer(ofServer, arrival);
    if (early) return early;
    const served = await findSite(arrival, sites);
    const passed = await runMiddleware(arrival, served);
    if (passed instanceof Response) return passed;
    const visit = await enterSite(Object.assign(arrival, passed), sites, served);
    return (await firstAnswer(ofSite, visit))!;
  }

  return withEntrance(services, answer, (path) => /\/graphql\/?$/.test(path));
}
