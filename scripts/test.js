import { installHosts, prepare } from "./install.js";
import { run, whenChanged } from "./setup.js";

await Promise.all([prepare(), installHosts()]);
await whenChanged(["dist/.compiled", "demo/frontity.settings.ts"], ".frontis/test-built", () =>
  run(
    process.execPath,
    ["../dist/packages/cli/src/bin.js", "build", "--build-folder", "../.frontis/test-build"],
    { cwd: "demo" },
  ),
);
// The tests set every option themselves.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("FRONTITY_")));
await run(process.execPath, ["node_modules/jest/bin/jest.js", ...process.argv.slice(2)], { env });
