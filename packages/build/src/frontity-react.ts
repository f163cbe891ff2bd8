/** Brings `client/frontity-react.ts` into the sites that have a package written for Frontity. */
import type { Plugin } from "vite";
import type { FoundPackage } from "../../settings/src/packages.ts";
import type { ProjectSite } from "../../settings/src/project.ts";

const isForFrontity = ({ folder, manifest }: FoundPackage): boolean =>
  Boolean(folder) && "frontity" in { ...manifest.dependencies, ...manifest.peerDependencies };

export const needsOlderReact = (sites: ProjectSite[]): boolean =>
  sites.some(({ packages }) => packages.some(isForFrontity));

/** A bundle fixes a CommonJS module's names when it is first imported, so those that are filled in later must exist. */
export const olderReactNames: Plugin = {
  name: "frontis:older-react",
  apply: "build",
  transform: {
    filter: { id: /\/node_modules\/react-dom\/index\.js$/ },
    handler: (code) => ({
      code: `${code}\nfor (const name of ["findDOMNode", "render", "unmountComponentAtNode"]) module.exports[name] = undefined;`,
      map: null,
    }),
  },
};
