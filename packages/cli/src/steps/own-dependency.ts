import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { ownFolder, ownManifest } from "../../../settings/src/own-package.ts";
import type { Changes } from "./changes.ts";
import { inScratchFolder, pack } from "./programs.ts";

function isFromRegistry(): boolean {
  const record = join(dirname(ownFolder), ".package-lock.json");
  const entry =
    fs.existsSync(record) &&
    JSON.parse(fs.readFileSync(record, "utf8")).packages?.[`node_modules/${basename(ownFolder)}`];
  return Boolean(entry) && (!entry.resolved || /^https?:.*\/-\/frontis-[^/]+\.tgz$/.test(entry.resolved));
}

/**
 * The dependency by which a new project gets this very Frontis. One from a tarball, a git URL or a checkout is packed
 * into the project, which then installs on any machine.
 */
export async function ownDependency(
  project: string,
  changes: Changes,
  signal?: AbortSignal,
): Promise<string> {
  if (isFromRegistry()) return ownManifest.version!;
  return inScratchFolder(async (scratch) => {
    const { scripts: _scripts, devDependencies: _tools, ...manifest } = ownManifest;
    const copy = join(scratch, "frontis");
    for (const pattern of [...(manifest.files as string[]), "README.md", "LICENSE"]) {
      const path = pattern.replace(/\/\*.*/, "");
      if (fs.existsSync(join(ownFolder, path)))
        fs.cpSync(join(ownFolder, path), join(copy, path), { recursive: true });
    }
    fs.writeFileSync(join(copy, "package.json"), JSON.stringify(manifest, null, 2));
    const tarball = await pack(copy, scratch, signal);
    changes.copy(join(scratch, tarball), join(project, "vendor", tarball));
    return `file:vendor/${tarball}`;
  });
}
