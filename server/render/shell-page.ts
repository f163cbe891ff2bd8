/** The document for one of WordPress's pages with React parts. Only the parts that hydrate cost the browser anything. */
import type { PageState } from "../../client/page-state.ts";
import { ROUTING_MODULE } from "../../client/react/contexts.ts";
import type { FrontityState, TemplateInput } from "../../client/types/package.ts";
import type { Context } from "../context/context.ts";
import { templateInput, type DocumentParts } from "./document.ts";
import { filledShell, type Rendered } from "./fill-shell.ts";
import { editsOf } from "./shell-edits.ts";
import type { Shell } from "./shell.ts";

export function shellDocument(
  shell: Shell,
  context: Context,
  parts: Omit<DocumentParts, "page" | "onLoad">,
  added: Pick<TemplateInput, "head" | "scripts">,
  /** Absent if the site ships no JavaScript. */
  stateOf?: (modules: Set<string>) => PageState,
): string {
  const { markup } = parts;
  const rendered = markup.result as Rendered;
  for (const { error } of markup.parts.filter((part) => "error" in part)) context.reportBug(error);
  // WordPress has nothing to leave in a route's place.
  const failedRoute = markup.parts.find(
    (part, index) => part && "error" in part && shell.places[index]!.part.kind === "route",
  );
  if (failedRoute) throw failedRoute.error;
  if (rendered.every((html) => html === undefined)) return shell.html;

  const modeOf = (index: number): string =>
    stateOf && rendered[index] !== undefined ? shell.places[index]!.hydrate : "never";
  const loading = markup.parts.filter((_, index) => modeOf(index) === "load");
  const onLoad = {
    head: loading.flatMap(({ head }) => head),
    modules: new Set(loading.flatMap(({ modules }) => [...modules])),
  };
  if (shell.places.some(({ part }, index) => /^(page|route)$/.test(part.kind) && modeOf(index) !== "never"))
    onLoad.modules.add(ROUTING_MODULE);
  const page = shell.places.some((_, index) => modeOf(index) !== "never")
    ? stateOf!(onLoad.modules)
    : undefined;
  if (page)
    (page.state as { frontity: FrontityState }).frontity.parts = shell.places.map(({ part }, index) =>
      modeOf(index) === "never" ? null : { ...part, modules: [...markup.parts[index]!.modules] },
    );
  const input = templateInput({ ...parts, page, onLoad: loading.length ? onLoad : undefined }, added);
  return filledShell(shell, rendered, editsOf(shell, rendered, input, context));
}
