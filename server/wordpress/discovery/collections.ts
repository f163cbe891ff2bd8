import { asJson, asList, asText, isJson, type Json } from "../rest/replies.ts";
import type { Permalinks, PostType, Taxonomy } from "../site/profile.ts";

const INTERNAL = /^(wp_|nav_menu)/;

function collections(
  definitions: Json,
): Array<Omit<PostType, "taxonomies" | "isSearchable"> & { definition: Json }> {
  return Object.entries(definitions).flatMap(([slug, definition]) => {
    if (!isJson(definition) || INTERNAL.test(slug)) return [];
    const restBase = asText(definition.rest_base) || slug;
    const route = `/${asText(definition.rest_namespace) || "wp/v2"}/${restBase}`;
    // Some routes are regular expressions.
    return /^(\/[\w-][\w.-]*)+$/.test(route)
      ? [
          {
            slug,
            name: asText(definition.name),
            restBase,
            route,
            hierarchical: definition.hierarchical === true,
            isViewable: true,
            definition,
          },
        ]
      : [];
  });
}

export const readTypes = (definitions: Json): PostType[] =>
  collections(definitions).map(({ definition, ...type }) => ({
    ...type,
    isSearchable: true,
    taxonomies: asList(definition.taxonomies).map(asText),
  }));

export const readTaxonomies = (definitions: Json): Taxonomy[] =>
  collections(definitions).map(({ definition, ...taxonomy }) => ({
    ...taxonomy,
    types: Object.values(definition.types ?? []).map(asText),
  }));

/** Where a type's archive probably is. The front end confirms it when it is asked for. */
export function archiveOf(
  type: PostType,
  definitions: Json,
  { isPretty, front, script, hasTrailingSlash }: Permalinks,
): string | undefined {
  const declared = asJson(definitions[type.slug]).has_archive;
  if (!declared) return undefined;
  if (!isPretty || type.shape?.queryVar) return `/?post_type=${type.slug}`;
  const prefix = type.shape?.prefix ?? `${front}${type.slug}/`;
  const path =
    typeof declared === "string" ? `${prefix.startsWith(front) ? front : `${script}/`}${declared}/` : prefix;
  return hasTrailingSlash ? path : path.slice(0, -1);
}
