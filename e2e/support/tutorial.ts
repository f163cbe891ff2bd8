import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./needs.ts";

/** The files that the tutorial has its reader write. */
export function tutorialFiles() {
  const blocks = readFileSync(join(root, "docs/tutorial.md"), "utf8").matchAll(
    /```\w+ title="(.+?)"\n(.*?)```/gs,
  );
  return {
    "packages/small-theme/package.json": { name: "small-theme", type: "module" },
    ...Object.fromEntries([...blocks].map(([, name, code]) => [name, code])),
  };
}
