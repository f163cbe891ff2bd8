import { releasedBin, releasedBuild } from "../../scripts/released.js";
import { launch, serving } from "./site.ts";

export * from "../../scripts/released.js";

export const startReleasedSite = (env, port = 0) =>
  serving(
    launch(
      process.execPath,
      [releasedBin, "serve", "--build-folder", releasedBuild, "--host", "127.0.0.1", "--port", String(port)],
      { env },
    ),
  );
