import { releaseOf } from "../../scripts/released.js";
import { launch, serving } from "./site.ts";

export { RELEASES } from "../../scripts/released.js";

export function release(commit) {
  const { releasedBin, releasedBuild, ...others } = releaseOf(commit);
  const args = [releasedBin, "serve", "--build-folder", releasedBuild, "--host", "127.0.0.1", "--port"];
  const startReleasedSite = (env, port = 0) =>
    serving(launch(process.execPath, [...args, String(port)], { env }));
  return { ...others, releasedBin, releasedBuild, startReleasedSite };
}
