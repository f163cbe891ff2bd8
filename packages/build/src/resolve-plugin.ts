import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { ownName } from "../../settings/src/frontity-names.ts";
import { ownExport, ownFolder } from "../../settings/src/own-package.ts";
import { findModule, isFile, localPackages } from "../../settings/src/packages.ts";

export const ownDist = `${normalizePath(ownFolder)}/dist/`;

/** Finds the virtual entries, our own modules under either name, and the project's packages. */
export function resolvePlugin(project: string, entries: Record<string, string>): Plugin {
  const local = localPackages(project);
  return {
    name: "frontis:resolve",
    enforce: "pre",
    resolveId(specifier, importer, options) {
      if (Object.hasOwn(entries, specifier)) return `\0${specifier}`;
      // One of our modules may have a twin for the browser, which spares it a parser or a table.
      if (this.environment.name === "client" && specifier.startsWith(".") && importer?.startsWith(ownDist)) {
        const twin = resolve(dirname(importer), specifier.replace(/\.js$/, ".browser.js"));
        return twin.endsWith(".browser.js") && existsSync(twin) ? normalizePath(twin) : undefined;
      }
      if (specifier === "@frontity/connect") return `${ownDist}packages/frontity/src/connect.js`;
      const own = ownName(specifier);
      if (own) {
        const file = ownExport(own);
        return file && existsSync(file)
          ? normalizePath(file)
          : this.error(
              `Frontis has no module "${specifier}". Its docs list what became of each of Frontity's.`,
            );
      }
      const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
      const folder = local.get(name);
      const path = folder && join(folder, rest || "src");
      const file = path && (isFile(path) ? path : findModule([path]));
      if (!file) return undefined;
      // A project's package may be called `events` or `cookie`, and a library that imports that name means another.
      return importer?.includes("/node_modules/") || importer?.startsWith(ownDist)
        ? this.resolve(specifier, importer, options).then((found) => found ?? normalizePath(file))
        : normalizePath(file);
    },
    load: (id) =>
      id.startsWith("\0") && Object.hasOwn(entries, id.slice(1)) ? entries[id.slice(1)] : undefined,
  };
}
