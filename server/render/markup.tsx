import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { prerenderStatic } from "@apollo/client/react/ssr";
import createEmotionCache, { type EmotionCache } from "@emotion/cache";
import { CacheProvider } from "@emotion/react";
import { cloneElement, type ComponentType, type ReactElement, type ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { prerenderToNodeStream } from "react-dom/static";
import type { GraphQL } from "../../client/apollo/graphql.ts";
import { Roots } from "../../client/react/app.tsx";
import { ServerPassContext, type ServerPass } from "../../client/react/contexts.ts";
import type { Store } from "../../client/store/store.ts";
import type { Frontity, FrontityState } from "../../client/types/package.ts";
import { hasUnfinishedBoundary, isSuspension } from "./suspense.ts";

export interface Markup extends Pick<ServerPass, "head" | "modules"> {
  /** What `libraries.frontity.render` gave: HTML, unless a package has replaced it. */
  result: unknown;
  /** Styles and preloads that came out of the render, for the head. */
  hoisted: string;
}

const MOST_PASSES = 12;

/** Emotion writes each style next to its first use, where it would be taken for a first child. */
function hoist(html: string, emotion: EmotionCache): { body: string; hoisted: string } {
  let hoisted = /^(<link rel="preload"[^>]*>)*/.exec(html)![0];
  let body = html.slice(hoisted.length);
  const [globals, names, rules]: [string[], string[], string[]] = [[], [], []];
  if (Object.keys(emotion.inserted).length)
    body = body.replace(
      /<style data-emotion="(css|css-global) ([^"]*)">(.*?)<\/style>/gs,
      (tag, key, name, css) => {
        if (key === "css-global") globals.push(tag);
        else {
          names.push(name);
          rules.push(css);
        }
        return "";
      },
    );
  hoisted +=
    globals.join("") +
    (names.length ? `<style data-emotion="css ${names.join(" ")}">${rules.join("")}</style>` : "");
  return { body, hoisted };
}

/** Renders one page. Apollo repeats the render until every hook has its data, and we until every split module is there. */
export class Renderer {
  #pass!: ServerPass;
  #apollo!: ReactElement;
  #hoisted = "";
  /** Which of the page's parts is being rendered, if it has any. Each is a root of its own. */
  #part?: number;
  readonly #needs = new Map<object, Promise<unknown>>();

  constructor(
    private readonly store: Store,
    private readonly report: (error: unknown) => void,
  ) {}

  /** The default of `libraries.frontity.App`. */
  readonly App = (): ReactNode =>
    cloneElement(
      this.#apollo,
      {},
      <ServerPassContext value={this.#pass}>
        <Roots store={this.store} part={this.#part} />
      </ServerPassContext>,
    );

  get #idPrefix(): string | undefined {
    return this.#part === undefined ? undefined : `p${this.#part}`;
  }

  #withEmotion(App: ComponentType): [ReactElement, (html: string) => string] {
    const emotion = createEmotionCache({ key: "css" });
    const finish = (html: string): string => {
      const { body, hoisted } = hoist(html, emotion);
      this.#hoisted = (this.#part ? this.#hoisted : "") + hoisted;
      return body;
    };
    return [
      <CacheProvider value={emotion}>
        <App />
      </CacheProvider>,
      finish,
    ];
  }

  /** The default of `libraries.frontity.render`. */
  readonly render = ({ App }: { App: ComponentType }): string => {
    const [tree, finish] = this.#withEmotion(App);
    return finish(renderToString(tree, { identifierPrefix: this.#idPrefix }));
  };

  /** Slower, and it waits for whatever suspends. */
  async #renderWaiting(App: ComponentType): Promise<string> {
    const [tree, finish] = this.#withEmotion(App);
    const { prelude } = await prerenderToNodeStream(tree, {
      identifierPrefix: this.#idPrefix,
      onError: this.report,
      progressiveChunkSize: Infinity,
      signal: AbortSignal.timeout(30_000),
    });
    return finish(await text(prelude.pipe(new PassThrough())));
  }

  async #renderRoot(): Promise<unknown> {
    const { App, render } = this.store.libraries.frontity as Frontity["libraries"]["frontity"];
    const tags = this.#pass.head.length;
    try {
      const result = render({ App, collectChunks: (tree) => tree });
      if (typeof result !== "string" || !hasUnfinishedBoundary(result)) return result;
    } catch (error) {
      if (!isSuspension(error)) throw error;
    }
    this.#pass.head.length = tags;
    return this.#renderWaiting(App);
  }

  async #renderParts(count: number): Promise<unknown[]> {
    const results = [];
    for (this.#part = 0; this.#part < count; this.#part++) results.push(await this.#renderRoot());
    return results;
  }

  async #renderOnce(passes = 1): Promise<unknown> {
    const missing: Array<Promise<unknown>> = [];
    this.#pass = {
      head: [],
      modules: new Set(),
      need: (owner, load) =>
        void (
          this.#needs.has(owner) ||
          missing.push(this.#needs.set(owner, load().catch(this.report)).get(owner)!)
        ),
    };
    const { parts } = this.store.state.frontity as FrontityState;
    const result = await (parts ? this.#renderParts(parts.length) : this.#renderRoot());
    if (!missing.length || passes === MOST_PASSES) return result;
    await Promise.all(missing);
    return this.#renderOnce(passes + 1);
  }

  async markup(): Promise<Markup> {
    const graphql = this.store.libraries.graphql as GraphQL;
    let last: { result: unknown; operations: number } | undefined;
    await prerenderStatic({
      tree: null,
      context: { client: graphql.client },
      maxRerenders: MOST_PASSES * 2,
      renderFunction: async (apollo) => {
        // Apollo asks for another render after any new query, also one that its cache answered.
        if (last?.operations === graphql.operations) return "";
        this.#apollo = apollo as ReactElement;
        last = { operations: graphql.operations, result: await this.#renderOnce() };
        return "";
      },
    });
    return {
      result: last!.result,
      hoisted: this.#hoisted,
      head: this.#pass.head,
      modules: this.#pass.modules,
    };
  }
}
