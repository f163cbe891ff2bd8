/**
 * A server's first visitor waits for discovery and for the first look, and the next ones for the first batches of
 * reading ahead. So all of that is read side by side, and discovery chooses its specimens from those batches.
 */
import type { Outline, PostType, Profile } from "../discovery/profile.ts";
import { ownReader } from "../reader.ts";
import { apiUrl, publicHeaders, type Reply } from "../rest/api.ts";
import { termFieldsOf } from "../rest/filters.ts";
import { listPosts, shapeParams, WHOLE } from "../rest/posts.ts";
import type { WordPress } from "../wordpress.ts";
import { takeFirstLook, type Look } from "./look.ts";
import type { Asker } from "./questions.ts";
import { FIRST_BATCH } from "./read-ahead.ts";

const FILTER = { offset: 0, per_page: FIRST_BATCH };

export class HeadStart {
  readonly asOf = Date.now();
  readonly #asker: Asker;
  /** Undefined if it failed. */
  readonly #look: Promise<Look | undefined>;
  /** The number of changes that the server had heard of at the start. */
  readonly #stamp: number;
  readonly #batches: Array<{ type: PostType; url: string; reply: Reply }> = [];

  constructor(wordpress: WordPress, outline: Outline) {
    this.#asker = { wordpress, profile: outline, headers: publicHeaders(outline.api, wordpress.credentials) };
    this.#stamp = wordpress.services.cache.stamp;
    this.#look = takeFirstLook(this.#asker).catch(() => undefined);
  }

  /** A type's first batch. It is read after the look, since no later look would see a change made between the two. */
  readonly readNewest = async (type: PostType, pluginVersion: number): Promise<Reply | undefined> => {
    const { wordpress, profile, headers } = this.#asker;
    if (!(await this.#look)) return undefined;
    const { params } = shapeParams({ wordpress, profile: { ...profile, pluginVersion } }, type, WHOLE);
    const url = apiUrl(profile.api, type.route, { ...FILTER, ...params });
    const reply = await wordpress.api.get(url, headers, { isFresh: true }).catch(() => undefined);
    if (!Array.isArray(reply?.body)) return undefined;
    this.#batches.push({ type, url, reply });
    return reply;
  };

  /** The look, if it asked for what later ones will. A taxonomy of the outline may have proved to be closed. */
  async lookFor(profile: Profile): Promise<Look | undefined> {
    const fieldsIn = (one: Outline): string =>
      JSON.stringify(profile.types.map((type) => termFieldsOf(one, type)));
    return fieldsIn(profile) === fieldsIn(this.#asker.profile) ? this.#look : undefined;
  }

  /** Puts the batches in the cache, unless more has changed since they were read than by the look's own purge. */
  async keepBatches(profile: Profile): Promise<void> {
    const { wordpress } = this.#asker;
    if (wordpress.services.cache.stamp !== this.#stamp + 1) return;
    const reader = ownReader(wordpress, profile, { isAhead: true });
    for (const { url, reply } of this.#batches) reader.atHand.set(url, reply);
    await Promise.allSettled(this.#batches.map(({ type }) => listPosts(reader, type, FILTER, WHOLE)));
  }
}
