/** Errors as `dev` shows them: at the project's own line, without the frames of libraries. */
import { existsSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import type { ViteDevServer } from "vite";
import { DEV_BASE } from "./dev-pages.ts";
import { ownDist } from "./resolve-plugin.ts";

const FRAME = /^\s*at /;
const PLACE = /(?:file:\/\/)?((?:[a-z]:)?[\\/][^()]*?):(\d+):(\d+)\)?$/i;

const isOwn = (frame: string): boolean => {
  const file = PLACE.exec(frame.replace(/^\s*at (async )?(.*\()?/, ""))?.[1];
  return Boolean(file && !file.includes("node_modules") && !file.startsWith(ownDist) && existsSync(file));
};

function codeFrame(frame: string): string {
  const [, file, line, column] = PLACE.exec(frame.replace(/^\s*at (async )?(.*\()?/, ""))!;
  const at = Number(line);
  return readFileSync(file!, "utf8")
    .split("\n")
    .flatMap((text, index) => {
      const shown = `${index + 1 === at ? ">" : " "} ${String(index + 1).padStart(4)} | ${text.slice(0, 200)}`;
      return Math.abs(index + 1 - at) > 2
        ? []
        : index + 1 === at
          ? [shown, `${" ".repeat(7)}| ${" ".repeat(Math.min(Number(column), 200) - 1)}^`]
          : [shown];
    })
    .join("\n");
}

/** An error that never passed through the project keeps its first few frames. */
export function tellingStack(stack: string): string {
  const lines = stack.split("\n");
  const [message, frames] = [
    lines.filter((line) => !FRAME.test(line)).join("\n"),
    lines.filter((line) => FRAME.test(line)),
  ];
  const own = [...new Set(frames.filter(isOwn))];
  return (own.length ? [message, "", codeFrame(own[0]!), "", ...own] : [message, ...frames.slice(0, 5)]).join(
    "\n",
  );
}

/** A browser's stack, in V8's form and with the places of the source. */
export async function inSource(vite: ViteDevServer, stack: string): Promise<string> {
  const frames = Array.from(
    stack.matchAll(/(?:at (?:(\S+) )?\(?|(\S*)@)(https?:\/\/\S+?):(\d+):(\d+)/g),
  ).slice(0, 50);
  const mapped = frames.map(async ([, name, otherName, url, line, column]) => {
    const path = URL.parse(url!)?.pathname.slice(DEV_BASE.length - 1) ?? "";
    const module = await vite.environments.client.moduleGraph
      .getModuleByUrl(decodeURI(path))
      .catch(() => undefined);
    const map = module?.transformResult?.map;
    const entry =
      map && "sources" in map
        ? new SourceMap(map as never).findEntry(Number(line) - 1, Number(column) - 1)
        : {};
    return "originalLine" in entry
      ? `    at ${name ?? otherName ?? ""} (${module!.file}:${Number(entry.originalLine) + 1}:${Number((entry as { originalColumn?: number }).originalColumn) + 1})`
      : [];
  });
  return (await Promise.all(mapped)).flat().join("\n");
}

/** For the browser's entry. It defines `report`, asks for the type errors, and takes them away once they are mended. */
export const BROWSER_REPORTER = `const report = (error, info) => {
  console.error(error);
  import.meta.hot.send("frontis:error", { message: String(error), stack: \`\${error?.stack}\\n\${info?.componentStack}\` });
};
import.meta.hot.send("frontis:types");
import.meta.hot.on("vite:afterUpdate", () => import.meta.hot.send("frontis:types"));
import.meta.hot.on("frontis:types-mended", () => document.querySelectorAll("vite-error-overlay").forEach((one) => /error TS\\d/.test(one.shadowRoot.textContent) && one.close()));`;
