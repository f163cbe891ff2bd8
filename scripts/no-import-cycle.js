// An ESLint rule. The usual plugins pass over imports of types, which tie files together just as tightly.
import fs from "node:fs";
import { dirname, relative, resolve } from "node:path";

const IMPORT = /^(?:import|export)\b[^;]*?["'](\.[^"']+)["'];/gm;
const known = new Map();

function importsOf(file) {
  const changed = fs.statSync(file, { throwIfNoEntry: false });
  if (!changed?.isFile()) return [];
  if (known.get(file)?.time !== changed.mtimeMs) {
    const found = [...fs.readFileSync(file, "utf8").matchAll(IMPORT)];
    known.set(file, { time: changed.mtimeMs, files: found.map(([, path]) => resolve(dirname(file), path)) });
  }
  return known.get(file).files;
}

/** The shortest chain of imports from `start` to `goal`, if there is one. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

export default {
  create(context) {
    const folder = dirname(context.filename);
    const check = ({ source }) => {
      const chain =
        source?.value.startsWith(".") && chainBetween(resolve(folder, source.value), context.filename);
      if (chain)
        context.report({
          node: source,
          message: `This import closes a circle: ${chain.map((file) => relative(folder, file)).join(" → ")}. Move what both sides need to a file of its own.`,
        });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
