/** The whole server: one function from a `Request` to a `Response`. This file has the order of its steps. */
import type { Sites } from "../project/served-sites.ts";
import { bundlesOf, publicFiles } from "./assets.ts";
import type { RequestKind } from "./classify.ts";
import { editor } from "./editor.ts";
import { ownEndpoint } from "./endpoint.ts";
import { withEntrance, type Pipeline } from "./entrance.ts";
import { endpoint, graphiqlFiles } from "./graphql.ts";
import { healthOf } from "./health.ts";
import { leftToWordPress } from "./left-to-wordpress.ts";
import { refuseLoops } from "./loops.ts";
import { runMiddleware } from "./middleware.ts";
import { shifted } from "./optimized.ts";
import { page } from "./page.ts";
import { service } from "./pass-on.ts";
import { picture } from "./pictures.ts";
import { purge } from "./purge.ts";
import { report } from "./report.ts";
import { signInOnWordPress } from "./sign-in.ts";
import { contentFile, themeFile, upload, toWordPressHost, icon, siteDocument } from "./site-files.ts";
import { enterSite, findSite } from "./site.ts";
import { untouched } from "./untouched.ts";
import type { Incoming, StepResult, Step, Visit } from "./visit.ts";

const STEPS: Record<RequestKind, (visit: Visit) => StepResult | Promise<StepResult>> = {
  graphql: endpoint,
  endpoint: ownEndpoint,
  purge,
  shifted,
  "sign-in": signInOnWordPress,
  left: leftToWordPress,
  service,
  picture,
  "content-file": contentFile,
  "theme-file": themeFile,
  upload,
  "on-wordpress": toWordPressHost,
  icon,
  document: siteDocument,
  page,
  editor,
  report,
  untouched,
};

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
  const ofSite: Array<Step<Visit>> = [graphiqlFiles, publicFiles, (visit) => STEPS[visit.kind](visit)];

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
