import { build, type Rolldown } from "vite";
import type { LoadedProject, ProjectSite } from "../../settings/src/project.ts";
import { viteConfig } from "./config.ts";

/** The packages' `src/inline` entries as one script for the page's head. */
export async function inlineCode(project: LoadedProject, { packages }: ProjectSite): Promise<string> {
  const imports = packages.flatMap(({ inline }) => (inline ? `import ${JSON.stringify(inline)};` : []));
  if (!imports.length) return "";
  const input = "virtual:frontis/inline";
  const config = viteConfig(project, { [input]: imports.join("\n") }, false, {
    build: { write: false, modulePreload: false, rolldownOptions: { input, output: { format: "iife" } } },
  });
  return ((await build(config)) as Rolldown.RolldownOutput).output[0].code.trim();
}
