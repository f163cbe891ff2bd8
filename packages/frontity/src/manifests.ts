/** What moving a project changes in its package.json files. */
import { ownName, SUPERSEDED } from "../../settings/src/frontity-names.ts";
import type { Manifest } from "../../settings/src/manifest.ts";

type Dependencies = Record<string, string>;
const GROUPS = ["dependencies", "devDependencies", "peerDependencies"] as const;

/** Frontis is these, or brings its own. A `node` package would put its old Node.js first on npm's PATH. */
const isReplaced = (name: string): boolean =>
  Boolean(ownName(name)) ||
  [...SUPERSEDED, "@frontity/core", "@frontity/file-settings", "react", "react-dom", "node"].includes(name);

/** What Frontity installed for itself and themes import without naming it, at the versions that they got. */
export const BROUGHT_ALONG: Dependencies = {
  "@babel/runtime": "^7",
  "@loadable/component": "^5",
  "core-js": "^3",
  deepmerge: "^4",
  dotenv: "^8",
  he: "^1",
  himalaya: "^1",
  "isomorphic-unfetch": "^3",
  "koa-mount": "^4",
  "koa-route": "^3",
  "koa-static": "^5",
  lodash: "^4",
  "node-fetch": "^2",
  normalizr: "^3",
  "query-string": "^6",
  ramda: "^0.27",
  "react-helmet-async": "^1",
  "react-intersection-observer": "^8",
  "regenerator-runtime": "^0.13",
};

/** Frontity's server was Koa, and its packages' middleware and `ctx` still need it. */
export const KOA = "2";

export const namesIn = (manifest: Manifest): string[] =>
  GROUPS.flatMap((group) => Object.keys(manifest[group] ?? {}));

function withoutReplaced(manifest: Manifest): Manifest {
  const groups = GROUPS.filter((group) => manifest[group]).map((group) => [
    group,
    Object.fromEntries(Object.entries(manifest[group]!).filter(([name]) => !isReplaced(name))),
  ]);
  return { ...manifest, ...Object.fromEntries(groups) };
}

/** npm's overrides do not hold for every linked package, so one names Frontity only as a peer. */
export function movedPackage(manifest: Manifest): Manifest {
  const moved = withoutReplaced(manifest);
  return { ...moved, peerDependencies: { ...moved.peerDependencies, frontity: "*" } };
}

export function movedProject(manifest: Manifest, frontis: string, added: Dependencies): Manifest {
  const { engines, overrides, ...moved } = withoutReplaced(manifest) as Manifest &
    Record<"engines" | "overrides", object>;
  return {
    ...moved,
    ...(engines && { engines: { node: ">=20.19" } }),
    dependencies: { ...added, koa: KOA, ...moved.dependencies, frontity: frontis },
    overrides: { ...overrides, frontity: "$frontity" },
  } as Manifest;
}
