import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./needs.ts";

/** What a release stored or published, as that release wrote it. */
export const sample = (name) => readFileSync(join(root, "e2e/samples", name), "utf8").trim();
