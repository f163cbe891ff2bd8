/** The compatibility layer applies only where there is something written for Frontity. */
import type { FoundPackage } from "../../settings/src/packages.ts";

const isForFrontity = ({ name, folder, manifest }: FoundPackage): boolean =>
  name.startsWith("@frontity/") ||
  (Boolean(folder) && "frontity" in { ...manifest.dependencies, ...manifest.peerDependencies });

export const usesFrontity = (sites: Array<{ packages: FoundPackage[] }>): boolean =>
  sites.some(({ packages }) => packages.some(isForFrontity));
