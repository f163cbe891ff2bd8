import type { Context } from "../context/context.ts";
import { badInput, limitError } from "../runtime/errors.ts";
import type { Window } from "../wordpress/rest/filters.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { languageNamed } from "../wordpress/site/languages.ts";
import {
  taxonomyNamed,
  typeNamed,
  type Language,
  type PostType,
  type Profile,
  type Taxonomy,
} from "../wordpress/site/profile.ts";
import { readDate } from "../wordpress/site/times.ts";

type Given = number | null | undefined;

export function checkPage(page: Given): number | undefined {
  if (typeof page === "number" && (page < 1 || page > 999_999_999))
    throw badInput(`The page must be from 1 to 999999999, and is ${page}.`);
  return page ?? undefined;
}

export function checkWindow(
  { services: { config } }: Context,
  page: Given,
  perPage: number,
  name = "perPage",
): Window {
  if (perPage < 1) throw badInput(`${name} must be at least 1, and is ${perPage}.`);
  if (perPage > config.maxPerPage) throw limitError(`${name} is too large`, config, "maxPerPage");
  return { page: checkPage(page) ?? 1, perPage };
}

export function checkLength(
  { services: { config } }: Context,
  text: string | null | undefined,
  what: string,
): void {
  if (text && text.length > config.maxLinkLength)
    throw limitError(`${what} has too many characters`, config, "maxLinkLength", 414);
}

/** A name that is not known may be new, so the site is looked at again before it is refused. */
async function named<Found>(
  context: Context,
  name: string,
  what: string,
  find: (profile: Profile, name: string) => Found | undefined,
  all: (profile: Profile) => Array<{ slug: string }>,
): Promise<Found> {
  const found =
    find((await context.open()).profile, name) ??
    (/^[\w-]{1,32}$/.test(name) ? find((await context.reopen()).profile, name) : undefined);
  if (found) return found;
  throw badInput(
    `This site has no public ${what} "${name.slice(0, 50)}". It has: ${all(context.reader.profile)
      .map(({ slug }) => slug)
      .join(", ")}.`,
  );
}

export const typeArgument = (context: Context, name: string): Promise<PostType> =>
  named(context, name, "post type", typeNamed, ({ types }) => types);

export const taxonomyArgument = (context: Context, name: string): Promise<Taxonomy> =>
  named(context, name, "taxonomy", taxonomyNamed, ({ taxonomies }) => taxonomies);

export function checkCount<Item>(
  { services: { config } }: Context,
  list: readonly Item[] | null | undefined,
  name: string,
): Item[] | undefined {
  if (list && list.length > config.maxPerPage)
    throw limitError(`${name} has too many items`, config, "maxPerPage");
  return list ? [...list] : undefined;
}

/** An entity is named by exactly one of the two. */
export function checkNaming(
  context: Context,
  { id, slug }: { id?: Given; slug?: string | null },
  what: string,
): { id: number } | { slug: string } {
  checkLength(context, slug, "The slug");
  if ((typeof id === "number") === (typeof slug === "string"))
    throw badInput(`${what} needs either id or slug, and not both.`);
  return typeof id === "number" ? { id } : { slug: slug! };
}

export function checkDate(text: string | null | undefined, name: string): string | undefined {
  if (typeof text !== "string") return undefined;
  const date = readDate(text);
  if (!date)
    throw badInput(
      `${name} must be an ISO 8601 date, such as 2024-05-31 or 2024-05-31T18:00:00Z, and is "${text.slice(0, 50)}".`,
    );
  return date;
}

export function checkNotNegative(value: Given, name: string): number | undefined {
  if (typeof value === "number" && value < 0) throw badInput(`${name} must be at least 0, and is ${value}.`);
  return value ?? undefined;
}

export function languageArgument({ profile }: Reader, name: string): Language {
  const found = languageNamed(profile, name);
  if (found) return found;
  throw badInput(
    `This site has no language "${name.slice(0, 50)}". It has: ${profile.languages.map(({ code }) => code).join(", ")}.`,
  );
}
