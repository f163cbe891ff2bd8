import { randomUUID } from "node:crypto";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { createServer, isCSSRequest, type Plugin, type ViteDevServer } from "vite";
import type { createHandler, Handler } from "../../../server/adapters/express.ts";
import type { Assets, Project } from "../../../server/project/built-project.ts";
import type { Config } from "../../../server/runtime/config.ts";
import { usesFrontity } from "../../frontity/src/detect.ts";
import { ownName } from "../../settings/src/frontity-names.ts";
import { ownFolder } from "../../settings/src/own-package.ts";
import type { LoadedProject } from "../../settings/src/project.ts";
import { packageNames, viteConfig } from "./config.ts";
import { inSource, tellingStack } from "./dev-errors.ts";
import { DEV_BASE, reloadIfReplaced, reloadingErrorPage, RUN_PATH } from "./dev-pages.ts";
import { devRunner } from "./dev-runner.ts";
import { clientCode, clientEntry, hasClient, PROJECT_ENTRY, projectCode } from "./entries.ts";
import { inlineCode } from "./inline.ts";
import { ownDependency, redirectNodeToOwnReact, SINGLETON, singletonResolver } from "./singletons.ts";
import { keepsWordPressTheme } from "../../settings/src/packages.ts";
import { namesOf } from "./names.ts";
import { partStylesPlugin } from "./part-styles-plugin.ts";

type ProjectModule = Pick<Project, "settings" | "packages" | "schema" | "frontity"> & {
  createHandler: typeof createHandler;
};

export interface HotSite {
  handle(request: IncomingMessage, response: ServerResponse): void;
  check(): Promise<string[]>;
  /** Shows an error over the open pages. */
  showError(error: Error): void;
  /** The project's type errors; undefined while it is being checked. */
  showTypeErrors(errors?: string[]): void;
  reload(): void;
  close(): Promise<void>;
}

// Vite does not look for dependencies in what it takes for one, as it does our own files.
const PREBUNDLED = [
  "react",
  "react/jsx-runtime",
  "react/jsx-dev-runtime",
  "react-dom",
  "react-dom/client",
  "@apollo/client",
  "@apollo/client/react",
  "@apollo/client/utilities",
  "rxjs",
  "@emotion/react",
  "@emotion/react/jsx-runtime",
  "@emotion/react/jsx-dev-runtime",
  "@emotion/styled",
  "html-react-parser/lib/attributes-to-props",
  "path-to-regexp",
  "prop-types",
];

const adjustments: Plugin = {
  name: "frontis:dev",
  enforce: "post",
  // React's plugin asks for the project's React, and we have asked for our own.
  config({ optimizeDeps }) {
    optimizeDeps!.include = optimizeDeps!.include!.filter((name) => !SINGLETON.test(name));
  },
  // A linked sheet is gone from the page by now, and would be a reason to reload it.
  hotUpdate: ({ modules }) => modules.filter(({ url }) => !url.endsWith("?direct")),
};

/** In the browser Vite adds styles from JavaScript. Linking them too keeps the server's HTML from showing bare. */
function stylesOf(vite: ViteDevServer, files: string[]): string[] {
  const { moduleGraph } = vite.environments.ssr;
  const reached = new Set(files.flatMap((file) => [...(moduleGraph.getModulesByFile(file) ?? [])]));
  // What a sheet depends on is inside it, or, as with Tailwind, only a file that it watches.
  for (const module of reached)
    for (const imported of isCSSRequest(module.url) ? [] : module.importedModules) reached.add(imported);
  return [...reached]
    .filter(({ url }) => isCSSRequest(url) && !url.includes("?"))
    .map(({ url }) => `${url.slice(1)}?direct`);
}

