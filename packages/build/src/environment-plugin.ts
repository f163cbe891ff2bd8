/** Refuses `process.env` where it would have a value on the server and none in the browser. */
import { relative } from "node:path";
import { parseSync, type ESTree, type Plugin } from "vite";
import type { LoadedProject } from "../../settings/src/project.ts";
import { usesFrontity } from "../../frontity/src/detect.ts";
import { ownDist } from "./resolve-plugin.ts";

/** Only variables with this start reach a bundle. `VITE_` is what Vite's own docs teach. */
export const PUBLIC_PREFIX = ["PUBLIC_", "VITE_"];

const SERVER_ONLY = /^(beforeSSR|afterSSR|server)$/;
const ASKS_FOR_SIDE = /\bplatform\b|typeof (process|window|document)|\bSSR\b|[iI]s(Server|Browser|Client)/;

/** The first read that nothing keeps out of the browser. */
function unguardedRead(node: ESTree.Node, code: string): ESTree.Node | undefined {
  const text = (part: ESTree.Node): string => code.slice(part.start, part.end);
  if (!text(node).includes("process.env")) return undefined;
  if (node.type === "MemberExpression" && text(node.object) === "process.env")
    return /NODE_ENV/.test(text(node.property)) ? undefined : node;
  if (node.type === "MemberExpression" && text(node) === "process.env") return node;
  const name = "key" in node ? node.key : "id" in node ? node.id : undefined;
  if (name && SERVER_ONLY.test(text(name))) return undefined;
  const conditions =
    node.type === "BlockStatement"
      ? node.body.flatMap((one) =>
          one.type === "IfStatement" && /return/.test(text(one.consequent)) ? [one.test] : [],
        )
      : ["test" in node ? node.test : node.type === "LogicalExpression" ? node.left : null];
  if (conditions.some((one) => one && ASKS_FOR_SIDE.test(text(one)))) return undefined;
  for (const child of Object.values(node).flat() as Array<ESTree.Node | null>) {
    const found = typeof child?.type === "string" ? unguardedRead(child, code) : undefined;
    if (found) return found;
  }
  return undefined;
}

export function environmentPlugin({ folder, sites }: LoadedProject): Plugin | false {
  // Frontity left `process.env` empty in browsers, and its projects rely on that.
  return (
    !usesFrontity(sites) && {
      name: "frontis:environment",
      enforce: "pre",
      applyToEnvironment: ({ name }) => name === "client",
      transform: {
        filter: { id: { include: /\.[jt]sx?$/, exclude: /\/node_modules\// }, code: "process.env" },
        handler(code, id) {
          const read =
            !id.startsWith(ownDist) &&
            unguardedRead(parseSync(id.replace(/\.js$/, ".jsx"), code).program, code);
          if (!read) return;
          const line = code.slice(0, read.start).split("\n").length;
          const [whole, name = "NAME"] = /^process\.env(?:\.(\w+))?/.exec(code.slice(read.start))!;
          const shown = `PUBLIC_${name.replace(/^PUBLIC_/, "")}`;
          this.error(
            `${relative(folder, id)}:${line}: ${whole} is read in code that browsers run, where it has no value. ` +
              `If anyone may see it, name it ${shown} and read import.meta.env.${shown}. If it is a secret, read it in src/server.ts.`,
          );
        },
      },
    }
  );
}
