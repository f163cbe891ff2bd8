import type { Context } from "../graphql/context.ts";
import { badInput, limitError } from "../runtime/errors.ts";
import {
  taxonomyNamed,
  typeNamed,
  type PostType,
  type Profile,
  type Taxonomy,
} from "../wordpress/discovery/profile.ts";
import type { Window } from "../wordpress/rest/listings.ts";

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
