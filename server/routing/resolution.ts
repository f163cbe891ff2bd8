import { isFileLink, pathBelow } from "../../client/links/internal.ts";
import { exactLink } from "../../client/links/parse.ts";
import { typeNamed } from "../wordpress/discovery/profile.ts";
import { askFrontEnd, mayAsk, referenceOf, type Verdict } from "../wordpress/front-end.ts";
import { loadPost } from "../wordpress/posts.ts";
import type { Reader } from "../wordpress/reader.ts";
import { asId, type Post, type Term } from "../wordpress/replies.ts";
import { archiveRoute } from "./archive.ts";
import { keepingQuery, pageLink, type Asked } from "./asked.ts";
import {
  lookUp,
  lookUpAll,
  ownLink,
  pathLookups,
  queryLookups,
  rememberedAt,
  type Found,
} from "./entities.ts";
import { errorRoute, type Route, type Shapes, type Subject } from "./routes.ts";
import { singleRoute, splitContent } from "./single.ts";
import { guessArchive, isRoot, subjectByClasses, typeSubject, type Guess } from "./subjects.ts";

/** WordPress showed something that the profile does not explain. */
export class OutdatedProfile extends Error {}

const ignore = (): undefined => undefined;
const PART = /^(.+?)\/(\d{1,4})(\/?)$/;

/** Works out what is at one link, in tiers, cheapest first. */
export class Resolution {
  constructor(
    private readonly reader: Reader,
    private readonly asked: Asked,
    private readonly shapes: Shapes,
  ) {}

  async resolve(): Promise<Route> {
    const { reader, asked } = this;
    const { redirections = [] } = reader.wordpress.hints;
    const asksFirst = [redirections]
      .flat()
      .some(
        (one) => one === "all" || (one.startsWith("RegExp:") && new RegExp(one.slice(7)).test(asked.link)),
      );
    const redirect = asksFirst && this.#redirectBy(await askFrontEnd(reader, asked.link));
    if (redirect) return redirect;

    const guess = guessArchive(reader, asked);
    if (guess?.confidence === "certain") return this.#guessed(guess);
    // An archive hides a page of the same name. Anything else may be an entity's own link.
    const own = guess?.subject.kind === "type" ? undefined : await this.#byOwnLink();
    if (own) return own;

    if (reader.profile.frontEnd && !mayAsk(asked.path)) return errorRoute(asked.place, 404);

    // Started now, the guess is ready when the front end has confirmed it.
    if (guess && guess.confidence !== "possible") this.#guessed(guess).catch(ignore);
    const verdict = await askFrontEnd(reader, asked.link);
    if (verdict?.status === 404 || verdict?.status === 410) return errorRoute(asked.place, verdict.status);
    if (verdict?.status === 200) return this.#byVerdict(verdict, guess);
    return this.#redirectBy(verdict) ?? this.#withoutFrontEnd(guess);
  }

