import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { createServerModuleRunner, type ViteDevServer } from "vite";
import { ESModulesEvaluator, type ModuleRunner } from "vite/module-runner";
import { OWN_SCHEME } from "./singletons.ts";

const commonJs = createRequire(import.meta.url).cache;

/** Node finds only some of a CommonJS module's names, as none of lodash's. A build finds all, so `dev` must too. */
class Evaluator extends ESModulesEvaluator {
  override async runExternalModule(given: string): Promise<unknown> {
    const url = given.startsWith(OWN_SCHEME) ? import.meta.resolve(given.slice(OWN_SCHEME.length)) : given;
    const module = await super.runExternalModule(url);
    const exported = module.default;
    // An ES module that something has required is in that cache too, with other exports.
    if (!exported || !url.startsWith("file:") || commonJs[fileURLToPath(url)]?.exports !== exported)
      return module;
    // By inheritance, so that names which are added later show too.
    return Object.create(Object(exported), {
      default: { value: exported.__esModule ? exported.default : exported },
    });
  }
}

/** Runs the server's side of a project from its source. */
export const devRunner = (vite: ViteDevServer): ModuleRunner =>
  createServerModuleRunner(vite.environments.ssr, {
    hmr: false,
    sourcemapInterceptor: false,
    evaluator: new Evaluator(),
  });
