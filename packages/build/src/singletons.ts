/** Each page must have one copy of some libraries, ours, whichever versions a project or its dependencies bring. */
import { existsSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin, Rolldown } from "vite";
import { ownFolder } from "../../settings/src/own-package.ts";

/** The rest of Emotion is not here: Emotion 10, which older libraries use, has packages of the same names and needs its own. */
export const SINGLETON = /^(react|react-dom|@apollo\/client|graphql|@emotion\/react)(\/|$)/;
/** In `dev`, what the server leaves to Node. Vite takes any address with a scheme for such. */
export const OWN_SCHEME = "own://";

const anchor = join(ownFolder, "package.json");

export const singletonResolver = {
  name: "frontis:singletons",
  resolveId: {
    filter: { id: SINGLETON },
    handler(this: Rolldown.PluginContext, specifier: string, _importer: string | undefined, options: object) {
      return this.resolve(specifier, anchor, {
        ...options,
        skipSelf: true,
      });
    },
  },
};

export const singletonPlugins = (isDev: boolean): Plugin[] => [
  {
    name: "frontis:external-singletons",
    enforce: "pre",
    applyToEnvironment: ({ name }) => isDev && name === "ssr",
    resolveId: {
      filter: { id: SINGLETON },
      handler: (specifier) => ({ id: OWN_SCHEME + specifier, external: true }),
    },
  },
  { ...singletonResolver, enforce: "pre" },
];

/** How Vite's optimizer, which looks from the project, is told of one of our dependencies. */
export const ownDependency = (project: string, name: string): string =>
  `${existsSync(join(project, "node_modules/frontis")) ? "frontis" : "frontity"} > ${name}`;

let isRedirected = false;
let lent: string[] = [];

/** In `dev`, Node itself loads the project's libraries. This gives them our React too, for the life of the process, and those of `fallbacks` that they lack. */
export function redirectNodeToOwnReact(fallbacks: string[]): void {
  lent = fallbacks;
  if (isRedirected) return;
  isRedirected = true;
  const REACT = /^react(-dom)?(\/|$)/;
  const loader = Module as unknown as {
    _resolveFilename(request: string, parent: unknown, ...rest: unknown[]): string;
  };
  const { _resolveFilename: resolve } = loader;
  loader._resolveFilename = (request, parent, isMain, options) => {
    const own = (): string => resolve.call(Module, request, parent, isMain, { paths: [ownFolder] });
    try {
      return REACT.test(request) ? own() : resolve.call(Module, request, parent, isMain, options);
    } catch (error) {
      if (lent.includes(request)) return own();
      throw error;
    }
  };
  const hook = `export const resolve = (name, context, next) =>
    next(name, ${REACT}.test(name) ? { ...context, parentURL: ${JSON.stringify(pathToFileURL(anchor).href)} } : context);`;
  Module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
}
