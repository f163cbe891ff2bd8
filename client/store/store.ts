import type { ElementType } from "react";
import type { Package } from "../types/package.ts";
import { isPlain, merge, type Tree } from "./plain.ts";
import { reactive } from "./reactive.ts";
import { batch, record } from "./tracking.ts";

export type PackageExport = Package | ((options: { libraries: Tree }) => Package);

export interface Store {
  state: Tree;
  actions: Tree;
  libraries: Tree;
  roots: Record<string, ElementType>;
}

function bindActions(actions: Tree, store: Store): Tree {
  const bind = (action: unknown): unknown => {
    if (isPlain(action)) return bindActions(action, store);
    if (typeof action !== "function") return action;
    return (...args: unknown[]) =>
      record(undefined, () =>
        batch(() => {
          const result = action(store);
          return typeof result === "function" ? result(...args) : result;
        }),
      );
  };
  return Object.fromEntries(Object.entries(actions).map(([name, action]) => [name, bind(action)]));
}

/** A new store, which shares no state with any other. Later packages win. */
export function createStore(...packages: PackageExport[]): Store {
  const all = { state: {}, actions: {}, libraries: {}, roots: {} };
  for (const exported of packages) {
    const one = typeof exported === "function" ? exported({ libraries: all.libraries }) : exported;
    merge(all.state, one.state);
    merge(all.actions, one.actions);
    merge(all.libraries, one.libraries, "concatenate");
    Object.assign(all.roots, one.roots);
  }
  const store: Store = { ...all, state: reactive(all.state, (derived) => derived(store as never)) };
  store.actions = bindActions(all.actions, store);
  return store;
}

/** Starts every namespace's action of that name, in the order of the packages, and waits for them all. */
export async function runActions(store: Store, name: string, ...args: unknown[]): Promise<void> {
  await Promise.all(
    Object.values(store.actions as Record<string, Tree>).map(async ({ [name]: action }) => {
      if (typeof action === "function") await action(...args);
    }),
  );
}
