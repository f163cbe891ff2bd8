#!/usr/bin/env node
/** Gathers options and shows progress. Commands are loaded on demand, so that `serve` never loads the build tools. */
import { Command } from "commander";
import { ownManifest } from "../../settings/src/own-package.ts";
import type { Progress } from "./command.ts";
import { loadEnvFile } from "./options.ts";
import { fail, show, showAsJson, stopOnSignal } from "./terminal/output.ts";

type Options = Record<string, string | boolean | undefined>;
type Run = (options: never) => Progress<unknown>;

const program = new Command("frontis")
  .description("A typed GraphQL API and a server-rendered React site for any WordPress.")
  .version(ownManifest.version!)
  .showSuggestionAfterError();

const canAsk = ({ prompt }: Options): boolean =>
  prompt !== false && Boolean(process.stdin.isTTY && process.stdout.isTTY);

interface Definition {
  about: string;
  options?: Record<string, string>;
  examples: string[];
  load(): Promise<Run>;
  ask?(options: Options): Promise<object>;
}

async function execute({ load, ask }: Definition, given: Options): Promise<void> {
  loadEnvFile(".");
  const options = ask && canAsk(given) ? await ask(given) : given;
  const abort = new AbortController();
  const running = load().then((run) =>
    (given.json ? showAsJson : show)(run({ ...options, signal: abort.signal } as never)),
  ) as Promise<{
    close?(): Promise<void>;
    isReady?: boolean;
    sites?: Array<{ hasFailed: boolean; problems: string[] }>;
  }>;
  stopOnSignal(async () => {
    abort.abort(new Error("Stopped. What the command had made is removed."));
    await running.then(
      (result) => result.close?.(),
      () => (process.exitCode = 130),
    );
  });
  if ((await running).isReady === false) process.exitCode = 1;
  const broken = (await running).sites?.find(({ hasFailed }) => hasFailed);
  if (broken) throw new Error(broken.problems[0]);
}

function define(usage: string, definition: Definition): void {
  const command = program.command(usage).description(definition.about);
  for (const [flags, about] of Object.entries({
    ...definition.options,
    "--no-prompt": "never ask a question",
  }))
    command.option(flags, about);
  command.addHelpText(
    "after",
    `\nExamples:\n${definition.examples.map((example) => `  frontis ${example}`).join("\n")}\n\nAn option such as --build-folder can also be set as FRONTITY_BUILD_FOLDER, in the environment or in .env.`,
  );
  command.action(() => {
    const named = command.registeredArguments.map((argument, index) => [
      argument.name(),
      command.args[index],
    ]);
    // Commander gives a `--no-x` flag the default true, which would hide the environment.
    const given = Object.entries(command.opts()).filter(
      ([name]) => command.getOptionValueSource(name) === "cli",
    );
    return execute(definition, Object.fromEntries([...named, ...given])).catch(fail);
  });
}

const packages = (): Promise<typeof import("./commands/packages.ts")> => import("./commands/packages.ts");
const language = { "-t, --typescript": "write TypeScript", "--no-typescript": "write JavaScript" };
const listening = {
  "-p, --port <port>": "the port (3000)",
  "-s, --https": "use HTTPS, with a self-signed certificate",
};
const publicPath = { "--public-path <path>": "where browsers find the assets (/static/)" };

