/** Reads posts in bulk before anyone asks, with all that their pages show. */
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { replyPolicy } from "../../cache/lifetimes.ts";
import type { Background } from "../../runtime/background.ts";
import { logError } from "../../runtime/log.ts";
import type { Discovery } from "../discovery/discovery.ts";
import { listAuthors } from "../rest/authors.ts";
import { keepCatalog, listedOf, parentsOf, type Catalog } from "../rest/catalog.ts";
import { allPages } from "../rest/paging.ts";
import { listPosts, loadPost, WHOLE } from "../rest/posts.ts";
import { ownReader, type Dated, type Reader } from "../rest/reader.ts";
import { loadRelations, loadThreads } from "../rest/relations.ts";
import type { Post } from "../rest/replies.ts";
import type { Source } from "../rest/source.ts";
import { listTerms } from "../rest/terms.ts";
import { typeNamed, type PostType, type Profile } from "../site/profile.ts";
import { tagOf, THREADS } from "../site/tags.ts";
import { PagesAhead } from "./pages-ahead.ts";

/** The share of the cache that may be filled this way. */
const SHARE = 1 / 4;
const MOST_POSTS = 3000;
const MOST_TERMS = 1000;
/** A batch is sized to take WordPress about this many milliseconds more than any request does. */
const BATCH_TIME = 600;
/** Small, since the first visitor may be waiting for it. */
const FIRST_BATCH = 12;
const LEAST_PAUSE = 30_000;
/** A pass ends when no visitor has come for this long. */
const IDLE = 60_000;

interface Pass {
  start: Dated;
  /** How many bytes may still be read. */
  room: number;
  parents?: Catalog["parents"];
}

export class ReadAhead {
  #visitedAt = 0;
  #startedAt = 0;
  #isRunning = false;
  /** Copies of posts whose relations have been read. A post that is read again is a new copy. */
  readonly #followed = new WeakSet<Post["rest"]>();
  readonly pages: PagesAhead;

  constructor(
    private readonly source: Source,
    private readonly discovery: Discovery,
    private readonly background: Background,
  ) {
    this.pages = new PagesAhead(source, background);
  }

  #reader(profile: Profile): Reader {
    this.background.signal.throwIfAborted();
    return ownReader(this.source, profile, { isAhead: true });
  }

  /** Gives the parent of every term of the taxonomies that were read whole. */
  async #readTerms(profile: Profile): Promise<Catalog["parents"]> {
    const parents: Catalog["parents"] = {};
    for (const taxonomy of profile.taxonomies.filter(({ isFailing }) => !isFailing)) {
      const reader = this.#reader(profile);
      const { items, total } = await allPages(
        (page) => listTerms(reader, taxonomy, { per_page: 100, page, orderby: "count", order: "desc" }, true),
        MOST_TERMS,
      );
      if (items.length === total) parents[taxonomy.slug] = parentsOf(items);
    }
    return parents;
  }

  /** Reads one batch in each step. */
  async *#readType(profile: Profile, type: PostType, pass: Pass): AsyncGenerator<void> {
    const read: Post[] = [];
    for (let size = FIRST_BATCH; read.length < MOST_POSTS; yield) {
      const began = Date.now();
      const {
        items,
        total,
        size: bytes = 0,
        effort = BATCH_TIME,
      } = await listPosts(this.#reader(profile), type, { offset: read.length, per_page: size }, WHOLE);
      const took = Date.now() - began;
      this.pages.offer(profile, type, items);
      // Threads come first: each visitor to one of these posts would otherwise ask for its own.
      await loadThreads(this.#reader(profile), items);
      // Most sites have few authors, and each batch would ask for one or two more.
      if (!pass.parents) await listAuthors(this.#reader(profile), { per_page: 100 }, true);
      const parents = (pass.parents ??= await this.#readTerms(profile));
      await loadRelations(this.#reader(profile), items);
      for (const { rest } of items) this.#followed.add(rest);
      read.push(...items);
      pass.room -= bytes;
      if (read.length === total)
        keepCatalog(
          this.#reader(profile),
          type,
          { all: listedOf(profile, type, read), total },
          parents,
          pass.start,
        );
      if (items.length < size || read.length === total) return;
      const fitting = Math.ceil((size * pass.room) / (bytes + 1));
      size = Math.max(5, Math.min(100, Math.floor((size * BATCH_TIME) / (effort + 1)), fitting));
      // A slow WordPress gets a rest as long as its work.
      if (took > BATCH_TIME * 2) await sleep(took, undefined, { ref: false });
    }
  }

  async #pass(key: string): Promise<void> {
    const { cache, config } = this.source;
    const profile = await this.discovery.profile();
    // With an account, each post costs a request for its page.
    if (profile.api.isAccount || profile.closedBecause) return;
    const types = profile.types.filter(
      ({ slug, isViewable, isFailing }) => isViewable && !isFailing && slug !== "attachment",
    );
    const start = { stamp: cache.stamp, asOf: Date.now() };
    const pass: Pass = { start, room: config.cacheBytes * SHARE };
    this.pages.beginPass();
    // The types take turns, so that a site's few pages do not wait for its thousands of posts.
    const turns = types.map((type) => this.#readType(profile, type, pass));
    while (turns.length && pass.room > 0 && Date.now() - this.#visitedAt < IDLE) {
      const turn = turns.shift()!;
      if (!(await turn.next()).done) turns.push(turn);
    }
    const tags = [THREADS, ...types.map(({ slug }) => tagOf.type(slug))];
    if (Date.now() - this.#visitedAt < IDLE)
      cache.keep(key, { ...start, tags, value: true, size: 0, kind: "content" });
  }

  /** Notes that a page was rendered, and starts a pass unless what the last one read still holds. */
  visit(): void {
    const { cache, config, log, id } = this.source;
    const key = `read ahead ${id}`;
    this.#visitedAt = Date.now();
    if (this.#isRunning || Date.now() - this.#startedAt < LEAST_PAUSE || cache.peek(key, replyPolicy(config)))
      return;
    [this.#isRunning, this.#startedAt] = [true, Date.now()];
    this.#pass(key)
      .catch((error) => this.background.signal.aborted || logError(log, error))
      .finally(() => (this.#isRunning = false));
  }

  /** The posts of a list are the likeliest to be asked for next, and may be too old for a pass. */
  follow(profile: Profile, shown: Post[]): void {
    const items = shown.filter(({ rest }) => !this.#followed.has(rest));
    if (!items.length || this.#isRunning || this.background.signal.aborted) return;
    const reader = this.#reader(profile);
    // The list's own page goes out first.
    nextTurn()
      .then(() =>
        Promise.all(items.map(({ type, id }) => loadPost(reader, typeNamed(profile, type)!, id, WHOLE))),
      )
      .then((posts) =>
        loadRelations(
          this.#reader(profile),
          posts.filter((post) => post !== null),
        ),
      )
      .catch(() => undefined);
  }
}
