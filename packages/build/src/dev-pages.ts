/** What `dev` adds to pages, so that they show a mistake and recover from it. */
import { stripVTControlCharacters } from "node:util";
import { escapeHtml } from "../../../server/wordpress/markup/html.ts";

/** Vite serves the project's files below this, where they cannot hide a page of the site. */
export const DEV_BASE = "/@dev/";

export function errorPage(error: unknown, client = ""): string {
  const { stack = String(error), frame = "" } = error as { stack?: string; frame?: string };
  const text = escapeHtml(stripVTControlCharacters(`${stack}\n\n${frame}`));
  return `<!doctype html><meta charset="utf-8"><title>Error</title>${client}<pre style="margin:2em;font-size:15px;white-space:pre-wrap">${text}</pre>`;
}

/** It loads Vite's client, so that it reloads once the mistake is mended. */
export function reloadingErrorPage(run: string, error: unknown): string {
  const reload = `<script type="module">import { createHotContext } from "${DEV_BASE}@vite/client"; createHotContext("/error").on("frontis:changed", () => location.reload());</script>`;
  return errorPage(error, `${reload}<script>${reloadIfReplaced(run)}</script>`);
}

export const RUN_PATH = "/@frontis/run";

/** A change of settings replaces Vite. A page that was being made or loaded just then would never hear of it. */
export const reloadIfReplaced = (run: string): string => `;(async () => {
  for (let isLoaded; !isLoaded; ) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    isLoaded = "frontity" in window;
    const reply = await fetch("${RUN_PATH}").catch(() => undefined);
    if (reply?.ok && (await reply.text()) !== "${run}") return location.reload();
  }
})();`;
