import { parse } from "cookie";
import type { Pictures } from "../../client/links/pictures.ts";
import { Cacheability } from "../cache/cacheability.ts";
import { unpolledUntil } from "../cache/lifetimes.ts";
import type { Services } from "../cache/services.ts";
import { limitError, PublicError } from "../runtime/errors.ts";
import type { Logger } from "../runtime/log.ts";
import type { Freshness } from "../wordpress/discovery/discovery.ts";
import { picturesOf } from "../wordpress/markup/pictures.ts";
import { closedError } from "../wordpress/page/closure.ts";
import { loadAuthor } from "../wordpress/rest/authors.ts";
import { Meter } from "../wordpress/rest/meter.ts";
import { passThrough } from "../wordpress/rest/pass-through.ts";
import { findPost, WHOLE } from "../wordpress/rest/posts.ts";
import { Reader, type OwnRequest } from "../wordpress/rest/reader.ts";
import type { Author, Post, Term } from "../wordpress/rest/replies.ts";
import { loadTerm } from "../wordpress/rest/terms.ts";
import type { Identity } from "../wordpress/site/identity.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";
import { taxonomyNamed } from "../wordpress/site/profile.ts";
import { isRead } from "../wordpress/transport/exchange.ts";
import { verifyToken } from "../wordpress/transport/tokens.ts";
import type { WordPress } from "../wordpress/wordpress.ts";
import { sendAsVisitor } from "../wordpress/writes/as-visitor.ts";
import type { ResolverContext } from "./extension.ts";
import { ownCookie } from "./session.ts";
import type { SiteApi } from "./site-api.ts";
import type { Visitor } from "./visitor.ts";
import { cookieHeader, cookiesIn } from "../wordpress/gateway/cookies.ts";
import { isAtWordPressAddress } from "./one-address.ts";

/** A tag goes into headers, between commas and spaces. */
const asTag = (name: string): string =>
  String(name)
    .replace(/[^\w-]/g, "_")
    .slice(0, 100);

/** One request's GraphQL context. */
export class Context implements ResolverContext {
  /** By link, the `X-Robots-Tag` of WordPress's page, for those whose head was read from it. */
  readonly robots = new Map<string, string>();
  readonly cacheability = new Cacheability();
  readonly meter = new Meter();
  /** Whether WordPress could not give something that the answer cannot do without. */
  hasFailed = false;
  /** Whether anyone is still waiting for the answer. */
  isWanted = (): boolean => true;
  readonly cookie?: string;
  identity?: Identity;
  ownRequest?: OwnRequest;
  /** What the mutation that is running has asked to drop. */
  namedPurges?: string[];
  #mayPurge = false;
  #mayWrite = false;
  #opening?: Promise<Reader>;
  #reader?: Reader;

  constructor(
    readonly site: SiteApi,
    readonly own: PublicAddress,
    readonly visitor: Visitor,
    private readonly exchange: { log: Logger; cookies: string[] },
    /** Whether WordPress itself makes the answer for this visitor, and so keeps a closed site closed. */
    readonly isAnsweredByWordPress = false,
  ) {
    this.identity = visitor.identity;
    this.cookie = site.forwards ? visitor.cookie : undefined;
    if (visitor.authorization || visitor.identity) this.cacheability.restrict("private");
  }

  get isAtWordPressAddress(): boolean {
    return isAtWordPressAddress(this.site, this.own);
  }

  get log(): Logger {
    return this.exchange.log;
  }

  /** Adds a `Set-Cookie` header to this visitor's response. Others may still be given the same answer without it. */
  sendCookie(header: string): void {
    this.exchange.cookies.push(header);
  }

  /** The same, for an answer that is then this visitor's own. */
  addCookie(header: string): void {
    this.cacheability.restrict("private");
    this.sendCookie(header);
  }

  setCookie(name: string, value: string, { maxAge }: { maxAge?: number } = {}): void {
    this.addCookie(ownCookie(this.own, name, value, maxAge));
  }

  getCookie(name: string): string | undefined {
    return parse(this.header("cookie") ?? "")[name];
  }

  /** Reads the rest of this request as someone else: after signing in or out, or entering a post's password. */
  become(identity: Identity | undefined): void {
    this.cacheability.restrict("private");
    this.identity = identity;
    this.readAfresh();
  }

  /** Forgets what this request has read, which a write may have outdated. */
  readAfresh(): void {
    const profile = this.#reader?.profile;
    if (profile)
      this.#opening = Promise.resolve((this.#reader = new Reader(this.wordpress.source, profile, this)));
  }

  async restAsVisitor(
    route: string,
    request: Parameters<ResolverContext["restAsVisitor"]>[1] = {},
  ): ReturnType<ResolverContext["restAsVisitor"]> {
    if (!isRead(request) && !this.#mayWrite)
      throw new Error(
        "restAsVisitor can write only in a mutation, or in an endpoint that takes a write which no other site has sent.",
      );
    const { status, body, total, totalPages, headers, cookies } = await sendAsVisitor(
      await this.open(),
      this.visitor.sender,
      route,
      request,
    );
    return { status, body, total, totalPages, headers, cookies };
  }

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

  /** Editors preview a site that is not open yet. */
  #isPreview(): boolean {
    const [{ previewLink, authorization = "" }, key] = [this.visitor, this.services.config.previewAuthKey];
    return Boolean(
      previewLink && key && verifyToken(key, "preview", authorization.replace(/^Bearer\s+/i, "")),
    );
  }