export async function startDev(
  project: LoadedProject,
  server: Server,
  options: Partial<Config>,
  onFile: (file: string, isEdit: boolean) => void,
  warn: (text: string) => void,
): Promise<HotSite> {
  redirectNodeToOwnReact(usesFrontity(project.sites) ? ["prop-types"] : []);
  const entries = Object.fromEntries([
    [PROJECT_ENTRY, projectCode(project, true)],
    ...project.sites.map((site, index) => [clientEntry(index), clientCode(site)]),
  ]);
  const found = project.sites.flatMap(({ packages }) => packages);
  const installed = found.filter(({ folder }) => folder?.includes("node_modules"));
  const theirDependencies = installed
    .flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {}))
    .filter((name) => !ownName(name) && !name.includes("frontity"));
  const vite = await createServer(
    viteConfig(project, entries, true, {
      appType: "custom",
      base: DEV_BASE,
      plugins: [react(), adjustments, project.sites.every(keepsWordPressTheme) && partStylesPlugin],
      server: {
        middlewareMode: true,
        hmr: { server },
        watch: {
          ignored: [".frontis", "build"].map(
            (name) => (file: string) => file.startsWith(join(project.folder, name, "/")),
          ),
        },
        fs: { allow: [project.folder, ownFolder, ...found.flatMap(({ folder }) => folder ?? [])] },
      },
      optimizeDeps: {
        entries: [],
        include: [...PREBUNDLED.map((name) => ownDependency(project.folder, name)), ...theirDependencies],
        rolldownOptions: { plugins: [singletonResolver] },
      },
      ssr: { noExternal: [SINGLETON, /^fronti[st]/, /^@frontity\//, ...packageNames(project)] },
    }),
  );
  const runner = devRunner(vite);
  vite.watcher.add(project.files).on("all", (event, file) => {
    // A module that failed for want of a file, or that found one which has gone, is remembered so.
    if (event === "unlink" || event === "add") vite.environments.ssr.moduleGraph.invalidateAll();
    onFile(file, event === "change");
    vite.ws.send("frontis:changed");
  });
  const shortened = new WeakSet<Error>();
  const withSourceLines = (error: unknown): unknown => {
    if (!(error instanceof Error) || shortened.has(error)) return error;
    vite.ssrFixStacktrace(error);
    shortened.add(Object.assign(error, { stack: tellingStack(error.stack ?? String(error)) }));
    return error;
  };
  vite.ws.on("frontis:error", async ({ message, stack }: Record<string, unknown>, client) => {
    const told = tellingStack(
      `${String(message)
        .slice(0, 2000)
        .replace(/^\s*at /gm, "")}\n${await inSource(vite, String(stack))}`,
    );
    warn(`In the browser: ${told}`);
    client.send({ type: "error", err: { message: String(message), stack: told } });
  });
  let typeErrors: string[] | undefined;
  const typeOverlay = () =>
    ({
      type: "error",
      err: { message: typeErrors!.slice(0, 20).join("\n\n"), stack: "", plugin: "TypeScript" },
    }) as const;
  vite.ws.on("frontis:types", (_, client) => typeErrors?.length && client.send(typeOverlay()));
  const showError = (error: unknown): void => {
    const { message = String(error), stack = "" } = Object(withSourceLines(error)) as Error;
    vite.ws.send({ type: "error", err: { message, stack } });
  };
  const run = randomUUID();
  let current: { module: ProjectModule; handler: Promise<Handler> } | undefined;
  async function prepare(module: ProjectModule): Promise<Handler> {
    const assets: Assets = { buildId: randomUUID(), publicPath: DEV_BASE, sites: {} };
    for (const [index, site] of project.sites.entries()) {
      const entry = hasClient(site) ? `@id/__x00__${clientEntry(index)}` : undefined;
      const styles = stylesOf(
        vite,
        site.packages.flatMap(({ server: file }) => file ?? []),
      );
      assets.sites[site.name] = {
        entry,
        scripts: [],
        styles,
        modules: {},
        names: namesOf(project, site),
        inline: (await inlineCode(project, site)) + (entry ? reloadIfReplaced(run) : ""),
      };
    }
    const folders = { graphiql: join(ownFolder, "dist/graphiql"), public: join(project.folder, "public") };
    return module.createHandler(
      {
        ...module,
        assets,
        folders,
        isServedFromSource: true,
        onBug: showError,
        showError: (error) => reloadingErrorPage(run, withSourceLines(error)),
      },
      options,
    );
  }
  /** Vite gives a new module once any file behind it has changed. */
  async function handler(): Promise<Handler> {
    const module = await runner.import<ProjectModule>(PROJECT_ENTRY);
    if (current?.module !== module) {
      current?.handler.then(
        (old) => old.close(),
        () => undefined,
      );
      current = { module, handler: prepare(module) };
    }
    return current.handler;
  }

  return {
    handle(request, response) {
      if (request.url === RUN_PATH) return void response.end(run);
      const toSite = (): void =>
        void handler().then(
          (site) => site(request, response),
          (error) =>
            response
              .writeHead(500, { "content-type": "text/html; charset=utf-8" })
              .end(reloadingErrorPage(run, withSourceLines(error))),
        );
      if (request.url!.startsWith(DEV_BASE)) vite.middlewares(request, response, toSite);
      else toSite();
    },
    check: async () => (await handler()).check(),
    showError,
    showTypeErrors(errors) {
      typeErrors = errors;
      if (errors?.length) vite.ws.send(typeOverlay());
      else if (errors) vite.ws.send("frontis:types-mended");
    },
    reload: () => vite.ws.send({ type: "full-reload" }),
    async close() {
      (await current?.handler.catch(() => undefined))?.close();
      await runner.close();
      await vite.close();
    },
  };
}
