import { existsSync, watch, type FSWatcher } from "node:fs";
import type { RequestListener } from "node:http";
import { dirname, join } from "node:path";
import type { Config } from "../../../../server/runtime/config.ts";
import { generateCode } from "../../../build/src/codegen.ts";
import { errorPage } from "../../../build/src/dev-pages.ts";
import { startDev, type HotSite } from "../../../build/src/dev.ts";
import { localPackages } from "../../../settings/src/packages.ts";
import { loadProject, type LoadedProject } from "../../../settings/src/project.ts";
import type { Task } from "../command.ts";
import { listen, type Listening, type ListenOptions } from "./listen.ts";

type DevServer = Pick<Listening, "url" | "close"> & Pick<HotSite, "check">;

/** Calls `onChange` when the settings or a `.graphql` file change. */
function watchProject(
  { folder, files }: LoadedProject,
  onChange: (isSettings: boolean) => void,
): FSWatcher[] {
  const parents = [folder, ...localPackages(folder).values()];
  const listener =
    (parent: string) =>
    (_: string, name: string | null): void => {
      const isSettings = files.includes(join(parent, name ?? ""));
      if (isSettings || name?.endsWith(".graphql")) onChange(isSettings);
    };
  // A recursive watch of the whole project would take in node_modules.
  const sources = parents.map((parent) => join(parent, "src")).filter((one) => existsSync(one));
  return [...new Set([...parents, ...files.map((file) => dirname(file))])]
    .map((one) => watch(one, listener(one)))
    .concat(
      sources.map((one) => watch(one, { recursive: true }, listener(one)).on("error", () => undefined)),
    );
}

/** Serves a project from its source, and follows changes to its settings and operations. */
export async function serveSource(
  first: LoadedProject,
  task: Task,
  options: ListenOptions,
  config: Partial<Config>,
): Promise<DevServer> {
  let project = first;
  let site: HotSite | undefined;
  let failure: unknown;
  let work: Promise<unknown> = Promise.resolve();
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let needsRestart = false;

  const handle: RequestListener = (request, response) =>
    void work.then(() =>
      failure || !site
        ? response
            .writeHead(500, { "content-type": "text/html; charset=utf-8", refresh: "2" })
            .end(errorPage(failure))
        : site.handle(request, response),
    );
  const listening = await listen(handle, options);

  async function restart(): Promise<void> {
    for (const watcher of watchers) watcher.close();
    watchers = watchProject(project, onChange);
    await site?.close();
    site = await startDev(project, listening.server, config);
  }
  async function refresh(): Promise<void> {
    try {
      if (needsRestart) project = await loadProject(task.cwd);
      await generateCode(project);
      if (needsRestart) {
        project.warnings.forEach((warning) => task.warn(warning));
        await restart();
      } else if (failure) site?.reload();
      [needsRestart, failure] = [false, undefined];
    } catch (error) {
      failure = error;
      task.warn((error as Error).message);
      site?.showError(error as Error);
    }
  }
  function onChange(isSettings: boolean): void {
    needsRestart ||= isSettings;
    // An editor's save is several events.
    clearTimeout(timer);
    timer = setTimeout(() => (work = work.then(refresh)), 50);
  }
  async function close(): Promise<void> {
    clearTimeout(timer);
    await work;
    for (const watcher of watchers) watcher.close();
    await site?.close();
    listening.server.closeAllConnections();
    await listening.close();
  }

  const starting = task.step("Starting the server", restart);
  work = starting.catch(() => undefined);
  await starting.catch((error) => close().then(() => Promise.reject(error)));
  return { url: listening.url, close, check: () => site!.check() };
}
