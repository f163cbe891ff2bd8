/** The files of the build: its bundles, and the project's `public` folder. */
import type { Project } from "../project/built-project.ts";
import { textAnswer } from "../runtime/answer.ts";
import type { Incoming, Step, Visit } from "./visit.ts";

export function bundlesOf({ assets, isServedFromSource }: Project): Step<Incoming> {
  const prefixes = isServedFromSource
    ? []
    : [new URL(assets.publicPath, "http://localhost").pathname, "/static/"];
  return async ({ url: { pathname: path }, host, request, services }) => {
    // A site under a path of its own has its assets below that path.
    const name = prefixes.map((prefix) => path.split(prefix).slice(1).join(prefix)).find(Boolean);
    if (!name) return undefined;
    // At WordPress's own address, its host may have a folder of that name too.
    const isOfOldBuild =
      !services.config.sourceAddress && /\.(js|css|map)$/.test(name) && !/\/wp-|\/_frontis\//.test(path);
    return (
      (await host.assets?.("static", name, request)) ??
      (isOfOldBuild ? textAnswer(404, "Not Found") : undefined)
    );
  };
}

export const publicFiles: Step<Visit> = ({ host, path, request }) =>
  host.assets?.("public", path.slice(1), request);
