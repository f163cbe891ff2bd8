import { importSource, install, prepare, whenChanged } from "./setup.js";

await prepare();
const { startDemo } = await importSource("demo/start.ts");
await startDemo({
  installWordPress: () => install("packages/local-wordpress", "WordPress and PHP (about 500 MB, once)"),
  whenOutdated: (build) =>
    whenChanged(["dist/.compiled", "demo/frontity.settings.ts"], ".frontis/built", build),
});
