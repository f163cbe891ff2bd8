/** What a site has of its own, as `frontis pull` understands it. */

export interface FieldKind {
  /** A GraphQL type's name. A group of fields has none until it is written. */
  type?: string;
  isList?: boolean;
  as?: "RICH_TEXT" | "DATE" | "LINK" | "LABEL";
  /** Pairs of a choice and its label. */
  labels?: string[][];
  /** What a select can be. A new field gets an enum of these. */
  choices?: string[];
  /** The one post type that a relation leads to. */
  postType?: string;
  taxonomy?: string;
  fields?: Field[];
  /** Whether nothing but the lack of other signs speaks for it. A guess never replaces an earlier finding. */
  isGuess?: boolean;
}

export interface Field extends FieldKind {
  /** Its key in the REST reply. */
  key: string;
  description?: string;
  /** Whether no post has a value of its own in it. Such a field is not added, and stays where a file has it. */
  isUnused?: boolean;
}

/** A post type, a taxonomy or the authors, with `meta` and `acf` as its fields. */
export interface Holder {
  kind: "postType" | "taxonomy" | "authors";
  name: string;
  label: string;
  restBase: string;
  fields: Field[];
}

/** A choice is two fields with one key: its value and its label. */
export const idOfField = ({ key, as }: { key?: string; as?: string }): string =>
  as === "LABEL" ? `${key}\0label` : key!;

/** Of several sites, the first to have a type or a field decides what it is. */
export function joinFields<Item extends Pick<Field, "fields" | "isUnused">>(
  all: Item[],
  idOf: (item: Item) => string,
): Item[] {
  return [...new Set(all.map(idOf))].map((id) => {
    const same = all.filter((one) => idOf(one) === id);
    const fields =
      same[0]!.fields &&
      joinFields(
        same.flatMap((one) => one.fields ?? []),
        idOfField,
      );
    return { ...same[0]!, fields, ...(same.some((one) => !one.isUnused) && { isUnused: undefined }) };
  });
}
