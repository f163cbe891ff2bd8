/** A designed post's styles come from its own page. Those of the newest are read before anyone asks. */
import type { Profile } from "../discovery/profile.ts";
import { preparePage } from "../page/front-end.ts";
import { isPlainContent } from "../page/surroundings.ts";
import { ownReader } from "../reader.ts";
import type { Post } from "../rest/replies.ts";
import type { WordPress } from "../wordpress.ts";

/** A page costs WordPress about as much as ten posts in a batch. */
const MOST_OF_A_TYPE = 25;
/** A front end that takes longer for a page has enough to do with its visitors. */
const SLOW = 1500;

export class PagesAhead {
  #waiting: Post[] = [];
  #isWanted = false;
  #isRunning = false;

  constructor(private readonly wordpress: WordPress) {}

  async #readAll(profile: Profile): Promise<void> {
    const { wordpress } = this;
    for (let post; (post = this.#waiting.shift());) {
      await wordpress.api.transport.whenQuiet();
      if (wordpress.services.closed.aborted || Date.now() < wordpress.slowUntil) return;
      const reader = ownReader(wordpress, profile);
      const link = reader.links.relative(post.link);
      const began = Date.now();
      if (link) await preparePage(reader, link);
      if (Date.now() - began > SLOW) return;
    }
  }

  #start(profile: Profile): void {
    // With plugins in the head, any change outdates every page, and they would be read over and over.
    if (this.#isRunning || !this.#isWanted || !this.#waiting.length || profile.pages.hasOwnHead) return;
    this.#isRunning = true;
    // A front end that fails is left alone. A visitor's request will report it.
    void this.#readAll(profile)
      .catch(() => undefined)
      .finally(() => ([this.#isRunning, this.#waiting] = [false, []]));
  }

  /** Takes each type's posts, newest first. */
  offer(profile: Profile, types: Post[][]): void {
    const isDesigned = ({ content, isProtected }: Post): boolean =>
      !isProtected && !isPlainContent(content ?? "");
    this.#waiting = types.flatMap((posts) => posts.filter(isDesigned).slice(0, MOST_OF_A_TYPE));
    this.#start(profile);
  }

  /** Notes that this site shows posts with their styles. Many use none, as with a Frontity theme. */
  want(profile: Profile): void {
    this.#isWanted = true;
    this.#start(profile);
  }
}
