/** What the build puts in the place of a part that a package imports, so that only pages with that part load its code. */
import { useContext, type ComponentType, type ReactNode } from "react";
import { ServerPassContext } from "../react/contexts.ts";
import { loadable } from "../react/loadable.tsx";

type Listed = ComponentType<object> & { Component?: ComponentType<object> };

/** On the server: the part itself, which notes that the browser needs its module. */
export function partOnServer(listed: Listed | undefined, moduleId: string): unknown {
  if (listed?.Component) return { ...listed, Component: partOnServer(listed.Component, moduleId) };
  if (!listed) return listed;
  const Part = listed;
  function SplitPart(props: object): ReactNode {
    useContext(ServerPassContext)?.modules.add(moduleId);
    return <Part {...props} />;
  }
  return Object.assign(SplitPart, { wrapped: Part });
}

export const partInBrowser = (
  load: () => Promise<Record<string, Listed>>,
  moduleId: string,
  name: string,
): unknown =>
  loadable<object, Record<string, Listed>>(Object.assign(load, { moduleId }), {
    resolveComponent: (module) => module[name]!.Component ?? module[name]!,
  });
