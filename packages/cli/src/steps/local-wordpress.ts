/** A project without an address gets its own copy of the local WordPress, which is too large to be our dependency. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as LocalPackage from "../../../local-wordpress/src/index.ts";
import { ownFolder } from "../../../settings/src/own-package.ts";
import type { Task } from "../command.ts";
import { Changes } from "./changes.ts";
import { installDependencies } from "./programs.ts";

export async function startLocalWordPress({ cwd, signal, step }: Task): Promise<LocalPackage.LocalWordPress> {
  const program = join(cwd, ".frontis/local-wordpress");
  if (!existsSync(join(program, "node_modules/.package-lock.json")))
    await step("Installing the local WordPress (about 500 MB, once)", () =>
      Changes.attempt(signal, async (changes) => {
        if (!existsSync(program)) changes.copy(join(ownFolder, "dist/packages/local-wordpress"), program);
        await installDependencies(program, changes, signal);
      }),
    );
  const { startWordPress }: typeof LocalPackage = await import(
    pathToFileURL(join(program, "src/index.js")).href
  );
  return step("Starting the local WordPress", () =>
    startWordPress({ folder: join(cwd, ".frontis/wordpress"), port: 8881, sampleContent: true }),
  );
}
