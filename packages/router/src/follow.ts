import { exactLink } from "frontis";
import { isRedirection, type Data } from "frontis/schema";

const MOST_REDIRECTS = 10;

export interface Redirect {
  location: string;
  status: number;
  isExternal: boolean;
}

/** Where the visitor belongs instead of `link`, if anywhere. */
export function redirectFor(link: string, data: Data, hops = 0): Redirect | undefined {
  if (!data.isReady || hops >= MOST_REDIRECTS) return undefined;
  const [bare, hash] = exactLink(link).split("#");
  const withHash = (location: string): string =>
    hash && !location.includes("#") ? `${location}#${hash}` : location;
  if (isRedirection(data))
    return { location: withHash(data.location), status: data.redirectionStatus, isExternal: data.isExternal };
  // `/hello` and `/hello/` share their data, which has WordPress's spelling. A link that has nothing has no right one.
  const isMisspelled = typeof data.link === "string" && !("isError" in data) && exactLink(data.link) !== bare;
  return isMisspelled
    ? { location: withHash(exactLink(data.link)), status: 301, isExternal: false }
    : undefined;
}
