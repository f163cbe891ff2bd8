/** Filters and sorts posts by their custom fields. Our plugin's fields.php does the same in SQL. */
import { limitError } from "../../runtime/errors.ts";
import type { PostType } from "../site/profile.ts";
import { tagOf } from "../site/tags.ts";
import type { Filter } from "./filters.ts";
import { allPages } from "./paging.ts";
import { listPosts, type Shape } from "./posts.ts";
import type { Reader } from "./reader.ts";
import { asJson, asList, isJson, type Post } from "./replies.ts";

export interface FieldPlace {
  /** Its keys in the REST reply. */
  path: string[];
  kind: "Text" | "Number" | "Date" | "Boolean" | "Relation";
  isList: boolean;
}

export interface Condition extends FieldPlace {
  operator: "in" | "out" | "contains" | "gt" | "gte" | "lt" | "lte" | "empty" | "filled";
  value: string[];
}

export interface FieldQuery {
  /** The arguments as they were written, in which `now` is not yet a time. */
  given: unknown;
  conditions: Condition[];
  sort?: FieldPlace;
}

/** ACF's `20210305` and `2021-03-05 18:30:00` both become fourteen digits. */
export const comparableDate = (text: string): string => `${text.replace(/[-: T]/g, "")}000000`.slice(0, 14);

function valuesAt({ rest }: Post, { path, kind }: FieldPlace): string[] {
  const stored = [path.reduce<unknown>((group, key) => asJson(group)[key], rest) ?? []].flat();
  // ACF's standard format has the whole row in place of its id.
  const texts = stored
    .map((one) => (isJson(one) ? (one.ID ?? one.id ?? one.term_id ?? one.value) : one))
    .map((one) => (one === true ? "1" : one === false ? "" : String(one ?? "")));
  return texts.flatMap((text) =>
    !text || (text === "0" && kind === "Relation") ? [] : kind === "Date" ? comparableDate(text) : text,
  );
}

let collator: Intl.Collator | undefined;

const compare = (kind: FieldPlace["kind"], a: string, b: string): number =>
  kind === "Text"
    ? (collator ??= new Intl.Collator("en", { sensitivity: "base" })).compare(a, b)
    : Number(a) - Number(b);

function holds(post: Post, condition: Condition): boolean {
  const { operator, value, kind } = condition;
  const values = valuesAt(post, condition);
  if (operator === "empty" || operator === "filled") return values.length > 0 === (operator === "filled");
  if (operator === "in" || operator === "out")
    return (
      values.some((one) => value.some((wanted) => compare(kind, one, wanted) === 0)) === (operator === "in")
    );
  if (operator === "contains")
    return values.some((one) => one.toLowerCase().includes(value[0]!.toLowerCase()));
  const sign = values.length ? Math.sign(compare(kind, values[0]!, value[0]!)) : NaN;
  return { gt: sign > 0, gte: sign >= 0, lt: sign < 0, lte: sign <= 0 }[operator];
}

/** The parameter by which our plugin applies the query. Undefined unless it knows each of the fields. */
export async function pluginFilter(
  reader: Reader,
  type: PostType,
  { conditions, sort }: FieldQuery,
  order: string,
): Promise<Filter | undefined> {
  if (!reader.profile.hasPlugin) return undefined;
  const known = asList(
    (await reader.get("/frontis/v1/filters", { type: type.slug }, { tags: [tagOf.type(type.slug)] })).body,
  ).map((path) => JSON.stringify(path));
  const isKnown = [...conditions, ...(sort ? [sort] : [])].every(({ path }) =>
    known.includes(JSON.stringify(path)),
  );
  return isKnown
    ? { frontis_fields: JSON.stringify({ conditions, sort: sort && { ...sort, order } }) }
    : undefined;
}

/** All posts of `filter` that match, in order. Each hundred of them is one request, kept until one of those changes. */
export async function fromIndex(
  reader: Reader,
  type: PostType,
  filter: Filter,
  { conditions, sort }: FieldQuery,
  order: string,
): Promise<Post[]> {
  const { config } = reader.source;
  const shape: Shape = { fields: ["acf", "content.protected", "meta", "sticky", "terms"], embed: [] };
  const { items } = await allPages(async (page) => {
    const list = await listPosts(reader, type, { ...filter, per_page: 100, page }, shape);
    if ((list.total ?? (page - 1) * 100 + list.items.length) > config.maxIndexedPosts)
      throw limitError(
        `There are too many posts of the type ${type.slug} to filter or sort by a custom field without the Frontis plugin. Install it, or narrow the list by a term or a date`,
        config,
        "maxIndexedPosts",
      );
    return list;
  });
  // A password hides a post's custom fields, which a filter would give away.
  const matching = items.filter(
    (post) => !post.isProtected && conditions.every((condition) => holds(post, condition)),
  );
  if (!sort) return matching;
  const keyed = matching.map((post) => ({
    post,
    key: valuesAt(post, sort)[0] ?? (sort.kind === "Boolean" ? "0" : undefined),
  }));
  keyed.sort(
    (a, b) =>
      (a.key && b.key
        ? compare(sort.kind, a.key, b.key) * (order === "asc" ? 1 : -1)
        : Number(!a.key) - Number(!b.key)) || b.post.id - a.post.id,
  );
  return keyed.map(({ post }) => post);
}
