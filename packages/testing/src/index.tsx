/** `frontis/testing`: renders a component as a site would, in any test runner that has a DOM. */
import { ApolloProvider } from "@apollo/client/react";
import { act, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { GraphQL, type Execute } from "../../../client/apollo/graphql.ts";
import { httpExecute } from "../../../client/apollo/http.ts";
import { StoreContext } from "../../../client/react/contexts.ts";
import { createStore, runActions, type PackageExport } from "../../../client/store/store.ts";
import type { Package, Store } from "../../../client/types/index.ts";
import { builtInShape } from "../../../schema/generated/built-in-shape.ts";
import { knownTypes } from "../../../schema/kinds.ts";
import html2react from "../../html2react/src/index.ts";
import router from "../../router/src/index.ts";
import source from "../../source/src/index.ts";
import { mockedExecute, type Mocks } from "./mocks.ts";

export type { Mocks };

export interface RenderOptions {
  /** Packages besides the router, the source and html2react, such as your theme. */
  packages?: PackageExport[];
  /** Wins over the packages' state. */
  state?: object;
  /** The current link. With an `endpoint`, it is fetched first. */
  link?: string;
  mocks?: Mocks;
  /** The `/graphql` of a running site, for the operations that have no mock. */
  endpoint?: string;
}

export interface Rendered<Packages extends Package> {
  container: HTMLElement;
  store: Store<Packages>;
  /** Does something, such as a click, and waits until every operation has been answered and shown. */
  settle(this: void, action?: () => unknown): Promise<void>;
  unmount(this: void): void;
}

let unmountLast: (() => void) | undefined;

/** Renders into the document's body, in place of what it rendered before, and waits for the queries. */
export async function render<Packages extends Package = Package>(
  element: ReactNode,
  { packages = [], state = {}, link = "/", mocks = {}, endpoint }: RenderOptions = {},
): Promise<Rendered<Packages>> {
  if (typeof document === "undefined")
    throw new Error("frontis/testing needs a DOM. Set the test environment to jsdom or happy-dom.");
  unmountLast?.();
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  const pending: Array<Promise<unknown>> = [];
  const answer = mockedExecute(mocks, endpoint ? httpExecute(endpoint) : undefined);
  const execute: Execute = (...args) => {
    const result = answer(...args);
    pending.push(result.catch(() => undefined));
    return result;
  };
  const shape = { ...builtInShape, possibleTypes: knownTypes() };
  const graphql = new GraphQL({ execute, shape });
  const frontity = {
    url: location.origin,
    base: "",
    name: "default",
    mode: "html",
    packages: [],
    platform: "client",
    rendering: "csr",
    initialLink: link,
    options: {},
    title: "",
    description: "",
    language: "en-US",
    timezone: "UTC",
  };
  const store = createStore(
    {
      libraries: { graphql, frontity: { serializers: [], report: console.error, head: [], scripts: [] } },
      state: { frontity },
    },
    ...([router, source, html2react] as PackageExport[]),
    ...packages,
    { state: { router: { link } } },
    { state } as Package,
  );
  await runActions(store, "init", {});
  if (endpoint) await (store.actions.source as { fetch(link: string): Promise<void> }).fetch(link);

  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const settle = async (action?: () => unknown): Promise<void> => {
    await act(async () => void (await action?.()));
    while (pending.length)
      // Apollo hands a result to its hooks a task later.
      await act(() =>
        Promise.all(pending.splice(0)).then(() => new Promise((resolve) => setTimeout(resolve))),
      );
  };
  const unmount = (): void => {
    act(() => root.unmount());
    container.remove();
    graphql.client.stop();
  };
  unmountLast = unmount;
  await settle(() =>
    root.render(
      <ApolloProvider client={graphql.client}>
        <StoreContext value={store}>{element}</StoreContext>
      </ApolloProvider>,
    ),
  );
  return { container, store: store as unknown as Store<Packages>, settle, unmount };
}
