import { join } from "node:path";
import { installHosts, prepare } from "./install.js";
import { root, run, whenChanged } from "./setup.js";

await Promise.all([prepare(), installHosts()]);
const builds = { demo: ".frontis/test-build", "demo/wordpress-theme": ".frontis/test-theme-build" };
const bin = join(root, "dist/packages/cli/src/bin.js");
await Promise.all(
  Object.entries(builds).map(([cwd, folder]) =>
    whenChanged(["dist/.compiled", `${cwd}/frontity.settings.ts`], `${folder}.done`, () =>
      run(process.execPath, [bin, "build", "--build-folder", join(root, folder)], { cwd: join(root, cwd) }),
    ),
  ),
);
// The tests set every option themselves.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("FRONTITY_")));
await run(process.execPath, ["node_modules/jest/bin/jest.js", ...process.argv.slice(2)], { env });
