/** A build reads CommonJS anywhere. `dev` reads it only in libraries, so a theme's own files are wrapped. */
import { Visitor, type ESTree } from "vite";
import { edited, parseSource, type Edit } from "./forgiven-source.ts";

/** Marks a wrapped file, and is what `require` gives for it. */
const EXPORTS = "__commonJs";

export function commonJsAsModule(code: string, file: string, isServer: boolean): string {
  if (!/\b(exports|require)\b/.test(code)) return code;
  const { program, module } = parseSource(code, file);
  const text = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  const [edits, imports, names] = [[] as Edit[], [] as string[], new Set<string>()];
  let isCommonJs = false;
  new Visitor({
    AssignmentExpression({ left, right }) {
      const [whole, name] = /^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(text(left)) ?? [];
      isCommonJs ||= Boolean(whole);
      if (name) names.add(name);
      else if (whole && right.type === "ObjectExpression")
        for (const one of right.properties)
          if (one.type === "Property" && !one.computed && one.key.type === "Identifier")
            names.add(one.key.name);
    },
    CallExpression({ callee, arguments: [first], start, end }) {
      if (text(callee) !== "require" || first?.type !== "Literal" || typeof first.value !== "string") return;
      const isSheet = first.value.endsWith(".css");
      const isLibrary = !isSheet && !/^(\.|@?fronti(ty|s)\b)/.test(first.value);
      // Often one for browsers only, behind a condition, which an import would ignore.
      if (isLibrary && isServer) {
        const load = `process.getBuiltinModule("module").createRequire(${JSON.stringify(file)})`;
        return void edits.push([callee.start, callee.end, load]);
      }
      const name = `__required${imports.length}`;
      imports.push(`import * as ${name} from ${JSON.stringify(first.value + (isSheet ? "?raw" : ""))}; `);
      const inner = isLibrary ? "default" : EXPORTS;
      edits.push([start, end, `(${name}.${inner} ?? ${name})`]);
    },
  }).visit(program);
  const start = imports.join("");
  if (!isCommonJs || module.staticExports.length) return start + edited(code, edits);
  for (const name of ["default", "__esModule"]) names.delete(name);
  return [
    `${start}const module = { exports: {} }; let exports = module.exports; ${edited(code, edits)}`,
    `export const ${EXPORTS} = module.exports;`,
    `export default ${EXPORTS}.__esModule ? ${EXPORTS}.default : ${EXPORTS};`,
    ...[...names].map((name) => `const __${name} = ${EXPORTS}.${name}; export { __${name} as ${name} };`),
  ].join("\n");
}
