import { randomUUID } from "node:crypto";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { createServer, isCSSRequest, type ViteDevServer } from "vite";
import type { Config } from "../../../server/runtime/config.ts";
import type { createHandler, Handler } from "../../../server/http/app.ts";
import type { Assets, Project } from "../../../server/project/built-project.ts";
import { ownName } from "../../settings/src/frontity-names.ts";
import { ownFolder } from "../../settings/src/own-package.ts";
import type { LoadedProject } from "../../settings/src/project.ts";
import { packageNames, viteConfig } from "./config.ts";
import { reloadIfReplaced, RUN_PATH, withSourceLines } from "./dev-pages.ts";
import { devRunner } from "./dev-runner.ts";
import { clientCode, clientEntry, hasClient, PROJECT_ENTRY, projectCode } from "./entries.ts";
import { inlineCode } from "./inline.ts";

type ProjectModule = Pick<Project, "settings" | "packages"> & { createHandler: typeof createHandler };

export interface HotSite {
  handle(request: IncomingMessage, response: ServerResponse): void;
  check(): Promise<string[]>;
  /** Shows an error over the open pages. */
  showError(error: Error): void;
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
];

/** In the browser Vite adds styles from JavaScript. Linking them too keeps the server's HTML from showing bare. */
function stylesOf(vite: ViteDevServer, files: string[]): string[] {
  const { moduleGraph } = vite.environments.ssr;
  const reached = new Set(files.flatMap((file) => [...(moduleGraph.getModulesByFile(file) ?? [])]));
  for (const module of reached) for (const imported of module.importedModules) reached.add(imported);
  return [...reached]
    .filter(({ url }) => isCSSRequest(url) && !url.includes("?"))
    .map(({ url }) => `${url.slice(1)}?direct`);
}

export async function startDev(
  project: LoadedProject,
  server: Server,
  options: Partial<Config>,
): Promise<HotSite> {
  const entries = Object.fromEntries([
    [PROJECT_ENTRY, projectCode(project)],
    ...project.sites.map((site, index) => [clientEntry(index), clientCode(site, true)]),
  ]);
  const found = project.sites.flatMap(({ packages }) => packages);
  const installed = found.filter(({ folder }) => folder?.includes("node_modules"));
  const theirDependencies = installed
    .flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {}))
    .filter((name) => !ownName(name) && !name.includes("frontity"));
  const vite = await createServer(
    viteConfig(project, entries, true, {
      appType: "custom",
      plugins: [react()],
      server: {
        middlewareMode: true,
        hmr: { server },
        fs: { allow: [project.folder, ownFolder, ...found.flatMap(({ folder }) => folder ?? [])] },
      },
      optimizeDeps: { entries: [], include: [...PREBUNDLED, ...theirDependencies] },
      ssr: { noExternal: [/^fronti[st]/, /^@frontity\//, ...packageNames(project)] },
    }),
  );
  vite.watcher.on("change", () => vite.ws.send("frontis:changed"));

  const runner = devRunner(vite);
  const run = randomUUID();
  let current: { module: ProjectModule; handler: Promise<Handler> } | undefined;
  async function prepare(module: ProjectModule): Promise<Handler> {
    const assets: Assets = { buildId: randomUUID(), publicPath: "/", sites: {} };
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
        inline: (await inlineCode(project, site)) + (entry ? reloadIfReplaced(run) : ""),
      };
    }
    const folders = { graphiql: join(ownFolder, "dist/graphiql"), public: join(project.folder, "public") };
    return module.createHandler(
      { ...module, assets, folders, showError: (error) => withSourceLines(vite, run, error) },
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
              .end(withSourceLines(vite, run, error)),
        );
      // Vite would also answer for any file in its root, which is not the site's.
      if (/^\/(@|dist\/|node_modules\/|__open)/.test(request.url!))
        vite.middlewares(request, response, toSite);
      else toSite();
    },
    check: async () => (await handler()).check(),
    showError: ({ message }) => vite.ws.send({ type: "error", err: { message, stack: "" } }),
    reload: () => vite.ws.send({ type: "full-reload" }),
    async close() {
      (await current?.handler.catch(() => undefined))?.close();
      await runner.close();
      await vite.close();
    },
  };
}
