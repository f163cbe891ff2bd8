import { join, resolve } from "node:path";
import type { Config } from "../../../../server/runtime/config.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { selfSigned } from "../steps/certificate.ts";
import { importBuild } from "../steps/import-build.ts";
import { listen } from "../steps/listen.ts";

export interface ServerOptions extends CommonOptions {
  port?: number;
  host?: string;
  /** Serve with a self-signed certificate. */
  https?: boolean;
  /** Wins over the environment. */
  config?: Partial<Config>;
}

export interface ServeOptions extends ServerOptions {
  buildFolder?: string;
}

export interface RunningServer {
  url: string;
  /** Settles when the requests in flight are answered. */
  close(this: void): Promise<void>;
}

/** Says where the site is and, once that is known, what is wrong with its WordPress. Nothing waits for the latter. */
export function announce({ say, warn }: Task, url: string, problems: Promise<string[]>): void {
  say(`\n  Site      ${url}/\n  GraphiQL  ${url}/graphql`);
  problems.then(
    (all) => all.forEach((problem) => warn(problem)),
    (error: Error) => warn(error.message),
  );
}

export const serve = command(async (given: ServeOptions, task): Promise<RunningServer> => {
  const options = readOptions("serve", { buildFolder: "build", port: 3000, host: "", https: false }, given);
  const folder = resolve(task.cwd, options.buildFolder);
  const certificate = options.https ? await selfSigned(task) : undefined;

  const { handler, listening } = await task.step("Starting the server", async () => {
    // The port tells the servers of one project apart. A server on a random port has no restart to be warm for.
    const cacheFolder =
      process.env.FRONTITY_CACHE_FOLDER ||
      (options.port ? join(task.cwd, ".frontis/cache", String(options.port)) : undefined);
    const pictureFolder =
      process.env.FRONTITY_PICTURE_FOLDER ||
      (cacheFolder === "off"
        ? "off"
        : join(process.env.FRONTITY_CACHE_FOLDER || join(task.cwd, ".frontis/cache"), "pictures"));
    const created = (await importBuild(folder)).createHandler({
      cacheFolder,
      pictureFolder,
      ...given.config,
    });
    try {
      await created.ready();
      return { handler: created, listening: await listen(created, { ...options, certificate }) };
    } catch (error) {
      created.close();
      throw error;
    }
  });
  announce(task, listening.url, handler.check());
  return { url: listening.url, close: () => listening.close().finally(handler.close) };
});
