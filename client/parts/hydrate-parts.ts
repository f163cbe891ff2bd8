import type { HydrationOptions } from "react-dom/client";
import { loadApollo } from "../apollo/library.tsx";
import { startPage, type Running } from "../hydrate.tsx";
import { ROOT_ID } from "../page-state.ts";
import { APOLLO_MODULE, ROUTING_MODULE } from "../react/contexts.ts";
import { loadModules } from "../react/loadable.tsx";
import { recoverFromMissingChunk } from "../react/missing-chunk.ts";
import type { PackageExport } from "../store/store.ts";
import type { FrontityState } from "../types/package.ts";
import { hydratingParts, whenDue } from "./due.ts";

/** The `hydrate` of a site that keeps its WordPress theme. Each part is a root of its own, and loads its own code when it is due. */
export async function hydrate(
  packages: Record<string, PackageExport>,
  options: HydrationOptions,
  running: Running = {},
  /** Gives the packages that only a page or a route of React's needs. */
  loadRouting?: () => Promise<{ default: typeof packages }>,
): Promise<void> {
  const load = (modules: string[] = []): Promise<unknown> =>
    Promise.all([
      loadModules(modules),
      modules.includes(APOLLO_MODULE) && loadApollo(),
      modules.includes(ROUTING_MODULE) &&
        loadRouting?.().then((loaded) => Object.assign(packages, loaded.default)),
    ]);
  const holders = hydratingParts();
  const mount = await startPage(packages, options, running, load);
  if (!mount) return;
  const { parts } = running.store!.state.frontity as FrontityState;
  if (!parts) return mount(document.getElementById(ROOT_ID)!);
  for (const holder of holders) {
    const index = Number(holder.dataset.frontisPart);
    whenDue(holder)
      .then(() => load(parts[index]!.modules))
      .then(
        () => mount(holder, index),
        (error) => recoverFromMissingChunk() || console.error(error),
      );
  }
}
