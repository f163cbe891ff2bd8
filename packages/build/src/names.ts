/** Which properties a site's own code reads or lists. It decides what a part's `entity` is read with, and whether routes are shipped. */
import * as fs from "node:fs";
import { join } from "node:path";
import { parseSync, Visitor, type ESTree } from "vite";
import { keepsWordPressTheme } from "../../settings/src/packages.ts";
import type { LoadedProject, ProjectSite } from "../../settings/src/project.ts";
import { ownName } from "../../settings/src/frontity-names.ts";

function sourcesIn(folder: string, isTop = false): string[] {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  if (entries.some(({ name }) => name === "frontis-build.json")) return [];
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (
      entry.name === "node_modules" ||
      entry.name.startsWith(".") ||
      (isTop && /^(public|out|vendor)$/.test(entry.name))
    )
      return [];
    if (entry.isDirectory()) return sourcesIn(path);
    return /(?<!\.(test|generated|d))\.[cm]?[jt]sx?$/.test(entry.name) && entry.isFile() ? path : [];
  });
}

export const parseSource = (file: string, code: string): ESTree.Program =>
  parseSync(file.replace(/\.[cm]?js$/, ".jsx"), code).program;

export const keyOf = (node: ESTree.Node): string | undefined =>
  node.type === "Identifier" ? node.name : node.type === "Literal" ? String(node.value) : undefined;

/** The text of the project's own code and of the site's installed packages, by file. */
export function sourcesOf(
  { folder }: LoadedProject,
  { packages }: ProjectSite,
): Array<[file: string, code: string]> {
  const folders = packages.flatMap((one) => one.folder ?? []);
  const files = new Set(
    folders.length ? [...sourcesIn(folder, true), ...folders.flatMap((one) => sourcesIn(one))] : [],
  );
  return [...files].map((file) => [file, fs.readFileSync(file, "utf8")]);
}

/** Undefined for a site that can have neither parts nor routes. */
export function namesOf(project: LoadedProject, site: ProjectSite): string[] | undefined {
  const sources = sourcesOf(project, site);
  if (!keepsWordPressTheme(site) && !sources.some(([, code]) => /\broutes\b/.test(code))) return undefined;
  const names = new Set<string | undefined>();
  const visitor = new Visitor({
    MemberExpression: ({ property }) => void names.add(keyOf(property)),
    ObjectPattern: ({ properties }) =>
      properties.forEach((one) => one.type === "Property" && names.add(keyOf(one.key))),
    ImportDeclaration({ source, specifiers, importKind }) {
      if (importKind !== "type" && ownName(source.value))
        for (const one of specifiers)
          names.add(
            one.type === "ImportSpecifier" ? keyOf(one.imported) : ownName(source.value)!.split("/")[1],
          );
    },
    Property: ({ key }) => void (keyOf(key) === "routes" && names.add("routes")),
  });
  for (const [file, code] of sources) visitor.visit(parseSource(file, code));
  return [...names].filter((name) => name !== undefined).sort();
}
