import { installOwn, installWordPress } from "./install.js";
import { compile, importSource } from "./setup.js";

await Promise.all([installOwn().then(compile), installWordPress()]);
await importSource("bench/run.ts");
