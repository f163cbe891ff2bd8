import createEmotionCache from "@emotion/cache";
import { CacheProvider, type EmotionCache } from "@emotion/react";
import { renderToString } from "react-dom/server";
import { App } from "../../client/react/app.tsx";
import { ServerPassContext, type ServerPass } from "../../client/react/contexts.ts";
import type { Store } from "../../client/store/store.ts";

export interface Markup extends Pick<ServerPass, "head" | "modules"> {
  body: string;
  /** Styles and preloads that came out of the render, for the head. */
  hoisted: string;
}

const MOST_PASSES = 12;

/** Emotion writes each style next to its first use, where it would be taken for a first child. */
function hoist(html: string, emotion: EmotionCache): Pick<Markup, "body" | "hoisted"> {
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

/**
 * Renders until no component lacks anything. A theme whose data was loaded in `beforeSSR` takes one pass; each level
 * of hooks or split modules that is found only by rendering takes one more.
 */
export async function renderMarkup(store: Store, report: (error: unknown) => void): Promise<Markup> {
  const needs = new Map<object, Map<string | undefined, Promise<unknown>>>();
  for (let passes = 1; ; passes++) {
    const fresh: Array<Promise<unknown>> = [];
    const pass: ServerPass = {
      head: [],
      modules: new Set(),
      need(owner, key, load) {
        const known = needs.get(owner) ?? needs.set(owner, new Map()).get(owner)!;
        // A query that failed stays "loading" in the HTML, and the browser tries it again.
        if (!known.has(key)) fresh.push(known.set(key, load().catch(report)).get(key)!);
        return known.get(key)!;
      },
    };
    const emotion = createEmotionCache({ key: "css" });
    let html = "";
    try {
      html = renderToString(
        <ServerPassContext value={pass}>
          <CacheProvider value={emotion}>
            <App store={store} />
          </CacheProvider>
        </ServerPassContext>,
      );
    } catch (error) {
      // A Suspense hook outside any boundary ends the render this way.
      if (!fresh.length || passes === MOST_PASSES) throw error;
    }
    if (!fresh.length || passes === MOST_PASSES)
      return { ...hoist(html, emotion), head: pass.head, modules: pass.modules };
    await Promise.all(fresh);
  }
}
