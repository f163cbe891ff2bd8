import * as fs from "node:fs";
import { join } from "node:path";
import { installOwn, installWordPress } from "./install.js";
import { compile, importSource, root, whenChanged } from "./setup.js";

// The options cannot be read properly until the dependencies are there. A wrong guess only costs time.
const envFile = join(root, ".env");
const namesSource =
  process.env.FRONTITY_SOURCE_URL ||
  (fs.existsSync(envFile) && /^[^#\n]*FRONTITY_SOURCE_URL/m.test(fs.readFileSync(envFile, "utf8")));
const [own, wordpress] = [installOwn({ isForStart: true }), namesSource ? undefined : installWordPress()];
await own;
const compiled = compile();
const { startDemo } = await importSource("demo/start.ts");
await startDemo({
  installWordPress: () => wordpress ?? installWordPress(),
  whenOutdated: (name, build) =>
    compiled.then(() =>
      whenChanged(["dist/.compiled", "demo/frontity.settings.ts"], `.frontis/${name}.stamp`, build),
    ),
});
