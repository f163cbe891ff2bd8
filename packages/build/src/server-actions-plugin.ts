/** Leaves our own packages' `beforeSSR` and `afterSSR` out of a browser's bundle, with all that only they use. */
import { parseSync, Visitor, type Plugin } from "vite";
import { ownDist } from "./resolve-plugin.ts";

export const serverActionsPlugin: Plugin = {
  name: "frontis:server-actions",
  enforce: "pre",
  transform: {
    filter: { id: /\/dist\/packages\/[\w-]+\/src\/index\.js$/, code: /(before|after)SSR/ },
    handler(original, id) {
      if (!id.startsWith(ownDist)) return undefined;
      let code = original;
      new Visitor({
        Property({ key, start, end }) {
          if (key.type !== "Identifier" || !/^(before|after)SSR$/.test(key.name)) return;
          // The length stays, so the other positions hold.
          code = code.slice(0, start) + `${key.name}() {}`.padEnd(end - start) + code.slice(end);
        },
      }).visit(parseSync(id, original).program);
      return { code, map: { mappings: "" } };
    },
  },
};
