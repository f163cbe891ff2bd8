/** On a site with many post types, two requests tell whether any of them has changed. */
import type { Reply } from "../rest/api.ts";
import type { Reader } from "../rest/reader.ts";
import { pastHostCache } from "../transport/host-cache.ts";

export interface Signal {
  /** The newest change to a published post of any public type. */
  modified: number;
  /** How many such posts there are. */
  total: number;
  /** When this was read, by WordPress's clock. */
  at: number;
}

/** Times are in whole seconds, and a save is not finished when its time is taken. */
export const MARGIN = 2000;

/** A feed's `Last-Modified` is not that of its own posts alone. Undefined if the site has no feed, or no search. */
export async function readSignal(
  { profile, source, pageHeaders }: Reader,
  search: Promise<Reply | undefined>,
): Promise<Signal | undefined> {
  if (!profile.frontEnd) return undefined;
  const url = pastHostCache(`${profile.frontEnd}/?feed=rss2`);
  const [{ headers }, found] = await Promise.all([
    source.api.transport.read({ url, method: profile.askMethod, headers: pageHeaders }),
    search,
  ]);
  const modified = Date.parse(headers["last-modified"] ?? "");
  return modified && found?.total !== undefined
    ? { modified, total: found.total, at: Date.parse(headers.date ?? "") || Date.now() }
    : undefined;
}

/** A post that was saved in the second of the last reading may have been saved again in it. */
export const isUnchanged = (last: Signal | undefined, now: Signal | undefined): boolean =>
  Boolean(
    last &&
    now &&
    last.modified === now.modified &&
    last.total === now.total &&
    last.modified < last.at - MARGIN,
  );
