import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./needs.ts";

/** The files that a page of the manual has its reader write, in order, section by section. */
export function filesInManual(page) {
  const sections = readFileSync(join(root, "docs", page), "utf8")
    .split(/^#{2,3} /m)
    .slice(1);
  return Object.fromEntries(
    sections.map((text) => [
      text.split("\n")[0],
      Array.from(text.matchAll(/```\w+ title="(.+?)"\n(.*?)```/gs), ([, name, code]) => [name, code]),
    ]),
  );
}

/** The steps of the manual's small React theme. */
export const tutorialSteps = () => filesInManual("first-theme.md");

/** The theme as it is before the site's own types come in. */
export function tutorialFiles() {
  const steps = Object.entries(tutorialSteps());
  const first = steps.slice(0, steps.findIndex(([title]) => title === "Tie it together") + 1);
  return {
    "packages/small-theme/package.json": { name: "small-theme", type: "module" },
    ...Object.fromEntries(first.flatMap(([, files]) => files)),
  };
}
