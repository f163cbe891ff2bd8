import type { RequestListener } from "node:http";
import { join } from "node:path";
import type { Config } from "../../../../server/runtime/config.ts";
import { readText } from "../../../../server/runtime/text-file.ts";
import { generateCode } from "../../../build/src/codegen.ts";
import { errorPage } from "../../../build/src/dev-pages.ts";
import { startDev, type HotSite } from "../../../build/src/dev.ts";
import { watchTypes } from "../../../build/src/type-check.ts";
import { loadProject, type LoadedProject } from "../../../settings/src/project.ts";
import type { Task } from "../command.ts";
import { listen, type Listening, type ListenOptions } from "./listen.ts";

type DevServer = Pick<Listening, "url" | "close"> & Pick<HotSite, "check">;

/** All of a project that Vite was started with. */
const outlineOf = ({ settings, sites, schema, files }: LoadedProject): string =>
  JSON.stringify([settings, sites, schema, files.map((file) => readText(file))]);

/** Serves a project from its source, and follows its files as they come, change and go. */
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
  let outline = "";
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  let typeErrors: string[] | undefined;
  let toldOfTypes = "";

  // The watcher may miss a folder that goes and comes back at once, so after a failure each request looks again.
  const handle: RequestListener = (request, response) =>
    void (failure ? (work = work.then(refresh)) : work).then(() =>
      failure || !site
        ? response
            .writeHead(500, { "content-type": "text/html; charset=utf-8", refresh: "2" })
            .end(errorPage(failure))
        : site.handle(request, response),
    );
  const listening = await listen(handle, options);

  async function restart(): Promise<void> {
    await site?.close();
    site = await startDev(project, listening.server, config, onChange, task.warn);
    site.showTypeErrors(typeErrors);
    outline = outlineOf(project);
    // Files may have changed while nothing was watching.
    onChange();
  }
  async function refresh(): Promise<void> {
    try {
      project = await loadProject(task.cwd);
      await generateCode(project);
      if (outlineOf(project) !== outline) {
        project.warnings.forEach((warning) => task.warn(warning));
        await restart();
      } else if (failure) site?.reload();
      failure = undefined;
    } catch (error) {
      if (String(error) !== String(failure)) task.warn((error as Error).message);
      failure = error;
      site?.showError(error as Error);
    }
  }
  function onChange(file = "", isEdit = false): void {
    if (file === join(project.folder, ".env"))
      return task.warn(".env has changed. Restart `frontis dev` to use its values.");
    const matters = !isEdit || project.files.includes(file) || /(\.graphql|package\.json)$/.test(file);
    if (isClosed || !(matters || failure)) return;
    // An editor's save is several events.
    clearTimeout(timer);
    timer = setTimeout(() => (work = work.then(refresh)), 50);
  }
  async function close(): Promise<void> {
    isClosed = true;
    stopTypes();
    clearTimeout(timer);
    await work;
    await site?.close();
    listening.server.closeAllConnections();
    await listening.close();
  }

  const stopTypes = watchTypes(project.folder, (errors) => {
    site?.showTypeErrors((typeErrors = errors));
    if (!errors || errors.join("\n") === toldOfTypes) return;
    toldOfTypes = errors.join("\n");
    if (errors.length)
      task.warn(
        `TypeScript found ${errors.length === 1 ? "an error" : `${errors.length} errors`}:\n${toldOfTypes}`,
      );
    else task.say("TypeScript finds no errors now.");
  });

  const starting = task.step("Starting the server", restart);
  work = starting.catch(() => undefined);
  await starting.catch((error) => close().then(() => Promise.reject(error)));
  return { url: listening.url, close, check: () => site!.check() };
}
