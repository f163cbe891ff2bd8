import type { Reference } from "../site/profile.ts";
import type { Reader } from "./reader.ts";

/** Notes which entity has a link, so that a visit to it needs no search. */
export function learn({ source, links, identity }: Reader, url: string, reference: Reference): void {
  const link = links.belowHome(url);
  if (link && !identity) source.learned.set(link, reference);
}
