/** Has a site's browsers load Apollo, and our code for requests, only when a part first needs them. */
import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { Plugin } from "vite";
import { ownDist } from "./resolve-plugin.ts";

export const APOLLO_LIBRARY = `${ownDist}client/apollo/library.js`;

/** Code that needs Apollo's context, or that expects the client to be there at any time. */
const USES_APOLLO =
  /["']@apollo\/client|\bgraphql\s*\??\.\s*(client|cache|read|write)\b|\}\s*=\s*([\w.]+\.)?graphql\b/;

/** `onDirectUse` hears of a module for which Apollo has to be there from the start. */
export const lazyApolloPlugin = (onDirectUse: () => never): Plugin => ({
  name: "frontis:lazy-apollo",
  resolveId: {
    order: "pre",
    filter: { id: /^\..*\/(library|http|routes)\.js$/ },
    handler(specifier, importer) {
      const standIn =
        importer?.startsWith(ownDist) && posix.join(importer, "..", specifier.replace(/js$/, "lazy.js"));
      return standIn && standIn !== importer && existsSync(standIn) ? standIn : undefined;
    },
  },
  transform: {
    order: "post",
    filter: {
      id: { include: /\.[cm]?[jt]sx?$/, exclude: /\/node_modules\/(@apollo|graphql)\// },
      code: USES_APOLLO,
    },
    handler: (_, id) => (id.startsWith(ownDist) ? undefined : onDirectUse()),
  },
});
