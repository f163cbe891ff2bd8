/** A link that is being resolved, and the answers that every tier can give for it. */
import type { Reader } from "../wordpress/rest/reader.ts";
import { asId } from "../wordpress/rest/replies.ts";
import { archiveRoute } from "./archive.ts";
import { ownLink, type Found } from "./find-entities.ts";
import type { Guess } from "./guess-archive.ts";
import { keepingQuery, pageLink, type ReadLink } from "./read-link.ts";
import type { Route, Shapes, Subject } from "./route-kinds.ts";
import { singleRoute } from "./single.ts";

export interface Resolving {
  reader: Reader;
  asked: ReadLink;
  shapes: Shapes;
}

/** WordPress showed something that the profile does not explain. */
export class OutdatedProfile extends Error {}

/** Starts reads that will probably be needed. Whoever needs them gets their result, or their fault. */
export const startEarly = (reads: Promise<unknown>): void => void reads.catch(() => undefined);

const PART = /^(.+?)\/(\d{1,4})(\/?)$/;

export const archiveOf = ({ reader, asked, shapes }: Resolving, subject: Subject): Promise<Route> =>
  archiveRoute(reader, asked, subject, shapes.items);

export async function guessedRoute(resolving: Resolving, { subject, search }: Guess): Promise<Route> {
  const { asked, reader } = resolving;
  if (search === undefined) return archiveOf(resolving, subject);
  const route = await archiveOf(
    { ...resolving, asked: { ...asked, vars: { ...asked.vars, s: search } } },
    subject,
  );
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
export function partOf(resolving: Resolving): { part: number; link: string } {
  const { asked } = resolving;
  const [, path, number, slash] = PART.exec(asked.path) ?? [];
  // With a structure that ends in `.html`, the slash before the number is not the post's own.
  return path
    ? { part: Number(number), link: ownLink({ ...asked, path: path + slash }) }
    : { part: asId(asked.vars.page) || 1, link: ownLink(asked) };
}

export async function entityRoute(resolving: Resolving, { kind, entity }: Found): Promise<Route> {
  const { reader, asked } = resolving;
  if (kind === "term") return archiveOf(resolving, { kind, term: entity });
  if (kind === "author") return archiveOf(resolving, { kind, id: entity.id, author: entity });
  const isWhole = reader.links.relative(entity.link) === ownLink(asked) && !asked.vars.page;
  return singleRoute(
    reader,
    asked.place,
    entity,
    entity.id === reader.profile.frontPage && asked.page > 1
      ? asked.page
      : isWhole
        ? 1
        : partOf(resolving).part,
  );
}

export function redirectTo(
  resolving: Resolving,
  location: string,
  redirectionStatus: number,
  isExternal: boolean,
): Route {
  return {
    ...resolving.asked.place,
    kind: "redirection",
    location: keepingQuery(location, resolving.asked),
    redirectionStatus,
    isExternal,
  };
}
