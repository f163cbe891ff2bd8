/** A link that is being resolved, and the answers that every tier can give for it. */
import type { Reader } from "../wordpress/reader.ts";
import { asId } from "../wordpress/replies.ts";
import { archiveRoute } from "./archive.ts";
import { keepingQuery, pageLink, type Asked } from "./asked.ts";
import { ownLink, type Found } from "./entities.ts";
import type { Route, Shapes, Subject } from "./routes.ts";
import { singleRoute } from "./single.ts";
import type { Guess } from "./subjects.ts";

export interface Question {
  reader: Reader;
  asked: Asked;
  shapes: Shapes;
}

/** WordPress showed something that the profile does not explain. */
export class OutdatedProfile extends Error {}

/** Starts reads that will probably be needed. Whoever needs them gets their result, or their fault. */
export const startEarly = (reads: Promise<unknown>): void => void reads.catch(() => undefined);

const PART = /^(.+?)\/(\d{1,4})(\/?)$/;

export function archiveOf({ reader, asked, shapes }: Question, subject: Subject): Promise<Route> {
  return archiveRoute(reader, asked, subject, shapes.items);
}

export async function guessedRoute(question: Question, { subject, search }: Guess): Promise<Route> {
  const { asked, reader } = question;
  if (search === undefined) return archiveOf(question, subject);
  const route = await archiveOf(
    { ...question, asked: { ...asked, vars: { ...asked.vars, s: search } } },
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
export function partOf(question: Question): { part: number; link: string } {
  const { asked } = question;
  const [, path, number, slash] = PART.exec(asked.path) ?? [];
  // With a structure that ends in `.html`, the slash before the number is not the post's own.
  return path
    ? { part: Number(number), link: ownLink({ ...asked, path: path + slash }) }
    : { part: asId(asked.vars.page) || 1, link: ownLink(asked) };
}

export async function entityRoute(question: Question, { kind, entity }: Found): Promise<Route> {
  const { reader, asked } = question;
  if (kind === "term") return archiveOf(question, { kind, term: entity });
  if (kind === "author") return archiveOf(question, { kind, id: entity.id, author: entity });
  const isWhole = reader.links.relative(entity.link) === ownLink(asked) && !asked.vars.page;
  return singleRoute(
    reader,
    asked.place,
    entity,
    entity.id === reader.profile.frontPage && asked.page > 1
      ? asked.page
      : isWhole
        ? 1
        : partOf(question).part,
  );
}

export function redirectTo(
  question: Question,
  location: string,
  redirectionStatus: number,
  isExternal: boolean,
): Route {
  return {
    ...question.asked.place,
    kind: "redirection",
    location: keepingQuery(location, question.asked),
    redirectionStatus,
    isExternal,
  };
}
