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
import type { Frontity } from "../../client/types/package.ts";
import { hasUnfinishedBoundary, isSuspension } from "./suspense.ts";
import { type Rendered, keepsInside } from "./fill-shell.ts";
import type { Shell } from "./shell.ts";

export interface Markup extends Pick<ServerPass, "head" | "modules"> {
  /** What `libraries.frontity.render` gave: HTML, unless a package has replaced it. */
  result: unknown;
  /** Styles and preloads that came out of the render, for the head. */
  hoisted: string;
  /** Of a shell: by place, what each part has needed and thrown. */
  parts: Array<Pick<ServerPass, "head" | "modules"> & { error?: unknown }>;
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
  #parts: Markup["parts"] = [];
  readonly #needs = new Map<object, Promise<unknown>>();

  constructor(
    private readonly store: Store,
    private readonly report: (error: unknown) => void,
    private readonly shell?: Shell,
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
      this.#hoisted = (this.shell ? this.#hoisted : "") + hoisted;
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

  /** A part that throws takes only itself out of the page. */
  async #renderParts(shell: Shell): Promise<Rendered> {
    const rendered: Rendered = [];
    const whole = this.#pass;
    [this.#hoisted, this.#parts] = ["", []];
    for (const [index, { parent }] of shell.places.entries()) {
      if (!keepsInside(shell.places, rendered, parent)) continue;
      this.#part = index;
      this.#pass = { need: whole.need, head: [], modules: new Set() };
      this.#parts[index] = this.#pass;
      try {
        rendered[index] = String(await this.#renderRoot());
      } catch (error) {
        this.#parts[index] = { head: [], modules: new Set(), error };
      }
    }
    this.#pass = {
      ...whole,
      head: this.#parts.flatMap(({ head }) => head),
      modules: new Set(this.#parts.flatMap(({ modules }) => [...modules])),
    };
    return rendered;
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
    const result = await (this.shell ? this.#renderParts(this.shell) : this.#renderRoot());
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
      parts: this.#parts,
      head: this.#pass.head,
      modules: this.#pass.modules,
    };
  }
}
