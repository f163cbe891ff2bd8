/** What Frontity's Babel set-up did for a package's source. Each change stays on its line, so positions hold. */
import { hash } from "node:crypto";
import { relative } from "node:path";
import { normalizePath, transformWithOxc, type Plugin } from "vite";
import type { LoadedProject } from "../../settings/src/project.ts";
import { ownDist } from "./resolve-plugin.ts";

const LOADABLE =
  /(\bloadable(?:<[^()]*>)?\(\s*)((?:async\s*)?\([\w\s]*\)\s*=>\s*import\(\s*(?:\/\*.*?\*\/\s*)?(["'`])([^"'`$]+)\3,?\s*\))(?=\s*[,)])/g;
const STYLED = /(?<![\w.])styled(?:\.([a-z]\w*)|\(([\w.]+|"\w+")\))(?=\s*[`(<])/g;
const IMPORTS_STYLED = /\bstyled\b[^;]*from\s*["'](frontis|frontity|@emotion\/styled)["']/;

/** The same on the server and in the browser, and no hint of where the project was built. */
export const moduleId = (project: string, file: string): string =>
  hash("sha1", normalizePath(relative(project, file)), "base64url").slice(0, 8);

/** Tells the files of packages from those of libraries, and from ours. */
export function sourceTest({ sites }: LoadedProject): (file: string) => boolean {
  const packageFolders = sites.flatMap(({ packages }) =>
    packages.flatMap((one) => (one.folder ? `${normalizePath(one.folder)}/` : [])),
  );
  // Frontity's packages are published as source, and may import each other.
  return (id) =>
    !id.startsWith(ownDist) &&
    (!id.includes("/node_modules/") ||
      /\/node_modules\/(@frontity\/|(@[^/]+\/)?[^/]*frontity)/.test(
        id.slice(id.lastIndexOf("/node_modules/")),
      ) ||
      packageFolders.some((one) => id.startsWith(one) && !id.slice(one.length).includes("node_modules/")));
}

export function sourcePlugin(project: LoadedProject, isDev: boolean): Plugin {
  const { folder } = project;
  const isSource = sourceTest(project);

  return {
    name: "frontis:source",
    enforce: "pre",
    transform: {
      filter: { id: /\.([jt]sx?|graphql)(\?v=\w+)?$/ },
      async handler(original, given) {
        const id = given.split("?")[0]!;
        if (id.endsWith(".graphql"))
          return { code: `export default ${JSON.stringify(original)};`, map: null, moduleType: "js" };
        const isOwn = id.startsWith(ownDist);
        if (isOwn ? !id.startsWith(`${ownDist}packages/`) : !isSource(id)) return undefined;

        let code = original;
        for (const [whole, start, loader, , specifier] of original.matchAll(LOADABLE)) {
          const target = await this.resolve(specifier!, id);
          if (target)
            code = code.replace(
              whole,
              () =>
                `${start}Object.assign(${loader}, { moduleId: "${moduleId(folder, target.id.split("?")[0]!)}" })`,
            );
        }
        // A class of its own lets a styled component be used as a selector in another's styles.
        let count = 0;
        if (IMPORTS_STYLED.test(code))
          code = code.replace(
            STYLED,
            (_, tag, component) =>
              `styled(${component ?? `"${tag}"`}, { target: "e${moduleId(folder, id)}${count++}" })`,
          );
        // Only files that use the `css` prop import Emotion, so a site that has none does not ship it.
        if (/\scss\s*=\s*[{"']/.test(code) && !/@jsx(ImportSource|Runtime classic)/.test(code))
          code = `/** @jsxImportSource @emotion/react */ ${code}`;
        if (isOwn || !id.endsWith(".js") || !/<[\w>]/.test(code))
          return code === original ? undefined : { code, map: null };

        const refresh = isDev && this.environment.name === "client" && !id.includes("/node_modules/");
        const { code: plain, map } = await transformWithOxc(code, id, {
          lang: "jsx",
          jsx: { runtime: "automatic", development: isDev, refresh },
        });
        return { code: plain, map, moduleType: "js" };
      },
    },
  };
}
