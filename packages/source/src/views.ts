/** From the records of Apollo's cache to the shapes that `state.source` has. */
import { merge, parseLink } from "frontis";
import { kindsOf } from "frontis/schema";
import { taxonomyName, type Fields } from "./tables.ts";

export type Records = Record<string, Fields | undefined>;

const isReference = (value: unknown): value is { __ref: string } =>
  typeof value === "object" && value !== null && "__ref" in value;

const flagName = (slug: string): string =>
  slug.replace(/(?:^|[-_])(\w)/g, (_, letter: string) => letter.toUpperCase());

export function entityView(record: Fields): Fields {
  const view = merge({}, record.rest as object | undefined);
  const isBuiltIn =
    record.__typename === "CommentEntity" || kindsOf(String(record.__typename)).has("PostTypeEntity");
  for (const [name, value] of Object.entries(record)) {
    if (name === "rest" || value === null) continue;
    if (isBuiltIn && (name === "title" || name === "content" || name === "excerpt"))
      view[name] =
        name === "title" ? { rendered: value } : { rendered: value, protected: Boolean(record.isProtected) };
    else if (typeof value !== "object") view[name] = value;
  }
  if (view.taxonomy) view.taxonomy = taxonomyName(view.taxonomy);
  // WordPress leaves the sizes out where it made none, which Frontity's themes do not expect.
  if (view.media_details) view.media_details = { sizes: {}, ...view.media_details };
  if (view.restBase) view.rest_base = view.restBase;
  return view;
}

export function dataView(record: Fields, records: Records): Fields {
  const {
    __typename,
    pageContent: _content,
    stylesheets: _sheets,
    looks: _looks,
    thread: _thread,
    ...fields
  } = record;
  const view: Fields = { query: parseLink(String(record.link)).query, isFetching: false, isReady: true };
  const pointer = (item: unknown): unknown => {
    if (!isReference(item)) return item;
    const { type, id, link } = records[item.__ref] ?? {};
    return { type, id, link };
  };
  for (const [name, value] of Object.entries(fields))
    if (value !== null && value !== false && !isReference(value))
      view[name] = Array.isArray(value) ? value.map(pointer) : value;

  const kinds = kindsOf(String(__typename));
  const flags = [...kinds].filter((kind) => kind !== "Data").map((kind) => kind.replace(/Data$/, ""));
  if (kinds.has("TermData")) flags.push("Taxonomy", flagName((view.taxonomy = taxonomyName(view.taxonomy))));
  if (kinds.has("RedirectionData")) view.isExternal ??= false;
  if (view.type) flags.push(flagName(String(view.type)) + (kinds.has("ArchiveData") ? "Archive" : ""));
  const status = view.errorStatus ?? view.redirectionStatus;
  if (status) flags.push(String(status));
  if ("searchQuery" in view) flags.push("Search");
  // A custom type called "archive" or "error" must not pass for one.
  const isOwn = (flag: string): boolean =>
    kinds.has(`${flag}Data`) || !/^(Archive|Error|Redirection|Author|Date|Home|Ready|Fetching)$/.test(flag);
  for (const flag of flags.filter(isOwn)) view[`is${flag}`] = true;
  return merge({}, view);
}
