// Runs graphql-codegen, whose plugins here are TypeScript. With --check, it fails if a generated file is stale.
import { installOwn } from "./install.js";
import { run } from "./setup.js";

await installOwn();
run(process.execPath, [
  "--import",
  "tsx",
  "node_modules/@graphql-codegen/cli/cjs/bin.js",
  ...process.argv.slice(2),
]);
