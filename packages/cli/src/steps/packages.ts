import * as fs from "node:fs";
import { join } from "node:path";
import { parseSync, transformWithOxc } from "vite";
import { ownName } from "../../../settings/src/frontity-names.ts";
import { readManifest } from "../../../settings/src/manifest.ts";
import { ownFolder } from "../../../settings/src/own-package.ts";
import type { Changes } from "./changes.ts";

const CONTRACT = /^@frontity\/(source|router|comments)$/;

/** Copies a downloaded package into the project, without its dependencies on the Frontity packages that we replace. */
export function adoptPackage(download: string, folder: string, changes: Changes): void {
  changes.copy(download, folder);
  const { devDependencies: _tools, scripts: _scripts, ...manifest } = readManifest(folder)!;
  const all = Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies });
  // A range on a contract is still worth checking, and as an optional peer it installs nothing.
  const contracts = all.filter(([name]) => CONTRACT.test(name));
  changes.writeJson(join(folder, "package.json"), {
    ...manifest,
    dependencies: Object.fromEntries(
      Object.entries(manifest.dependencies ?? {}).filter(
        ([name]) => !ownName(name) && !/^react(-dom)?$/.test(name),
      ),
    ),
    peerDependencies: Object.fromEntries(contracts),
    peerDependenciesMeta: Object.fromEntries(contracts.map(([name]) => [name, { optional: true }])),
  });
}

async function asJavaScript(file: string, code: string): Promise<string> {
  const isEmpty = (text: string): boolean =>
    parseSync("any.jsx", text).program.body.every(
      (node) => node.type === "ExportNamedDeclaration" && !node.declaration && !node.specifiers.length,
    );
  const { code: stripped } = await transformWithOxc(code, file, { jsx: "preserve" });
  return isEmpty(stripped)
    ? ""
    : stripped.replace(/(["']\.[^"']*(?<!\.generated))\.ts(x?["'])/g, "$1.js$2").replaceAll("\t", "  ");
}

/** Writes TypeScript sources into a package's `src`, as they are or without their types. */
export async function writeSources(
  folder: string,
  changes: Changes,
  name: string,
  sources: Record<string, string>,
  typescript: boolean,
): Promise<void> {
  // With `"type": "module"`, a default import of a compiled CommonJS library would give the object around it.
  changes.writeJson(join(folder, "package.json"), { name, version: "0.1.0", private: true });
  for (const [file, code] of Object.entries(sources)) {
    const isConverted = !typescript && /\.tsx?$/.test(file);
    const text = isConverted ? await asJavaScript(file, code) : code;
    if (text)
      changes.write(join(folder, "src", isConverted ? file.replace(/\.ts(x?)$/, ".js$1") : file), text);
  }
}

/** The default theme's files, under a new name. Its hooks are generated anew. */
export function themeSources(name: string): Record<string, string> {
  const source = join(ownFolder, "packages/theme/src");
  const files = fs
    .readdirSync(source, { recursive: true, encoding: "utf8" })
    // The views are for a site that keeps its WordPress theme.
    .filter((file) => file !== "views.tsx")
    .filter((file) => /\.(tsx?|css|graphql)$/.test(file) && !/\.(generated|test)\./.test(file));
  return Object.fromEntries(
    files.map((file) => [
      file,
      fs.readFileSync(join(source, file), "utf8").replaceAll('"frontis/theme"', JSON.stringify(name)),
    ]),
  );
}

export function starterSources(name: string, namespace: string): Record<string, string> {
  return {
    "types.ts": `import type { Action, Package } from "frontis/types";

export default interface Own extends Package {
  name: "${name}";
  state: { ${namespace}: { clicks: number } };
  actions: { ${namespace}: { click: Action<Own> } };
}
`,
    "root.tsx": `import { useConnect } from "frontis";
import type Own from "./types.ts";

export default function Root() {
  const { state, actions } = useConnect<Own>();
  return <button onClick={() => actions.${namespace}.click()}>${name}: {state.${namespace}.clicks} clicks</button>;
}
`,
    "index.ts": `import Root from "./root.tsx";
import type Own from "./types.ts";

const own: Own = {
  name: "${name}",
  roots: { ${namespace}: Root },
  state: { ${namespace}: { clicks: 0 } },
  actions: {
    ${namespace}: {
      click: ({ state }) => {
        state.${namespace}.clicks += 1;
      },
    },
  },
};

export default own;
`,
  };
}
