// An ESLint rule: each part of server/ imports only from itself and from those listed before it.
import { dirname, relative, resolve, sep } from "node:path";

export default {
  meta: { schema: [{ type: "array", items: { type: "string" } }] },
  create(context) {
    const [order] = context.options;
    const placeOf = (file) => {
      const path = relative(resolve(context.cwd, "server"), file).replaceAll(sep, "/");
      return path.startsWith("..")
        ? undefined
        : order.findIndex((part) => path === part || path.startsWith(`${part}/`));
    };
    const own = placeOf(context.filename);
    const check = ({ source }) => {
      const other = source?.value?.startsWith(".")
        ? placeOf(resolve(dirname(context.filename), source.value))
        : undefined;
      if (other > own && own >= 0)
        context.report({
          node: source,
          message: `server/${order[own]} comes before server/${order[other]}, and may not import it.`,
        });
    };
    return {
      Program: (node) =>
        own < 0 && context.report({ node, message: "Give this folder its place in eslint.config.js." }),
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
