/**
 * A plugin can restrict a post, or change what it says, without touching its modification time. So the posts that
 * visitors are being shown are read again now and then, and compared with the cache's copies.
 */
import { withdrawalOf } from "../../cache/change-log.ts";
import { plainText } from "../markup/html.ts";
import type { Reader } from "../rest/reader.ts";
import { asJson, asList, rendered, WITHHELD, type Post } from "../rest/replies.ts";
import { tagOf, tagsOfChanges, tagsOfWithdrawals } from "../site/tags.ts";
import { ask } from "./poll-requests.ts";

const BATCH = 50;
const MOST_WAITING = 2000;

export class Audit {
  /** The tags of the answers that were served, each list once however often it was. */
  readonly #served = new Set<string[]>();
  /** Post ids, the longest waiting first. */
  readonly #waiting = new Set<number>();

  served(tags: string[]): void {
    if (this.#served.size < MOST_WAITING) this.#served.add(tags);
  }

  /** The next posts to read, all of one type, as the cache has them. */
  #next(reader: Reader): Post[] {
    for (const tag of [...this.#served].flat())
      if (/^post-\d+$/.test(tag) && this.#waiting.size < MOST_WAITING)
        this.#waiting.add(Number(tag.slice(5)));
    this.#served.clear();
    const types = reader.profile.types.filter(({ slug, isFailing }) => slug !== "attachment" && !isFailing);
    const posts: Post[] = [];
    for (const id of this.#waiting) {
      const post = types.map(({ slug }) => reader.peek<Post>(`post ${slug} ${id}`)?.value).find(Boolean);
      if (post && (posts.length === BATCH || post.type !== (posts[0] ?? post).type)) continue;
      this.#waiting.delete(id);
      if (post) posts.push(post);
    }
    return posts;
  }

  /** Makes one request at most, and gives the tags of what differs. */
  async run(reader: Reader): Promise<string[]> {
    const posts = this.#next(reader);
    const type = reader.profile.types.find(({ slug }) => slug === posts[0]?.type);
    const reply =
      type &&
      (await ask(reader, type.route, {
        include: posts.map(({ id }) => id),
        per_page: BATCH,
        _fields: "id,content,excerpt",
      }));
    if (!reply) return [];
    const current = new Map(
      asList(reply.body)
        .map(asJson)
        .map((one) => [one.id, one]),
    );
    return posts.flatMap((post) => {
      const now = current.get(post.id);
      const change = { post: post.id, type: post.type, moved: { authors: [], slugs: [] } };
      if (!now) return [...tagsOfChanges([change]), ...tagsOfWithdrawals([post.id])];
      const differs = (part: "content" | "excerpt"): boolean =>
        post[part] !== undefined && plainText(post[part]) !== plainText(rendered(now[part]) ?? "");
      return !post.rest[WITHHELD] && (differs("content") || differs("excerpt"))
        ? [withdrawalOf(tagOf.post(post.id))]
        : [];
    });
  }
}
