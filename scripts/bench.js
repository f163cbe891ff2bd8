import { importSource, installWordPress, prepare } from "./setup.js";

await Promise.all([prepare(), installWordPress()]);
await importSource("bench/run.ts");
