import { pathBelow } from "../../client/links/internal.ts";
import { exactLink } from "../../client/links/parse.ts";
import type { Hints } from "../wordpress/site/profile.ts";

/** Whether the settings leave a path, below our site's base, to WordPress. */
export function isLeftToWordPress({ wordpressPaths = [] }: Hints, path: string): boolean {
  return [wordpressPaths].flat().some((one) => {
    if (one.startsWith("RegExp:")) return new RegExp(one.slice(7)).test(path);
    return pathBelow(path, exactLink(one.replace(/\/?\*+$/, "/"))) !== undefined;
  });
}
