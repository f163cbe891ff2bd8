// Runs `.netlify/v1` on Netlify's own local runtime for functions. It has no CDN, and only logs a purge.
import { resolve } from "node:path";
import { Reactive } from "@netlify/dev-utils";
import { FunctionsHandler } from "@netlify/functions-dev";
import { listen, staticFile } from "./listen.js";

process.env.NETLIFY_LOCAL = "true";
const functions = new FunctionsHandler({
  config: new Reactive({}),
  destPath: resolve(".netlify/functions-serve"),
  userFunctionsPath: resolve(".netlify/v1/functions"),
  projectRoot: process.cwd(),
  settings: {},
  geolocation: {},
  timeouts: { syncFunctions: 120 },
});

// The runtime builds the function anew for each request, and one build removes the files of another.
let turn = Promise.resolve();
const inTurn = (work) => (turn = turn.then(work, work));

listen(async (request) => {
  const match = await functions.match(request);
  return (
    (match.preferStatic && staticFile(".netlify/static", request)) || inTurn(() => match.handle(request))
  );
});
