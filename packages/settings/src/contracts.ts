import semver from "semver";
import type { FoundPackage } from "./packages.ts";

const CONTRACTS = ["source", "router", "comments"];

function rangeOf({ manifest }: FoundPackage, contract: string): string | undefined {
  return { ...manifest.devDependencies, ...manifest.dependencies, ...manifest.peerDependencies }[
    `@frontity/${contract}`
  ];
}

/** What is wrong between the packages of one site that need a contract and those that implement it. */
export function contractWarnings(packages: FoundPackage[]): string[] {
  return CONTRACTS.flatMap((contract) => {
    const providers = packages.filter(({ manifest }) => manifest.keywords?.includes(`frontity-${contract}`));
    return packages.flatMap((user) => {
      const needed = rangeOf(user, contract);
      if (!needed || providers.includes(user)) return [];
      if (!providers.length)
        return [
          `${user.name} needs the ${contract} contract (@frontity/${contract} ${needed}), and no package implements it. Add frontis/${contract} to the site's packages.`,
        ];
      return providers.flatMap((provider) => {
        const offered = rangeOf(provider, contract);
        const isComparable = offered && semver.validRange(offered) && semver.validRange(needed);
        return isComparable && !semver.intersects(offered, needed)
          ? [
              `${user.name} needs @frontity/${contract} ${needed}, but ${provider.name} implements ${offered}. Update one of them.`,
            ]
          : [];
      });
    });
  });
}