  #archive(subject: Subject, asked = this.asked): Promise<Route> {
    return archiveRoute(this.reader, asked, subject, this.shapes.items);
  }

  async #guessed({ subject, search }: Guess): Promise<Route> {
    const { asked, reader } = this;
    if (search === undefined) return this.#archive(subject);
    const route = await this.#archive(subject, { ...asked, vars: { ...asked.vars, s: search } });
    const linkTo = (page: number): string => pageLink(reader.profile, reader.links.own.base, asked, page);
    return route.kind === "archive"
      ? {
          ...route,
          next: route.next && linkTo(asked.page + 1),
          previous: route.previous && linkTo(asked.page - 1),
        }
      : route;
  }

  /** The page of a split post that the link asks for, and the post's own link if so. */
  #part(): { part: number; link: string } {
    const { asked } = this;
    const [, path, number, slash] = PART.exec(asked.path) ?? [];
    // With a structure that ends in `.html`, the slash before the number is not the post's own.
    return path
      ? { part: Number(number), link: ownLink({ ...asked, path: path + slash }) }
      : { part: asId(asked.vars.page) || 1, link: ownLink(asked) };
  }

  #isAt(link: string): (found: Found) => boolean {
    return ({ entity }) => this.reader.links.relative(entity.link) === link;
  }

  async #byOwnLink(scope: "likely" | "all" = "likely"): Promise<Route | undefined> {
    const { reader, asked, shapes } = this;
    const { profile } = reader;
    if (!asked.isPagedProperly) return undefined;
    const link = ownLink(asked);
    const isFront = isRoot(reader, asked) && link === "/";
    const remembered = isFront
      ? { kind: "post" as const, of: "page", id: profile.frontPage }
      : rememberedAt(reader, link);
    if (remembered) {
      // The items need only the id, so they need not wait for the entity.
      if (remembered.kind === "term")
        this.#archive({ kind: "term", term: { id: remembered.id, taxonomy: remembered.of } as Term }).catch(
          ignore,
        );
      if (remembered.kind === "author")
        this.#archive({ kind: "author", id: remembered.id, author: null }).catch(ignore);
      if (remembered.of === "page" && !isFront && profile.postsPage === undefined)
        askFrontEnd(reader, link).catch(ignore);
      const found = (await lookUp(reader, remembered, shapes.single)).find(this.#isAt(link));
      if (found) return this.#ofOwnLink(found, asId(asked.vars.page) || 1);
      if (isFront) throw new OutdatedProfile();
    }

    const split = this.#part();
    const paths = new Set([link, split.link].map((one) => one.split("?")[0]!));
    const lookups = [
      ...queryLookups(profile, asked.vars),
      ...[...paths].flatMap((path) => pathLookups(profile, path, scope)),
    ];
    if (profile.postsPage === undefined && lookups.some(({ of }) => of === "page"))
      askFrontEnd(reader, link).catch(ignore);
    const candidates = await lookUpAll(reader, lookups, shapes.single);
    const found = candidates.find(this.#isAt(link));
    if (found) return this.#ofOwnLink(found, asId(asked.vars.page) || 1);
    const splitPost =
      split.part > 1 && candidates.filter(({ kind }) => kind === "post").find(this.#isAt(split.link));
    return splitPost ? this.#ofOwnLink(splitPost, split.part) : undefined;
  }

  /** Before WordPress 6.8, the posts page shows only by the front end naming no entity for it. */
  async #isPostsPage(post: Post): Promise<boolean> {
    const { profile, links } = this.reader;
    if (profile.postsPage !== undefined || post.type !== "page" || post.id === profile.frontPage)
      return post.id === profile.postsPage;
    const link = links.relative(post.link)!;
    const verdict = await askFrontEnd(this.reader, link);
    if (verdict?.status !== 200 || verdict.route) return false;
    // A plugin may have removed the header from every page. Then only the markup tells.
    const namesEntities = Boolean((await askFrontEnd(this.reader, "/"))?.route);
    return namesEntities || Boolean(await subjectByClasses(this.reader, { ...this.asked, link }));
  }

  /** Undefined where only the front end knows what it does with the link. */
  async #ofOwnLink(found: Found, part: number): Promise<Route | undefined> {
    const { reader, asked } = this;
    if (found.kind !== "post") return this.#ofEntity(found);
    const post = found.entity;
    if (await this.#isPostsPage(post)) return part === 1 ? this.#archive(typeSubject(reader)!) : undefined;
    const hasPart =
      part <= splitContent(post).length && !(asked.vars.page && reader.profile.permalinks.isPretty);
    // Attachment pages may be switched off.
    const isPlain =
      asked.page === 1 &&
      asked.vars.s === undefined &&
      hasPart &&
      (post.type !== "attachment" || !reader.profile.frontEnd);
    return isPlain ? singleRoute(reader, asked.place, post, part) : undefined;
  }

  async #ofEntity({ kind, entity }: Found): Promise<Route> {
    const { reader, asked } = this;
    if (kind === "term") return this.#archive({ kind, term: entity });
    if (kind === "author") return this.#archive({ kind, id: entity.id, author: entity });
    const isWhole = reader.links.relative(entity.link) === ownLink(asked) && !asked.vars.page;
    return singleRoute(
      reader,
      asked.place,
      entity,
      entity.id === reader.profile.frontPage && asked.page > 1 ? asked.page : isWhole ? 1 : this.#part().part,
    );
  }

  async #byVerdict(verdict: Verdict, guess?: Guess): Promise<Route> {
    const { reader, asked } = this;
    const notFound = errorRoute(asked.place, 404);
    if (!verdict.isPage) return notFound;
    if (verdict.route) {
      const reference = referenceOf(reader, verdict.route);
      if (!reference) throw new OutdatedProfile();
      const [found] = await lookUp(reader, reference, this.shapes.single);
      if (found) return this.#ofEntity(found);
      return reference.kind === "author"
        ? this.#archive({ kind: "author", id: reference.id, author: null })
        : notFound;
    }
    if (guess) return this.#guessed(guess);
    const subject = await subjectByClasses(reader, asked);
    return subject ? this.#archive(subject) : this.#withoutFrontEnd(undefined, "serve");
  }

  #redirectTo(location: string, redirectionStatus: number, isExternal: boolean): Route {
    return {
      ...this.asked.place,
      kind: "redirection",
      location: keepingQuery(location, this.asked),
      redirectionStatus,
      isExternal,
    };
  }

  /** Undefined unless the verdict is a redirect that leads somewhere else than back here. */
  #redirectBy(verdict: Verdict | undefined): Route | undefined {
    if (
      !verdict?.location ||
      verdict.status < 300 ||
      verdict.status >= 400 ||
      !/^https?:/.test(verdict.location)
    )
      return undefined;
    const { links } = this.reader;
    const path =
      links.belowHome(verdict.location) ?? pathBelow(verdict.location, links.own.origin + links.own.base);
    if (!path || isFileLink(path)) return this.#redirectTo(verdict.location, verdict.status, true);
    const hash = /#.*/.exec(path)?.[0] ?? "";
    const target = exactLink(path).split("#")[0]!;
    return target === this.asked.link
      ? undefined
      : this.#redirectTo(links.own.base + target + hash, verdict.status, false);
  }

  /** The REST API alone: every collection is searched, and a link that is nearly an entity's is sent on to it. */
  async #withoutFrontEnd(guess?: Guess, nearMatch: "redirect" | "serve" = "redirect"): Promise<Route> {
    const { reader, asked, shapes } = this;
    const { profile, links } = reader;
    if (guess && guess.confidence !== "possible") return this.#guessed(guess);
    const own = await this.#byOwnLink("all");
    if (own) return own;

    const loose = (link = ""): string => link.toLowerCase().replace(/\/$/, "");
    const named = await lookUpAll(reader, queryLookups(profile, asked.vars), shapes.single);
    const byPath = await lookUpAll(reader, pathLookups(profile, asked.path, "all"), shapes.single);
    const front =
      isRoot(reader, asked) &&
      !Object.keys(asked.vars).length &&
      (await loadPost(reader, typeNamed(profile, "page")!, profile.frontPage, shapes.single));
    const found =
      named[0] ??
      byPath.find(({ entity }) => loose(links.relative(entity.link)) === loose(asked.path)) ??
      (front ? { kind: "post", entity: front } : undefined);
    const path = found && links.relative(found.entity.link);
    if (!found || !path) return errorRoute(asked.place, 404);
    if (nearMatch === "serve" || path === asked.link) return this.#ofEntity(found);
    const page = found.kind === "post" && found.entity.id !== profile.postsPage ? 1 : asked.page;
    const location =
      page > 1 && !path.includes("?")
        ? pageLink(profile, links.own.base, { ...asked, path, vars: {} }, page)
        : links.own.base + path;
    return location === asked.place.link ? this.#ofEntity(found) : this.#redirectTo(location, 301, false);
  }
}
