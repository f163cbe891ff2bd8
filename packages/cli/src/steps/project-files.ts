/** Edits to package.json and the settings file that leave the rest of each as it was written. */
import { join, relative } from "node:path";
import { normalizePath, parseSync, Visitor, type ESTree } from "vite";
import { readText } from "../../../../server/runtime/text-file.ts";
import { readManifest, type Manifest } from "../../../settings/src/manifest.ts";
import { settingsFile } from "../../../settings/src/project.ts";
import type { Changes } from "./changes.ts";

export function projectManifest(project: string): Manifest {
  const manifest = readManifest(project);
  if (manifest) return manifest;
  throw new Error(
    `${project} has no package.json. Run this in a project's folder, or make one with \`frontis create\`.`,
  );
}

export const localSpec = (project: string, folder: string): string =>
  `file:${normalizePath(relative(project, folder))}`;

export function setDependency(
  project: string,
  changes: Changes,
  name: string,
  folder: string,
  replaces = name,
): void {
  const manifest = projectManifest(project);
  const { [replaces]: _replaced, ...others } = manifest.dependencies ?? {};
  changes.writeJson(join(project, "package.json"), {
    ...manifest,
    dependencies: { ...others, [name]: localSpec(project, folder) },
  });
}

type Edit = [start: number, end: number, text: string];

const isKey = (property: ESTree.ObjectPropertyKind, name: string): property is ESTree.ObjectProperty =>
  property.type === "Property" &&
  (("name" in property.key && property.key.name === name) ||
    ("value" in property.key && property.key.value === name));

/** The literal that names a listed package, whether it stands alone or in an object. */
function nameLiteral(element: ESTree.ArrayExpressionElement, name: string): ESTree.Node | undefined {
  const node =
    element?.type === "ObjectExpression"
      ? element.properties.find((one) => isKey(one, "name"))?.value
      : element;
  return node?.type === "Literal" && node.value === name ? node : undefined;
}

/** Says whether the settings have a list that could be edited. One that is computed, or in a settings package, cannot. */
function editLists(
  project: string,
  changes: Changes,
  edit: (list: ESTree.ArrayExpression, text: string) => Edit[],
): boolean {
  const file = settingsFile(project);
  if (!file) return false;
  let text = readText(file);
  const lists: ESTree.ArrayExpression[] = [];
  const collect = ({ properties }: ESTree.ObjectExpression): void => {
    const list = properties.find((one) => isKey(one, "packages"))?.value;
    if (list?.type === "ArrayExpression") lists.push(list);
  };
  new Visitor({ ObjectExpression: collect }).visit(parseSync(file, text).program);
  const edits = lists.flatMap((list) => edit(list, text)).sort(([a], [b]) => b - a);
  for (const [start, end, replacement] of edits) text = text.slice(0, start) + replacement + text.slice(end);
  if (edits.length) changes.write(file, text);
  return lists.length > 0;
}

export function addToSettings(project: string, changes: Changes, name: string): boolean {
  return editLists(project, changes, ({ elements, start }, text): Edit[] => {
    if (elements.some((element) => nameLiteral(element, name))) return [];
    const last = elements.at(-1);
    if (!last) return [[start + 1, start + 1, JSON.stringify(name)]];
    const gap = /\r?\n[ \t]*$/.exec(text.slice(0, last.start))?.[0] ?? " ";
    return [[last.end, last.end, `,${gap}${JSON.stringify(name)}`]];
  });
}

export function renameInSettings(project: string, changes: Changes, from: string, to: string): boolean {
  return editLists(project, changes, ({ elements }) =>
    elements
      .flatMap((element) => nameLiteral(element, from) ?? [])
      .map(({ start, end }): Edit => [start + 1, end - 1, to]),
  );
}
