/** Libraries that few projects need. They are no dependency of Frontis, and are installed when they are first used. */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Task } from "../command.ts";
import { Changes } from "./changes.ts";
import { installDependencies } from "./programs.ts";

/** The same versions as in package.json's devDependencies, which an installed copy may lack. */
export const TOOLS = { "playwright-core": "1.66.1", selfsigned: "5.5.0" };

export async function loadTool<Library>(
  name: keyof typeof TOOLS,
  { cwd, signal, step }: Task,
): Promise<Library> {
  const version = TOOLS[name];
  const folder = join(cwd, ".frontis/tools", `${name}-${version}`);
  const require = createRequire(import.meta.url);
  if (require.resolve.paths(name)!.some((modules) => existsSync(join(modules, name)))) return require(name);
  if (!existsSync(join(folder, "node_modules/.package-lock.json")))
    await step(`Installing ${name} (once)`, () =>
      Changes.attempt(signal, async (changes) => {
        changes.writeJson(join(folder, "package.json"), { private: true, dependencies: { [name]: version } });
        await installDependencies(folder, changes, signal);
      }),
    );
  return createRequire(join(folder, "package.json"))(name);
}
