import spawn from "cross-spawn";
import { readConfig, type Config } from "../../../../server/runtime/config.ts";
import type { LoadedProject } from "../../../settings/src/project.ts";
import { command, type Task } from "../command.ts";
import { readOptions } from "../options.ts";
import { selfSigned } from "../steps/certificate.ts";
import { serveSource } from "../steps/dev-server.ts";
import { checkPortFree, type ListenOptions } from "../steps/listen.ts";
import { localSecret } from "../steps/local-secret.ts";
import { startLocalWordPress } from "../steps/local-wordpress.ts";
import { schemaWarnings, sourcesOf } from "../steps/site-types.ts";
import { addressesOf } from "../steps/wordpress.ts";
import { build, prepareProject } from "./build.ts";
import { announce, serve, type RunningServer, type ServerOptions } from "./serve.ts";

export interface DevOptions extends ServerOptions {
  /** Serve an optimized build, without hot reloading. */
  production?: boolean;
  /** Applies with `production`. Otherwise every module is served from its source. */
  publicPath?: string;
  dontOpenBrowser?: boolean;
}

function openBrowser(url: string): void {
  const program = { darwin: "open", win32: "explorer" }[process.platform as string] ?? "xdg-open";
  spawn(program, [url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}

async function serveHot(
  project: LoadedProject,
  task: Task,
  options: ListenOptions,
  config: Partial<Config>,
): Promise<RunningServer> {
  const server = await serveSource(project, task, options, config);
  announce(task, server.url, server.check());
  return server;
}

async function serveBuild(
  { cwd, signal, say, warn, step }: Task,
  options: ListenOptions & { publicPath: string },
  config: Partial<Config>,
): Promise<RunningServer> {
  const buildFolder = ".frontis/dev-build";
  await step("Building", () =>
    build({ cwd, signal, buildFolder, mode: "production", publicPath: options.publicPath }),
  );
  return serve({ ...options, cwd, buildFolder, config })
    .on("message", say)
    .on("warning", warn);
}

export const dev = command(async (given: DevOptions, task): Promise<RunningServer> => {
  const options = readOptions(
    "dev",
    {
      port: 3000,
      host: "127.0.0.1",
      https: false,
      production: false,
      publicPath: "/static/",
      dontOpenBrowser: false,
    },
    given,
  );
  await checkPortFree(options.port, options.host);
  const project = await prepareProject(task);
  const lacksWordPress = ({ settings, packages }: LoadedProject["sites"][0]): boolean =>
    !addressesOf(settings).source && packages.some(({ name }) => name === "frontis/source");
  const wordpress =
    !given.config?.sourceUrl && project.sites.every(lacksWordPress)
      ? await startLocalWordPress(task)
      : undefined;
  try {
    const config = {
      logFormat: readConfig().logFormat ?? "text",
      sessionSecret: readConfig().sessionSecret ?? localSecret(task.cwd),
      ...given.config,
      ...(wordpress && { sourceUrl: wordpress.url }),
    };
    const running = await (options.production
      ? serveBuild(task, options, config)
      : serveHot(
          project,
          task,
          { ...options, certificate: options.https ? await selfSigned(task) : undefined },
          config,
        ));
    if (wordpress)
      task.say(
        `  wp-admin  ${wordpress.adminUrl}\n            user: ${wordpress.login.user}, password: ${wordpress.login.password}`,
      );
    void schemaWarnings(project, config.sourceUrl ? [{ url: config.sourceUrl }] : sourcesOf(project)).then(
      (all) => all.forEach((one) => task.warn(one)),
    );
    if (!options.dontOpenBrowser && process.stdout.isTTY) openBrowser(running.url);
    return { url: running.url, close: () => running.close().finally(wordpress?.stop) };
  } catch (error) {
    await wordpress?.stop();
    throw error;
  }
});
