import { importSource, install, prepare } from "./setup.js";

await prepare();
await install("packages/local-wordpress", "WordPress and PHP (about 500 MB, once)");
await importSource("bench/run.ts");
