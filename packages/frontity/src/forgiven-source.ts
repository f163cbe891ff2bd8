/** What webpack and Babel let pass, or read in their own way. Each change stays on its line, so positions hold. */
import { parseSync, type ESTree } from "vite";

export type Edit = [start: number, end: number, text: string];

export const parseSource = (code: string, file: string): ReturnType<typeof parseSync> =>
  parseSync(file.replace(/\.js$/, ".jsx"), code, { sourceType: "unambiguous" });

export const edited = (code: string, edits: Edit[]): string =>
  edits
    .toSorted(([a], [b]) => b - a)
    .reduce((text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end), code);

const ENTITIES: Record<string, string> = { ">": "&gt;", "}": "&#125;" };

/** JSX text may not hold `>` or `}`. The parser says where it does. */
function withEntities(code: string, file: string): [string, ESTree.Program] {
  for (let text = code; ;) {
    const { errors, program } = parseSource(text, file);
    const places = errors.flatMap(({ message, labels: [label] }) =>
      /Did you mean `\{'[>}]'\}`/.test(message) && label && ENTITIES[text[label.start]!] ? label.start : [],
    );
    if (!places.length) return [text, program];
    text = edited(
      text,
      [...new Set(places)].map((at) => [at, at + 1, ENTITIES[text[at]!]!]),
    );
  }
}

function importEdits(node: ESTree.ImportDeclaration, code: string): Edit[] {
  const { source, specifiers } = node;
  // A sheet that is given a name is its text.
  if (specifiers.length && /(?<!\.module)\.css$/.test(source.value))
    return [[source.end - 1, source.end - 1, "?raw"]];
  const rest = code.slice(0, node.start) + code.slice(node.end);
  const isUsed = ({ local }: ESTree.ImportDeclarationSpecifier): boolean =>
    local.name === "React" ||
    new RegExp(`(?<![\\w$])${local.name.replaceAll("$", "\\$")}(?![\\w$])`).test(rest);
  // A browser refuses a module that imports a missing name, even one that it never uses. TypeScript drops those itself.
  if (specifiers.every(isUsed) || node.importKind === "type") return [];
  const text = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  const used = specifiers.filter(isUsed);
  const named = used.filter(({ type }) => type === "ImportSpecifier").map(text);
  const clause = [
    ...used.filter(({ type }) => type !== "ImportSpecifier").map(text),
    ...(named.length ? [`{ ${named.join(", ")} }`] : []),
  ].join(", ");
  const lines = text({ start: node.start, end: source.start }).replace(/[^\n]/g, "");
  return [[node.start, source.start, `import ${clause && `${clause} from `}${lines}`]];
}

/** Only comments at the very top count. */
const classic = (pragma: string): string =>
  `/** @jsxRuntime classic */ /** @jsx ${pragma} */ /** @jsxFrag __Fragment */ import { Fragment as __Fragment } from "react"; `;

export function forgiven(original: string, file: string): string {
  const [code, { body }] = withEntities(original, file);
  const edits = body.flatMap((node) =>
    node.type === "ImportDeclaration" && (/\.jsx?$/.test(file) || node.source.value.endsWith(".css"))
      ? importEdits(node, code)
      : [],
  );
  const pragma = /@jsx(Runtime|Frag)/.test(code)
    ? undefined
    : /^\s*(?:\/\/|\/?\*+)\s*@jsx\s+([\w.]+)/m.exec(code)?.[1];
  return (pragma ? classic(pragma) : "") + edited(code, edits);
}
