import { raw } from "frontis";
import { kindsOf, restTypename } from "frontis/schema";
import type { State } from "frontis/types";
import type Source from "./types.ts";

export type Fields = Record<string, unknown>;
export type Table = Record<string, Fields>;

export interface Place {
  table: string;
  key: string | number;
  /** The index in which the table is also listed. */
  index?: "postTypes" | "taxonomies";
}

export const taxonomyName = (taxonomy: unknown): string =>
  taxonomy === "post_tag" ? "tag" : String(taxonomy);

/** Where in `state.source` an entity belongs. */
export function placeOf(entity: Fields): Place | undefined {
  const typename = String(entity.__typename ?? restTypename(entity));
  const key = (entity.id ?? entity.slug) as string | number | undefined;
  if (key === undefined) return undefined;
  const kinds = kindsOf(typename);
  if (kinds.has("TermEntity"))
    return entity.taxonomy ? { table: taxonomyName(entity.taxonomy), key, index: "taxonomies" } : undefined;
  if (kinds.has("PostTypeEntity")) {
    const table = /^(Post|Page|Attachment)Entity$/.test(typename)
      ? typename.slice(0, -6).toLowerCase()
      : entity.type;
    return table ? { table: String(table), key, index: "postTypes" } : undefined;
  }
  return typename.endsWith("Entity")
    ? { table: typename[0]!.toLowerCase() + typename.slice(1, -6), key }
    : undefined;
}

const RESERVED = new Set(
  `data params get entity url api homeUrl icon auth homepage redirections subdirectory language type taxonomy author comment
  postTypes taxonomies postsPage postEndpoint unlockErrors readPages frontEndOff forward siteScripts wordpressPaths`.split(
    /\s+/,
  ),
);

/** The table of a place, made if it is missing. A type with a name such as `data` is found only through its index. */
export function tableAt(state: State<Source>, { table, index }: Omit<Place, "key">): Table {
  const source = state.source as unknown as Record<string, Table>;
  const listing = index && (state.source[index] as unknown as Record<string, Table>);
  const owner = listing && RESERVED.has(table) ? listing : source;
  if (!Object.hasOwn(raw(owner), table) || typeof owner[table] !== "object") owner[table] = {};
  if (listing) listing[table] = owner[table]!;
  return owner[table]!;
}

export function replaceFields(target: Fields, fields: Fields): void {
  for (const key of Object.keys(target)) if (!(key in fields)) delete target[key];
  Object.assign(target, fields);
}
