import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { SCHEMA_FILE } from "../../../../schema/site-types.ts";
import { readConfig } from "../../../../server/runtime/config.ts";
import { readAddress } from "../../../../server/wordpress/transport/address.ts";
import { generateCode } from "../../../build/src/codegen.ts";
import { readManifest } from "../../../settings/src/manifest.ts";
import { WORDPRESS_THEME } from "../../../settings/src/packages.ts";
import { loadProject } from "../../../settings/src/project.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { Changes } from "../steps/changes.ts";
import { checkProjectName, checkSpec, newPackageFolder, npmName } from "../steps/names.ts";
import { EXAMPLE_QUERY, EXAMPLE_TEST, partsSources, projectFiles } from "../steps/new-project.ts";
import { ownDependency } from "../steps/own-dependency.ts";
import { adoptPackage, themeSources, writeSources } from "../steps/packages.ts";
import { installDependencies, runProgram, withDownload } from "../steps/programs.ts";
import { localSpec } from "../steps/project-files.ts";
import { pulledSchema } from "../steps/site-types.ts";
import { openWordPress } from "../steps/wordpress.ts";

export interface CreateOptions extends CommonOptions {
  name?: string;
  /** The WordPress site. Without it, the project uses a local one. */
  url?: string;
  /** An npm package to start from, in place of the default theme; or `wordpress`, to keep the site's own. */
  theme?: string;
  /** The same as `theme`. */
  starter?: string;
  typescript?: boolean;
  git?: boolean;
  /** Make the project in the current folder. */
  useCwd?: boolean;
  /** The project's folder, if it is not the name. */
  path?: string;
}

const DEFAULTS = {
  name: "",
  url: "",
  theme: "",
  starter: "",
  typescript: true,
  git: true,
  useCwd: false,
  path: "",
};
const MADE = [
  "package.json",
  "package-lock.json",
  "node_modules",
  "packages",
  "vendor",
  "tsconfig.json",
  "frontity.settings.ts",
  "frontity.settings.js",
];

export const createOptions = (given: CreateOptions): typeof DEFAULTS =>
  readOptions("create", DEFAULTS, given);

async function addTheme(
  folder: string,
  changes: Changes,
  spec: string,
  typescript: boolean,
  { signal }: Task,
): Promise<{ name: string; folder: string }> {
  if (!spec || spec === WORDPRESS_THEME) {
    const theme = { name: "my-theme", folder: newPackageFolder(folder, "my-theme") };
    await writeSources(
      theme.folder,
      changes,
      theme.name,
      spec ? partsSources(theme.name) : themeSources(theme.name),
      typescript,
    );
    return theme;
  }
  return withDownload(spec, signal, (download) => {
    const name = readManifest(download)?.name ?? "";
    const theme = { name, folder: newPackageFolder(folder, name) };
    adoptPackage(download, theme.folder, changes);
    return theme;
  });
}

/** Gives the address at which the site answered. Credentials that were typed into it go to `.env`, not the settings. */
async function checkAddress(url: string, { signal }: Task): Promise<string> {
  const { profile } = await openWordPress({ url, auth: readConfig().sourceAuth }, signal);
  return profile.api.style === "wpcom"
    ? profile.home
    : profile.api.url.replace(/\/(wp-json|index\.php)?$/, "");
}

export const create = command(async (given: CreateOptions, task): Promise<{ folder: string }> => {
  const { cwd, signal, step, say, warn } = task;
  const options = createOptions(given);
  const isPlaced = options.useCwd || options.path;
  const folder = resolve(cwd, options.useCwd ? "." : options.path || checkProjectName(options.name));
  const name = checkProjectName(options.name || basename(folder));
  const present = existsSync(folder) ? readdirSync(folder) : [];
  const obstacle = isPlaced ? present.find((file) => MADE.includes(file)) : present[0];
  if (obstacle)
    throw new Error(`${folder} is not empty: it has ${obstacle}. Choose another folder, or move that away.`);
  const starter = options.theme || options.starter;
  const keepsTheme = starter === "wordpress" || starter === WORDPRESS_THEME;
  const spec = keepsTheme
    ? WORDPRESS_THEME
    : starter && starter !== "frontis/theme"
      ? checkSpec(starter, cwd)
      : "";
  const typed = options.url || readConfig().sourceUrl;
  const url = typed && (await step("Checking the WordPress site", () => checkAddress(typed, task)));

  await Changes.attempt(signal, async (changes) => {
    changes.makeFolder(folder);
    const theme = await step("Adding the theme", () =>
      addTheme(folder, changes, spec, options.typescript, task),
    );
    await step("Writing the project", async () => {
      const frontis = await ownDependency(folder, changes, signal);
      const files = projectFiles({
        name: npmName(name),
        url,
        frontis,
        typescript: options.typescript,
        keepsTheme,
        theme: { name: theme.name, spec: localSpec(folder, theme.folder) },
      });
      const authorization = typed && readAddress(typed).authorization;
      if (authorization) files[".env"] = `FRONTITY_SOURCE_AUTH="${authorization}"\n`;
      for (const [file, content] of Object.entries(files))
        if (!present.includes(file)) changes.write(join(folder, file), content);
      changes.write(join(theme.folder, "src/example.graphql"), EXAMPLE_QUERY);
      changes.write(
        join(theme.folder, `src/example.test.${options.typescript ? "tsx" : "jsx"}`),
        EXAMPLE_TEST,
      );
    });
    if (url && !present.includes(SCHEMA_FILE)) {
      const file = join(folder, SCHEMA_FILE);
      const source = { url: typed, auth: readConfig().sourceAuth };
      await step("Reading the site's types", async () =>
        changes.write(file, (await pulledSchema(file, [source], signal)).text),
      ).catch(
        (error: Error) => (signal?.throwIfAborted(), warn(`${error.message} Run \`frontis pull\` later.`)),
      );
    }
    await step("Installing the dependencies", () => installDependencies(folder, changes, signal));
    await step("Generating the hooks", async () => generateCode(await loadProject(folder)));
    if (options.git && !present.includes(".git")) {
      changes.expect(join(folder, ".git"));
      await step("Starting a git repository", () => runProgram("git", ["init"], folder, signal)).catch(
        (error: Error) => warn(error.message),
      );
    }
  });
  say(
    `\nThe project is in ${folder}. In that folder, run \`npm run dev\`${url ? "" : ", which also starts a local WordPress"}.`,
  );
  return { folder };
});
