import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ownName, SUPERSEDED } from "./frontity-names.ts";
import { readManifest, type Manifest } from "./manifest.ts";
import { ownExport, ownFolder } from "./own-package.ts";

export interface FoundPackage {
  /** As the settings list it. */
  name: string;
  /** Absent for a built-in package. */
  folder?: string;
  manifest: Manifest;
  server?: string;
  client?: string;
  inline?: string;
  /** It supports a theme, and is no reason by itself to ship JavaScript. */
  isSupport: boolean;
}

const implementing = (contract: string, range: string): Manifest => ({
  keywords: [`frontity-${contract}`],
  dependencies: { [`@frontity/${contract}`]: range },
});

const BUILT_IN: Record<string, Manifest> = {
  "frontis/router": implementing("router", "^1"),
  "frontis/source": implementing("source", "^1 || ^2"),
  "frontis/html2react": {},
  "frontis/comments": {
    keywords: ["frontity-comments"],
    dependencies: { "@frontity/comments": "^0 || ^1", "@frontity/source": "^1 || ^2" },
  },
  "frontis/contact-form-7": {},
  "frontis/looks": { dependencies: { "@frontity/source": "^1 || ^2" } },
  "frontis/wordpress-theme": { dependencies: { "@frontity/source": "^1 || ^2" } },
  "frontis/shop": { dependencies: { "@frontity/source": "^1 || ^2", "@frontity/router": "^1" } },
  "frontis/theme": { dependencies: { "@frontity/source": "^1 || ^2", "@frontity/router": "^1" } },
};

/** The built-in packages whose entry is not what a project's code imports. */
const OWN_ENTRIES: Record<string, { server?: string; client?: string }> = {
  "frontis/shop": { server: "server", client: "client" },
  "frontis/router": { server: "with-routes" },
};

export const WORDPRESS_THEME = "frontis/wordpress-theme";

export const keepsWordPressTheme = ({ packages }: { packages: FoundPackage[] }): boolean =>
  packages.some(({ name }) => name === WORDPRESS_THEME);

/** The project's own packages, by name. They work before `npm install` has linked them. */
export function localPackages(project: string): Map<string, string> {
  const parent = join(project, "packages");
  const folders = existsSync(parent) ? readdirSync(parent).map((name) => join(parent, name)) : [];
  return new Map(
    folders.flatMap((folder) =>
      [readManifest(folder)?.name].flatMap((name) => (name ? [[name, folder] as const] : [])),
    ),
  );
}

export function findFolder(project: string, name: string): string | undefined {
  let folder = name.startsWith(".") ? resolve(project, name) : localPackages(project).get(name);
  for (
    let parent = project, previous = "";
    !folder && parent !== previous;
    [previous, parent] = [parent, dirname(parent)]
  )
    if (existsSync(join(parent, "node_modules", name))) folder = join(parent, "node_modules", name);
  return folder && existsSync(folder) ? realpathSync(folder) : undefined;
}

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export function findModule(stems: string[]): string | undefined {
  const files = stems
    .flatMap((stem) => [stem, join(stem, "index")])
    .flatMap((stem) => [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs"].map((ending) => stem + ending));
  return files.find(isFile);
}

/** Gives the package, or else what is wrong and how to mend it. */
export function findPackage(project: string, name: string, mode: string): FoundPackage | string {
  const own = ownName(name);
  if (own && BUILT_IN[own]) {
    const entry =
      name === "@frontity/wp-source"
        ? join(ownFolder, "dist/packages/source/src/frontity.js")
        : ownExport(own);
    const { server = "index", client = "index" } = OWN_ENTRIES[own] ?? {};
    const beside = (stem: string): string => entry!.replace(/index\.js$/, `${stem}.js`);
    return {
      name,
      manifest: BUILT_IN[own],
      server: beside(server),
      client: beside(client),
      isSupport: own !== "frontis/theme",
    };
  }
  if (own)
    return `names "${name}", which is not one of the built-in packages. Those are: ${Object.keys(BUILT_IN).join(", ")}.`;
  if (SUPERSEDED.includes(name)) return { name, manifest: {}, isSupport: true };
  const folder = findFolder(project, name);
  if (!folder || folder === ownFolder)
    return `names the package "${name}", which is not installed. Run \`npm install ${name}\`, or correct the name.`;

  const source = join(folder, "src");
  const entry = (side: string): string | undefined =>
    findModule([
      join(source, mode, side),
      join(source, mode, "index"),
      join(source, side),
      join(source, "index"),
    ]);
  const found = {
    server: entry("server"),
    client: entry("client"),
    inline: findModule([join(source, mode, "inline"), join(source, "inline")]),
  };
  if (!Object.values(found).some(Boolean))
    return `names the package "${name}", which has no entry. Add src/index.ts to ${folder}.`;
  return { name, folder, manifest: readManifest(folder) ?? {}, ...found, isSupport: false };
}
