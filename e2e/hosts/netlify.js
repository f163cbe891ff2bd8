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

listen(async (request) => {
  const match = await functions.match(request);
  const response =
    (match.preferStatic && staticFile(".netlify/static", request)) || (await match.handle(request));
  if (response.status === 500) console.log(await response.clone().text());
  return response;
});