define("create [name]", {
  about: "make a new project, with its own copy of a theme",
  options: {
    "-u, --url <address>": "the WordPress site; without it, a local one is used",
    "--theme <package>": "an npm package to start from; or wordpress, to keep the site's own theme",
    "--starter <package>": "the same as --theme",
    ...language,
    "--git": "start a git repository (the default)",
    "--no-git": "start none",
    "-c, --use-cwd": "make the project in the current folder",
    "--path <folder>": "the project's folder, if it is not the name",
  },
  examples: [
    "create my-site",
    "create my-site --url example.com --no-prompt",
    "create my-site --url example.com --theme wordpress",
    "create my-site --theme @frontity/mars-theme",
  ],
  load: async () => (await import("./commands/create.ts")).create,
  ask: async (options) => (await import("./terminal/prompts.ts")).askCreate(options),
});
define("dev", {
  about: "serve the project from its source, with hot reloading",
  options: {
    ...listening,
    "--host <host>": "the interface (127.0.0.1)",
    "--production": "serve an optimized build instead",
    ...publicPath,
    "--dont-open-browser": "open no browser",
    "--target <target>": "ignored",
  },
  examples: ["dev", "dev --port 4000 --dont-open-browser"],
  load: async () => (await import("./commands/dev.ts")).dev,
});
define("build", {
  about: "build the project for production",
  options: {
    "--build-folder <folder>": "where to write it (build)",
    "--mode <mode>": "production or development",
    "-d, --development": "the same as --mode development",
    ...publicPath,
    "--source-maps": "also write source maps for browsers",
    "--no-type-check": "do not run TypeScript",
    "--analyze": "also list the size of every module, in analyze.txt",
    "--target <target>": "ignored",
  },
  examples: ["build", "build --public-path https://cdn.example.com/static/"],
  load: async () => (await import("./commands/build.ts")).build,
});
define("serve", {
  about: "serve a build",
  options: {
    ...listening,
    "--host <host>": "the interface (all)",
    "--build-folder <folder>": "the build (build)",
  },
  examples: ["serve", "serve --port 8080 --host 127.0.0.1"],
  load: async () => (await import("./commands/serve.ts")).serve,
});
define("export", {
  about: "write the whole site as files, for any static host",
  options: {
    "-o, --out <folder>": "where to write it",
    "-u, --url <address>": "where the files will be served",
    "--server <address>": "a running Frontis, for search, comments and forms",
    "--site <name>": "which site, if there are several",
    "--build-folder <folder>": "a build to use, in place of a new one",
  },
  examples: [
    "export --out site --url https://example.com",
    "export --out site --url https://example.com --server https://api.example.com",
  ],
  load: async () => (await import("./commands/export.ts")).exportSite,
});
define("deploy", {
  about: "build the project, and deploy it with the host's own program",
  options: {
    "--to <host>": "vercel, netlify, cloudflare or container",
    "--dry-run": "only write the host's files",
    "--preview": "deploy to a preview address, and not to production",
  },
  examples: ["deploy --to vercel", "deploy --to container --dry-run"],
  load: async () => (await import("./commands/deploy.ts")).deploy,
  ask: async (options) => ({
    ...options,
    to:
      options.to ??
      process.env.FRONTITY_DEPLOY_TO ??
      process.env.FRONTITY_TO ??
      (await (await import("./terminal/prompts.ts")).askHost()),
  }),
});
define("check", {
  about: "compare the project with its WordPress, and say what differs",
  options: {
    "--live": "check the site that has gone live, at its public address",
    "--links <links>": "more links to compare, with commas between",
    "--json": "print the result as JSON",
    "-o, --out <folder>": "where to write the report (.frontis/check)",
    "--no-browser": "compare only the HTML",
    "--no-paint": "leave out the paint times",
    "--chromium <program>": "the browser, if it is not found",
    "--site <name>": "which site, if there are several",
    "--build-folder <folder>": "a build to use, in place of a new one",
  },
  examples: ["check", "check --links /prices/,/events/ --json", "check --live"],
  load: async () => (await import("./commands/check.ts")).check,
});
define("codegen", {
  about: "write typed hooks and guards for the project's .graphql files",
  examples: ["codegen"],
  load: async () => (await import("./commands/build.ts")).codegen,
});
define("pull", {
  about: "write the site's own types and custom fields into frontis.schema.graphql",
  options: {
    "-u, --url <address>": "the WordPress site, if it is not the project's",
    "--check": "write nothing, and fail if the file is out of date",
  },
  examples: ["pull", "pull --url example.com"],
  load: async () => (await import("./commands/pull.ts")).pull,
});

define("migrate", {
  about: "move a Frontity project to Frontis, and list what it does differently",
  options: { "--undo": "put the project back as it was" },
  examples: ["migrate", "migrate --undo"],
  load: async () => (await import("./commands/migrate.ts")).migrate,
});
define("info", {
  about: "show the project's sites and packages, and check their WordPress",
  examples: ["info"],
  load: async () => (await import("./commands/info.ts")).info,
});
define("preview [id]", {
  about: "print a signed link to the newest text of one post",
  options: {
    "--expires <seconds>": "how long it works (3600)",
    "--site <name>": "which site, if there are several",
    "-p, --port <port>": "the port, if the site has no address yet (3000)",
  },
  examples: ["preview 42", "preview 42 --expires 86400"],
  load: async () => (await import("./commands/preview.ts")).preview,
});
define("create-package [name]", {
  about: "make a new package in packages/, and list it in the settings",
  options: { "-n, --namespace <namespace>": "its key in the state (from its name)", ...language },
  examples: ["create-package my-shop --namespace shop"],
  load: async () => (await packages()).createPackage,
  ask: async (options) => ({
    ...options,
    name:
      options.name ??
      process.env.FRONTITY_CREATE_PACKAGE_NAME ??
      process.env.FRONTITY_NAME ??
      (await (await import("./terminal/prompts.ts")).askPackageName()),
  }),
});
define("install-package [name]", {
  about: "copy a package from npm into packages/, and list it in the settings",
  examples: ["install-package @frontity/mars-theme"],
  load: async () => (await packages()).installPackage,
});
define("update-package [name]", {
  about: "replace a package in packages/ with another version, and keep a backup",
  examples: ["update-package @frontity/mars-theme@latest"],
  load: async () => (await packages()).updatePackage,
});
define("rename-package [name] [newName]", {
  about: "rename a package in its folder, package.json and the settings",
  examples: ["rename-package my-theme harbour-theme"],
  load: async () => (await packages()).renamePackage,
});

await program.parseAsync();
