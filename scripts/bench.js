import { prepare } from "./install.js";
import { importSource } from "./setup.js";

await prepare();
await importSource("bench/run.ts");
