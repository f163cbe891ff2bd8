import { readFileSync } from "node:fs";
import { once } from "node:events";
import { basename, delimiter, join } from "node:path";
import spawn from "cross-spawn";
import type { Discoverer } from "../../../../server/adapters/exporter.ts";
import { cloudflare } from "../../../deploy/src/cloudflare.ts";
import { container } from "../../../deploy/src/container.ts";
import { writeUnlessEdited } from "../../../deploy/src/files.ts";
import { netlify } from "../../../deploy/src/netlify.ts";
import type { Target } from "../../../deploy/src/target.ts";
import { variablesToSet } from "../../../deploy/src/variables.ts";
import { vercel } from "../../../deploy/src/vercel.ts";
import { readManifest } from "../../../settings/src/manifest.ts";
import { loadProject, type LoadedProject } from "../../../settings/src/project.ts";
import { command, type Task } from "../command.ts";
import { readEnvFile, readOptions, type CommonOptions } from "../options.ts";
import { importBuild } from "../steps/import-build.ts";
import { buildInto } from "./build.ts";
import { filesIn } from "../../../../server/adapters/folder.ts";
import { NEEDS_LASTING_HOST } from "../../../../server/runtime/config.ts";

const TARGETS: Record<string, Target> = { vercel, netlify, cloudflare, container };

export interface DeployOptions extends CommonOptions {
  to?: "vercel" | "netlify" | "cloudflare" | "container";
  /** Write the host's files, and stop there. */
  dryRun?: boolean;
  /** Deploy to a preview address, and not to production. */
  preview?: boolean;
}

export interface DeployResult {
  /** The files that were left as someone had edited them. */
  kept: string[];
  /** The variables to set on the host, each with what it is for. */
  variables: Record<string, string>;
}

/** The settings are built into the server, and so would be in whatever is uploaded. */
function checkSettings({ settings }: LoadedProject): void {
  if (/"auth":"[^"]|\/\/[^/"@\s]+:[^/"@\s]+@/.test(JSON.stringify(settings)))
    throw new Error(
      "The settings have a password, in state.source.auth or in an address, and it would be deployed with them. Move it to FRONTITY_SOURCE_AUTH.",
    );
}

/** The variables in the project's `.env`, and those that the code of its own packages reads. */
function ownVariables({ folder }: LoadedProject): string[] {
  const packages = join(folder, "packages");
  const read = filesIn(packages)
    .filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !/node_modules\/|\.test\./.test(name))
    .flatMap((name) => [
      ...readFileSync(join(packages, name), "utf8").matchAll(/process\.env(?:\.|\[["'])(\w+)/g),
    ]);
  return [...Object.keys(readEnvFile(folder)), ...read.map(([, name]) => name!)];
}

async function handOver(
  { cwd, signal }: Task,
  { name, args, install }: ReturnType<Target["program"]>,
): Promise<void> {
  const PATH = [join(cwd, "node_modules/.bin"), process.env.PATH].join(delimiter);
  const line = [name, ...args].join(" ");
  const child = spawn(name, args, { cwd, signal, stdio: "inherit", env: { ...process.env, PATH } });
  const [status] = await once(child, "exit").catch((cause) => {
    signal?.throwIfAborted();
    throw new Error(
      `The files are written, and ${name} is not installed. Get it (${install}), then run: ${line}`,
      { cause },
    );
  });
  if (status !== 0) throw new Error(`\`${line}\` failed. Its own message is above.`);
}

export const deploy = command(async (given: DeployOptions, task): Promise<DeployResult> => {
  const { cwd, step, say, warn } = task;
  const options = readOptions("deploy", { to: "", dryRun: false, preview: false }, given);
  const target = Object.hasOwn(TARGETS, options.to) && TARGETS[options.to];
  if (!target) throw new Error(`Name the host with --to: ${Object.keys(TARGETS).join(", ")}.`);
  if (process.env.FRONTITY_SOURCE_ADDRESS && target !== container) throw new Error(NEEDS_LASTING_HOST);
  const project = await loadProject(cwd);
  checkSettings(project);
  const build = join(cwd, ".frontis/deploy-build");
  let found: Awaited<ReturnType<Discoverer>> | undefined;
  // The usual server says what it discovers. The host's is then built with that in it.
  await buildInto(build, task, {}, async (draft) => {
    found = await step("Discovering WordPress", async () =>
      (await importBuild(draft, { isDraft: true })).discover(),
    );
    for (const problem of found.problems) warn(`${problem} Each cold start will discover the site itself.`);
    if (target === cloudflare && found.needsNode)
      throw new Error(
        "A package has Express or Koa middleware, which Cloudflare cannot run. Deploy to vercel, netlify or container.",
      );
    return target.entry(found.carried, found.origin, cwd);
  });

  const name =
    (readManifest(cwd)?.name ?? basename(cwd))
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-")
      .slice(0, 50) ?? "site";
  const kept = await step(`Writing the files for ${target.title}`, () =>
    writeUnlessEdited(
      cwd,
      target.write({ folder: cwd, name, build, bases: found!.bases, origin: found!.origin }),
    ),
  );
  for (const file of kept)
    warn(`${file} has been edited, and stays as it is. Ours is .frontis/deploy/${file}.`);
  const variables = variablesToSet(
    project.sites.map(({ settings }) => settings),
    target,
    ownVariables(project),
  );
  const width = Math.max(...Object.keys(variables).map((one) => one.length));
  say(
    [
      `\nSet these on ${target.title}, unless you have (${target.setting}):`,
      ...Object.entries(variables).map(([one, why]) => `  ${one.padEnd(width)}  ${why}`),
    ].join("\n"),
  );
  const program = target.program(name, options.preview);
  if (options.dryRun) say(`\nNothing was sent. To deploy, run: ${[program.name, ...program.args].join(" ")}`);
  else await handOver(task, program);
  return { kept, variables };
});
