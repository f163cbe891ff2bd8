import type { IncomingHttpHeaders } from "node:http";
import { unwatchedUntil } from "../cache/lifetimes.ts";
import { Usage } from "../cache/usage.ts";
import { limitError, PublicError } from "../runtime/errors.ts";
import { logError, type Logger } from "../runtime/log.ts";
import type { Services } from "../runtime/services.ts";
import { taxonomyNamed } from "../wordpress/discovery/profile.ts";
import { Links, type PublicAddress } from "../wordpress/markup/links.ts";
import { Reader } from "../wordpress/reader.ts";
import { loadAuthor } from "../wordpress/rest/authors.ts";
import { passThrough } from "../wordpress/rest/pass-through.ts";
import { findPost, WHOLE } from "../wordpress/rest/posts.ts";
import type { Author, Post, Term } from "../wordpress/rest/replies.ts";
import { loadTerm } from "../wordpress/rest/terms.ts";
import type { WordPress } from "../wordpress/wordpress.ts";
import type { Visitor } from "../wordpress/writes/send.ts";
import type { ResolverContext } from "./extension.ts";
import type { SiteApi } from "./site-api.ts";

/** What the GraphQL layer knows of an HTTP request. */
export interface RequestFacts {
  own: PublicAddress;
  headers: IncomingHttpHeaders;
  visitor: Visitor;
  /** Whether a page of another site made the browser send it. */
  isCrossSite: boolean;
  /** Present in `dev`, where an error also shows its cause. */
  onBug?(error: unknown): void;
  authorization?: string;
  /** The one link to which `authorization` applies, when it came in a page's address. */
  previewLink?: string;
}

/** The tag of what packages' resolvers gave. Any mutation of a package drops it. */
export const PACKAGE_DATA = "packages";

/** One request's GraphQL context. */
export class Context implements ResolverContext {
  /** By link, the `X-Robots-Tag` of WordPress's page, for those whose head was read from it. */
  readonly robots = new Map<string, string>();
  // Apollo gives resolvers a shallow copy of the context, which would lose `#private` members and split plain ones.
  private readonly opened: { opening?: Promise<Reader>; reader?: Reader } = {};

  constructor(
    readonly site: SiteApi,
    readonly request: RequestFacts,
    readonly log: Logger,
    readonly usage = new Usage(),
  ) {}

  get services(): Services {
    return this.site.services;
  }

  get wordpress(): WordPress {
    if (this.site.wordpress) return this.site.wordpress;
    throw new PublicError(
      "No WordPress site is configured.",
      503,
      "WORDPRESS_UNAVAILABLE",
      "No WordPress site is configured. Set FRONTITY_SOURCE_URL, or state.source.url in the settings.",
    );
  }

  private async discover(freshness: Parameters<WordPress["profile"]>[0]): Promise<Reader> {
    const profile = await this.usage.waitFor(this.wordpress.profile(freshness));
    if (profile !== this.opened.reader?.profile)
      this.opened.reader = new Reader(
        this.wordpress,
        profile,
        new Links(profile, this.request.own),
        this.usage,
        this.log,
      );
    return this.opened.reader;
  }

  /** The reader of this request, once the site is discovered. */
  open(freshness: "any" | "routine" = "any"): Promise<Reader> {
    if (freshness === "routine" && this.opened.opening)
      this.opened.opening.then(() => this.wordpress.profile(freshness)).catch(() => undefined);
    return (this.opened.opening ??= this.discover(freshness));
  }

  /** The same, after another look at the site. */
  reopen(): Promise<Reader> {
    return (this.opened.opening = this.discover("now"));
  }

  /** For resolvers below one that has awaited `open`. */
  get reader(): Reader {
    return this.opened.reader!;
  }

  async rest(route: string, params?: Record<string, string>): ReturnType<ResolverContext["rest"]> {
    const { status, body, total, totalPages } = await passThrough(
      await this.open(),
      route,
      String(new URLSearchParams(params)),
    );
    return { status, body, total, totalPages };
  }

  async post(id: number, type?: string): Promise<Post | null> {
    return findPost(await this.open(), id, WHOLE, ({ slug }) => slug === (type ?? slug));
  }

  async term(id: number, taxonomy = "category"): Promise<Term | null> {
    const reader = await this.open();
    const found = taxonomyNamed(reader.profile, taxonomy);
    return found ? loadTerm(reader, found, id, "whole") : null;
  }

  async author(id: number): Promise<Author | null> {
    return loadAuthor(await this.open(), id, true);
  }

  /** Notes that a package's code had a part in the answer. Its sources cannot be watched. */
  usePackageData(): void {
    this.usage.add({ tags: [PACKAGE_DATA], freshUntil: unwatchedUntil(this.services.config) });
  }

  header(name: string): string | undefined {
    this.usage.isPrivate = true;
    return this.request.headers[name.toLowerCase()]?.toString();
  }

  /** Logs a fault, and keeps the answer that lacks something because of it out of the caches. */
  readonly report = (error: unknown): void => {
    this.usage.isPartial = true;
    if (!(error instanceof PublicError)) this.request.onBug?.(error);
    logError(this.log, error);
  };

  /** Called before every mutation, those of packages too. */
  async admitMutation(): Promise<void> {
    const { config, counters } = this.services;
    this.usage.isPrivate = true;
    if (this.request.isCrossSite)
      throw new PublicError("A page of another site cannot send this.", 403, "CROSS_SITE");
    if ((await counters.add(`mutations ${this.request.visitor.address}`, 60_000)) > config.maxMutations)
      throw limitError("Too many submissions from this address in one minute", config, "maxMutations", 429);
  }
}
