import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readManifest } from "./manifest.ts";

/** The folder of the installed `frontis` package, or of the checkout. */
export const ownFolder = fileURLToPath(new URL("../../..", import.meta.url)).replace(
  /[\\/](dist[\\/])?$/,
  "",
);

export const ownManifest = readManifest(ownFolder)!;

/** The compiled file behind an import such as `frontis/components/link`. */
export function ownExport(specifier: string): string | undefined {
  const subpath = specifier.replace(/^frontis/, ".");
  for (const [pattern, target] of Object.entries(
    ownManifest.exports as Record<string, string | { default?: string }>,
  )) {
    const file = typeof target === "string" ? target : target.default;
    const stem =
      pattern.endsWith("*") && subpath.startsWith(pattern.slice(0, -1)) && subpath.slice(pattern.length - 1);
    if (file && (pattern === subpath || stem)) return join(ownFolder, file.replace("*", stem || ""));
  }
  return undefined;
}