  async #discover(freshness: Freshness): Promise<Reader> {
    const { discovery, source } = this.wordpress;
    const profile = await this.meter.waitFor(
      this.isAnsweredByWordPress ? discovery.profileOrAddress(freshness) : discovery.profile(freshness),
    );
    if (profile.closedBecause && !this.#isPreview()) {
      // Unlike a fault, this must not be answered with a copy from before.
      this.cacheability.restrict("private");
      if (!this.isAnsweredByWordPress) throw closedError(profile.closedBecause);
    }
    if (profile !== this.#reader?.profile) this.#reader = new Reader(source, profile, this);
    return this.#reader;
  }

  /** The reader of this request, once the site is discovered. */
  open(freshness: "any" | "routine" = "any"): Promise<Reader> {
    if (freshness === "routine" && this.#opening)
      this.services.background.run(this.#opening.then(() => this.wordpress.discovery.profile(freshness)));
    return (this.#opening ??= this.#discover(freshness));
  }

  /** The same as `open`, after a new discovery. */
  reopen(): Promise<Reader> {
    return (this.#opening = this.#discover("now"));
  }

  /** Where pages ask for pictures. Undefined until the site is discovered, and where that is switched off. */
  get pictures(): Pictures | undefined {
    return (
      this.#reader && picturesOf(this.#reader.profile, this.own.base, this.site.pictures, this.site.selector)
    );
  }

  /** For resolvers below one that has awaited `open`. */
  get reader(): Reader {
    return this.#reader!;
  }

  async rest(route: string, params?: Record<string, string>): ReturnType<ResolverContext["rest"]> {
    const { status, body, total, totalPages } = await passThrough(
      await this.open(),
      route,
      String(new URLSearchParams(params)),
    );
    return { status, body, total, totalPages };
  }

  async ownAddressOf(url: string): Promise<string | undefined> {
    const { links, profile } = await this.open();
    const path = this.site.forwards && !profile.isEmbedded && profile.frontEnd && links.belowHome(url);
    return path ? this.own.origin + this.own.base + path : undefined;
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

  /** Notes that a package's code had a part in the answer. Its sources cannot be polled. */
  usePackageData(...tags: string[]): void {
    this.cacheability.dependOn({ tags, freshUntil: unpolledUntil(this.services.config) });
  }

  tag(...names: string[]): void {
    this.cacheability.dependOn({ tags: names.map(asTag) });
  }

  purge(...names: string[]): void {
    if (!this.#mayPurge) throw new Error("purge can be called only in a mutation or an endpoint.");
    (this.namedPurges ??= []).push(...names.map(asTag));
  }

  header(name: string): string | undefined {
    this.cacheability.restrict("private");
    const { headers, unsealed } = this.visitor;
    const value = headers.get(name) ?? undefined;
    return value && unsealed && name.toLowerCase() === "cookie"
      ? cookieHeader({ ...cookiesIn(value), ...unsealed })
      : value;
  }

  /** Notes an outage, for which a cached copy is the better answer. */
  fail(): void {
    this.hasFailed = true;
    this.cacheability.restrict("failure");
  }

  /** Logs a fault, and keeps the answer that lacks something because of it out of the caches. */
  readonly report = (error: unknown): void => {
    this.cacheability.restrict("partial");
    if (!(error instanceof PublicError)) this.site.onBug?.(error);
    this.services.faults.report(this.log, error);
  };

  /** Logs a fault of the project's own code that was worked around. It would only happen again, so the answer is kept, briefly. */
  reportBug(error: unknown): void {
    this.usePackageData();
    this.site.onBug?.(error);
    this.services.faults.report(this.log, error);
  }

  /** Called before every mutation, those of packages too. */
  async admitMutation(): Promise<void> {
    this.#mayPurge = this.#mayWrite = true;
    this.namedPurges = undefined;
    this.cacheability.restrict("private");
    if (this.visitor.isCrossSite)
      throw new PublicError("A page of another site cannot send this.", 403, "CROSS_SITE");
    await this.admitWrite("maxMutations");
  }

  /** Called before an endpoint. Any site may call one, but never to write in the name of the visitor. */
  async admitEndpoint(request: Request): Promise<void> {
    this.#mayPurge = true;
    this.#mayWrite = !isRead(request) && !this.visitor.isCrossSite;
    if (!isRead(request)) await this.admitWrite("maxForwardedWrites");
  }

  /** Refuses a write that is past `limit` for the visitor's address. */
  async admitWrite(limit: "maxMutations" | "maxForwardedWrites"): Promise<void> {
    const { config, counters } = this.services;
    if ((await counters.add(`${limit} ${this.visitor.sender.address}`, 60_000)) > config[limit])
      throw limitError("Too many submissions from this address in one minute", config, limit, 429);
  }
}
