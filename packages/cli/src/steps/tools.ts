/** Libraries that few projects need. They are no dependency of Frontis, and are installed when they are first used. */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ownManifest } from "../../../settings/src/own-package.ts";
import type { Task } from "../command.ts";
import { Changes } from "./changes.ts";
import { installDependencies } from "./programs.ts";

export async function loadTool<Library>(
  name: "playwright-core" | "selfsigned",
  { cwd, signal, step }: Task,
): Promise<Library> {
  const version = ownManifest.devDependencies![name]!;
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
