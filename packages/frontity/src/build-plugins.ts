/** What a Frontity project's build needs beyond a native one's. */
import { createRequire } from "node:module";
import { join } from "node:path";
import type { InlineConfig, Plugin } from "vite";
import { ownFolder } from "../../settings/src/own-package.ts";
import { commonJsAsModule } from "./common-js.ts";
import { forgiven } from "./forgiven-source.ts";
import { KOA } from "./manifests.ts";

const DOM_NAMES =
  'for (const name of ["findDOMNode", "render", "unmountComponentAtNode"]) module.exports[name] = undefined;';
// Libraries call this one as they load, which in `dev` can be before any module of ours.
const FACTORY =
  "module.exports.createFactory = (type) => (...rest) => module.exports.createElement(type, ...rest);";

/** A bundle fixes a CommonJS module's names when it is first imported, so those that are filled in later must exist. */
const olderReactNames = {
  name: "frontis:older-react",
  transform: {
    filter: { id: /\/node_modules\/react(-dom)?\/index\.js$/ },
    handler: (code, id) => ({
      code: `${code}\n${id.endsWith("-dom/index.js") ? DOM_NAMES : FACTORY}`,
      map: null,
    }),
  },
} satisfies Plugin;

/** Libraries that Frontity installed, so that others could use them without naming them. */
const broughtAlong = {
  name: "frontis:brought-along",
  resolveId: {
    filter: { id: /^(prop-types|@emotion\/(core|styled|cache))$/ },
    async handler(specifier, importer) {
      const own = specifier.replace("/core", "/react");
      return (await this.resolve(specifier, importer)) ?? this.resolve(own, join(ownFolder, "package.json"));
    },
  },
} satisfies Plugin;

function requireKoa(): void {
  try {
    createRequire(import.meta.url).resolve("koa");
  } catch (cause) {
    throw new Error(`A Frontity project needs Koa, and it is not installed. Run: npm install koa@${KOA}`, {
      cause,
    });
  }
}

/** `isSource` tells the project's code and Frontity's packages from libraries. */
export function frontityConfig(isSource: (file: string) => boolean, isDev: boolean): InlineConfig {
  requireKoa();
  const source: Plugin = {
    name: "frontis:forgiven-source",
    enforce: "pre",
    transform: {
      filter: { id: /^[^\0]*\.[jt]sx?(\?v=\w+)?$/ },
      handler(original, id) {
        const file = id.split("?")[0]!;
        if (!isSource(file)) return undefined;
        const mended = forgiven(original, file);
        const code = isDev ? commonJsAsModule(mended, file, this.environment.name === "ssr") : mended;
        return code === original ? undefined : { code, map: null };
      },
    },
  };
  const { name, resolveId } = broughtAlong;
  return {
    plugins: [source, { ...broughtAlong, enforce: "pre" }, { ...olderReactNames, apply: "build" }],
    // Browsers skip the hacks in old sheets, and so may the minifier.
    css: { lightningcss: { errorRecovery: true } },
    optimizeDeps: {
      rolldownOptions: {
        shimMissingExports: true,
        plugins: [{ name, resolveId }, olderReactNames] as never[],
      },
    },
    // Webpack made an import of a name that does not exist `undefined`.
    build: { rolldownOptions: { shimMissingExports: true } },
  };
}
