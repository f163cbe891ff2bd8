/** A designed post's styles come from its own page. Those of the newest are read before anyone asks. */
import type { Background } from "../../runtime/background.ts";
import { isFrontEndSlow, preparePage } from "../page/front-end.ts";
import { isPlainContent } from "../page/surroundings.ts";
import { ownReader } from "../rest/reader.ts";
import type { Post } from "../rest/replies.ts";
import type { Source } from "../rest/source.ts";
import type { PostType, Profile } from "../site/profile.ts";

/** A page costs WordPress about as much as ten posts in a batch. */
const MOST_OF_A_TYPE = 25;
/** A front end that takes longer for a page has enough to do with its visitors. */
const SLOW = 1500;
/** WordPress makes the second while this server is busy with the first. */
const AT_ONCE = 2;

export class PagesAhead {
  #waiting: Post[] = [];
  /** By type, how many this pass has taken. */
  #taken: Record<string, number> = {};
  #isWanted = false;
  #isGivenUp = false;
  #running = 0;

  constructor(
    private readonly source: Source,
    private readonly background: Background,
  ) {}

  /** Says whether the front end can take more. */
  async #read(profile: Profile, post: Post): Promise<boolean> {
    await this.source.api.transport.whenQuiet();
    const reader = ownReader(this.source, profile);
    if (this.background.signal.aborted || isFrontEndSlow(reader)) return false;
    const link = reader.links.relative(post.link);
    const began = Date.now();
    if (link) await preparePage(reader, link);
    return Date.now() - began <= SLOW;
  }

  #start(profile: Profile): void {
    // On a site in several languages any change outdates every page, and they would be read over and over.
    if (!this.#isWanted || this.#isGivenUp || profile.languages.length > 1) return;
    while (this.#running < AT_ONCE && this.#waiting.length) {
      this.#running++;
      void this.#read(profile, this.#waiting.shift()!)
        // A front end that fails is left alone. A visitor's request will report it.
        .catch(() => false)
        .then((mayGoOn) => {
          this.#running--;
          this.#isGivenUp ||= !mayGoOn;
          this.#start(profile);
        });
    }
  }

  beginPass(): void {
    [this.#waiting, this.#taken, this.#isGivenUp] = [[], {}, false];
  }

  /** Takes the next posts of a type, newest first. */
  offer(profile: Profile, { slug }: PostType, posts: Post[]): void {
    const isDesigned = ({ content, isProtected }: Post): boolean =>
      !isProtected && !isPlainContent(content ?? "");
    const taken = this.#taken[slug] ?? 0;
    if (taken === MOST_OF_A_TYPE) return;
    const designed = posts.filter(isDesigned).slice(0, MOST_OF_A_TYPE - taken);
    this.#taken[slug] = taken + designed.length;
    this.#waiting.push(...designed);
    this.#start(profile);
  }

  /** Notes that this site shows posts with their styles. Many use none, as with a Frontity theme. */
  want(profile: Profile): void {
    this.#isWanted = true;
    this.#start(profile);
  }
}
