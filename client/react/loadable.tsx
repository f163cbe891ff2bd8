import { useContext, useEffect, useState, type ComponentType, type ReactNode } from "react";
import { ServerPassContext } from "./contexts.ts";
import { recoverFromMissingChunk } from "./missing-chunk.ts";

type Module<Props> = { default: ComponentType<Props> };

export interface LoadableOptions<Props, Loaded> {
  fallback?: ReactNode;
  /** With false, the server renders the fallback. */
  ssr?: boolean;
  /** Load it ahead, at the visitor's first move: it is then ready for a click, and costs the first page nothing. */
  preloadOnIntent?: boolean;
  resolveComponent?: (module: Loaded) => ComponentType<Props>;
}

export type Loadable<Props> = ComponentType<Props & { fallback?: ReactNode }> & {
  preload(): void;
  load(): Promise<unknown>;
};

const loaders = new Map<string, Set<() => Promise<unknown>>>();

/** Loads the modules that the server rendered. One of them may declare the loader of the next. */
export async function loadModules(ids: string[]): Promise<void> {
  const known = ids.filter((id) => loaders.has(id));
  if (!known.length) return;
  await Promise.all(known.flatMap((id) => [...loaders.get(id)!].map((load) => load())));
  await loadModules(ids.filter((id) => !known.includes(id)));
}

/** A component whose code is in a chunk of its own: `loadable(() => import("./list"))`. */
export function loadable<Props extends object, Loaded = Module<Props>>(
  importModule: () => Promise<Loaded & Partial<Module<Props>>>,
  { fallback = null, ssr = true, preloadOnIntent, resolveComponent }: LoadableOptions<Props, Loaded> = {},
): Loadable<Props> {
  // The build tags each `() => import(…)` with the module's path.
  const { moduleId } = importModule as { moduleId?: string };
  let Loaded: ComponentType<Props> | undefined;
  const load = async (): Promise<unknown> => {
    const module = await importModule();
    Loaded = resolveComponent?.(module) ?? module.default ?? (module as unknown as ComponentType<Props>);
    return module;
  };
  // Several components may come from one module, and each would otherwise wait its own turn.
  const loadAll = (): Promise<unknown> => (moduleId ? loadModules([moduleId]) : load());
  const preload = (): void => void load().catch(() => undefined);
  if (preloadOnIntent && typeof window !== "undefined")
    for (const event of ["pointerover", "touchstart", "keydown"])
      addEventListener(event, preload, { once: true, passive: true });
  if (moduleId) loaders.set(moduleId, (loaders.get(moduleId) ?? new Set()).add(load));

  function LoadableComponent({
    fallback: ownFallback = fallback,
    ...props
  }: Props & { fallback?: ReactNode }): ReactNode {
    const pass = useContext(ServerPassContext);
    const [isReady, setReady] = useState(ssr && Boolean(Loaded));
    const [failure, setFailure] = useState<Error>();
    useEffect(() => {
      if (!isReady)
        loadAll().then(
          () => setReady(true),
          (error) => recoverFromMissingChunk() || setFailure(error),
        );
    }, [isReady]);
    if (failure) throw failure;
    if (pass && ssr) {
      // Without an id the browser could not have the module in time, and hydration would not match.
      if (!moduleId) return ownFallback;
      if (Loaded) pass.modules.add(moduleId);
      else pass.need(load, loadAll);
    }
    return isReady && Loaded ? <Loaded {...(props as Props)} /> : ownFallback;
  }
  return Object.assign(LoadableComponent, { load, preload });
}
