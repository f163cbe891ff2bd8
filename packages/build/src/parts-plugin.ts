/** Gives each part that a package imports a chunk of its own, so that a page loads only the code of the parts that it has. */
import { Visitor, type ESTree, type Plugin } from "vite";
import type { LoadedProject } from "../../settings/src/project.ts";
import { keyOf, parseSource } from "./names.ts";
import { ownDist } from "./resolve-plugin.ts";
import { moduleId, sourceTest } from "./source-plugin.ts";

type Property = Extract<ESTree.ObjectExpression["properties"][number], { type: "Property" }>;

/** By the library that has them, the tables of parts. */
const TABLES: Record<string, string[]> = {
  wordpressTheme: ["regions", "pages"],
  html2react: ["blocks"],
  router: ["routes"],
};

const variablesOf = ({ body }: ESTree.Program): ESTree.VariableDeclarator[] =>
  body.flatMap((one) => {
    const node = one.type === "ExportNamedDeclaration" ? one.declaration : one;
    return node?.type === "VariableDeclaration" ? node.declarations : [];
  });

/** The properties whose value is a part, where they are written out in this file. */
function partsIn(program: ESTree.Program): Property[] {
  const variables = variablesOf(program);
  function propertiesOf(node: ESTree.Node | null | undefined): Property[] {
    if (node?.type === "Identifier")
      return propertiesOf(variables.find(({ id }) => keyOf(id) === node.name)?.init);
    if (node?.type === "TSAsExpression" || node?.type === "TSSatisfiesExpression")
      return propertiesOf(node.expression);
    if (node?.type !== "ObjectExpression") return [];
    return node.properties.flatMap((one) => (one.type === "Property" ? one : propertiesOf(one.argument)));
  }
  const found = new Set<Property>();
  function inLibrary(name: string | undefined, value: ESTree.Node | null): void {
    if (!name || !Object.hasOwn(TABLES, name)) return;
    const entries = propertiesOf(value).flatMap((one) =>
      TABLES[name]!.includes(keyOf(one.key)!)
        ? propertiesOf(one.value)
        : keyOf(one.key) === "layout" && name === "wordpressTheme"
          ? one
          : [],
    );
    for (const entry of entries) {
      const component = propertiesOf(entry.value).find(({ key }) => keyOf(key) === "Component");
      // A route's own entry is never a component.
      if (component || name !== "router") found.add(component ?? entry);
    }
  }
  new Visitor({ Property: ({ key, value }) => inLibrary(keyOf(key), value) }).visit(program);
  for (const { id, init } of variables) inLibrary(keyOf(id), init);
  return [...found];
}

/** How often each name stands in the file outside its imports, not counting the keys of objects. */
function usesIn(program: ESTree.Program): Map<string, Set<number>> {
  const uses = new Map<string, Set<number>>();
  const keys = new Set<number>();
  const note = ({ name, start }: { name: string; start: number }): void =>
    void (keys.has(start) || (uses.get(name) ?? uses.set(name, new Set()).get(name)!).add(start));
  new Visitor({
    Property: ({ key, shorthand, computed }) => void (shorthand || computed || keys.add(key.start)),
    Identifier: note,
    JSXIdentifier: note,
  }).visit({ ...program, body: program.body.filter(({ type }) => type !== "ImportDeclaration") });
  return uses;
}

export function partsPlugin(project: LoadedProject): Plugin {
  const isSource = sourceTest(project);
  return {
    name: "frontis:parts",
    enforce: "pre",
    transform: {
      filter: { id: /\.[cm]?[jt]sx?$/, code: /\b(wordpressTheme|blocks|routes)\b/ },
      async handler(code, id) {
        if (!isSource(id)) return undefined;
        const program = parseSource(id, code);
        const [parts, uses] = [partsIn(program), usesIn(program)];
        const isClient = this.environment.name === "client";
        const edits: Array<[node: { start: number; end: number }, text: string]> = [];
        for (const node of program.body.filter((one) => one.type === "ImportDeclaration")) {
          const listedAs = ({ local }: ESTree.ImportDeclarationSpecifier): Property[] =>
            parts.filter(({ value }) => value.type === "Identifier" && value.name === local.name);
          const split = node.specifiers.filter(
            (one) =>
              one.type !== "ImportNamespaceSpecifier" &&
              listedAs(one).length === uses.get(one.local.name)?.size,
          );
          const target = split.length && (await this.resolve(node.source.value, id));
          if (!target) continue;
          const [from, module] = [node.source.value, moduleId(project.folder, target.id.split("?")[0]!)].map(
            (text) => JSON.stringify(text),
          );
          const nameOf = (one: ESTree.ImportDeclarationSpecifier): string =>
            JSON.stringify(one.type === "ImportSpecifier" ? keyOf(one.imported) : "default");
          for (const one of split)
            for (const { value, shorthand } of listedAs(one)) {
              const call = isClient
                ? `__parts.partInBrowser(() => import(${from}), ${module}, ${nameOf(one)})`
                : `__parts.partOnServer(${one.local.name}, ${module})`;
              edits.push([value, shorthand ? `${one.local.name}: ${call}` : call]);
            }
          const kept = node.specifiers.filter(
            (one) => !split.includes(one) && !("importKind" in one && one.importKind === "type"),
          );
          const imports = kept.map(
            (one) =>
              `import ${one.type === "ImportSpecifier" ? `{ ${code.slice(one.start, one.end)} }` : code.slice(one.start, one.end)} from ${from};`,
          );
          // The lines stay, so that positions hold.
          if (isClient)
            edits.push([node, imports.join("") + code.slice(node.start, node.end).replace(/.+/g, "")]);
        }
        if (!edits.length) return undefined;
        const edited = edits
          .sort(([a], [b]) => b.start - a.start)
          .reduce((text, [{ start, end }, own]) => text.slice(0, start) + own + text.slice(end), code);
        return {
          code: `${edited}\nimport * as __parts from ${JSON.stringify(`${ownDist}client/parts/split-part.js`)};`,
          map: null,
        };
      },
    },
  };
}
