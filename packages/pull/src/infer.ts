/** Works out a custom field's kind from its JSON schema and its real values. WordPress does not say it. */
import { isDeepStrictEqual } from "node:util";
import { asJson, asList, asText, isJson, type Json } from "../../../server/wordpress/rest/replies.ts";
import type { Field, FieldKind } from "./model.ts";

/** One value of a field, with the entities that ACF links its owner to. */
export interface Sample {
  value: unknown;
  /** Such as `post 7`, `user 1` or `category 3`. A post of a custom type is also named as `venue: 7`. */
  linked: string[];
}

/** What our plugin says of an ACF field. */
export interface Declared {
  name: string;
  type: string;
  taxonomy?: string;
  labels?: string[][];
  postTypes?: string[];
  fields?: Declared[];
}

export interface Evidence {
  schema: Json;
  samples: Sample[];
  isAcf: boolean;
  declared?: Declared;
  /** The ids of the public files among the samples' numbers. */
  files: Set<number>;
}

const DECLARED: Record<string, FieldKind> = {
  image: { type: "AttachmentEntity" },
  file: { type: "AttachmentEntity" },
  gallery: { type: "AttachmentEntity" },
  post_object: { type: "PostTypeEntity" },
  relationship: { type: "PostTypeEntity" },
  taxonomy: { type: "TermEntity" },
  user: { type: "AuthorEntity" },
  wysiwyg: { type: "String", as: "RICH_TEXT" },
  text: { type: "String" },
  textarea: { type: "String" },
};
/** WordPress's and ACF's own bookkeeping. */
const INTERNAL = /^(_acf_changed|footnotes|persisted_preferences)$/;
export const FILE_NAME = /image|photo|picture|logo|icon|thumbnail|gallery|file|attachment/i;

const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && !value.length);
const isBlank = (value: unknown): boolean =>
  typeof value === "object" && value ? Object.values(value).every(isBlank) : !value;
const valuesOf = (samples: Sample[]): unknown[] =>
  samples.flatMap(({ value }) => (isEmpty(value) ? [] : [value].flat()));

function relation(key: string, samples: Sample[]): FieldKind {
  const filled = samples.filter(({ value }) => !isEmpty(value));
  const has = (kind: string): boolean =>
    filled.every(({ value, linked }) => [value].flat().every((id) => linked.includes(`${kind} ${id}`)));
  const kinds = [...new Set(filled[0]?.linked.map((one) => one.split(" ")[0]!))].filter(
    (kind) => !kind.endsWith(":") && has(kind),
  );
  const postType = filled[0]?.linked
    .map((one) => one.split(" ")[0]!)
    .find((kind) => kind.endsWith(":") && has(kind))
    ?.slice(0, -1);
  // An empty list of terms is `[]`, and any other empty relation is null.
  const isTerms =
    /categor|tags?(\b|_)|term|taxonom/i.test(key) ||
    samples.some(({ value }) => Array.isArray(value) && !value.length);
  const named = /user|author|editor/i.test(key)
    ? "user"
    : isTerms
      ? (kinds.find((one) => !/^(post|user)$/.test(one)) ?? "")
      : "post";
  const kind = kinds.length && !kinds.includes(named) ? kinds[0]! : named;
  const isGuess = kinds.length !== 1;
  // The next editor may choose another type. A guess is made only for a new field, and gives way to any other finding.
  if (kind === "post" && postType) return { type: "PostTypeEntity", postType, isGuess: true };
  if (kind === "post" || kind === "user")
    return { type: kind === "post" ? "PostTypeEntity" : "AuthorEntity", isGuess };
  return { type: "TermEntity", taxonomy: kind || undefined, isGuess };
}

function text({ format, description }: Json, values: unknown[]): FieldKind {
  const all = (pattern: RegExp): boolean =>
    values.length > 0 && values.every((one) => pattern.test(String(one)));
  if (format === "uri" || all(/^https?:\/\/\S+$/)) return { type: "String", as: "LINK" };
  if (
    format === "date-time" ||
    /`Y-?m-?d/.test(asText(description)) ||
    all(/^\d{4}-\d\d-\d\d([ T]\d\d:\d\d:\d\d)?$/)
  )
    return { type: "String", as: "DATE" };
  const isRich = values.some((one) =>
    /<\/(p|a|strong|em|b|i|h\d|[uo]l|span|blockquote)>|<img /.test(String(one)),
  );
  return isRich ? { type: "String", as: "RICH_TEXT" } : { type: "String", isGuess: true };
}

function itemKind(key: string, evidence: Evidence, types: string[], item: Json): FieldKind {
  const { samples, isAcf, declared, files } = evidence;
  const values = valuesOf(samples);
  if (declared && Object.hasOwn(DECLARED, declared.type))
    return {
      ...DECLARED[declared.type],
      taxonomy: declared.taxonomy,
      ...(declared.postTypes?.length === 1 && { postType: declared.postTypes[0] }),
    };
  if (isJson(item.properties) && Object.keys(item.properties).length) {
    const rows = samples.flatMap(({ value, linked }) =>
      [value].flat().map((row) => ({ value: row, linked })),
    );
    const fields = inferFields({ ...evidence, schema: item, samples: rows }, declared?.fields);
    return { fields: fields.map((field) => ({ ...field, isUnused: false })) };
  }
  if (item.enum) return { type: types.includes("string") ? "String" : "Float" };
  if (types.includes("boolean")) return { type: "Boolean" };
  if (types.includes("float")) return { type: "Float" };
  if (types.includes("string"))
    return isAcf && types.includes("integer") ? { type: "String", as: "LINK" } : text(item, values);
  if (!types.includes("integer") && !types.includes("number")) return { type: "JSON" };
  const isWrapped = item !== evidence.schema;
  if (isAcf && types.includes("integer"))
    return isWrapped ? relation(key, samples) : { type: "AttachmentEntity" };
  const areFiles = values.length > 0 && values.every((one) => files.has(Number(one)));
  if ((isAcf && isWrapped) || (areFiles && FILE_NAME.test(key))) return { type: "AttachmentEntity" };
  return { type: types.includes("integer") ? "Int" : "Float", isGuess: !values.length };
}

function kindOf(key: string, evidence: Evidence): FieldKind {
  const { schema } = evidence;
  const typesOf = ({ type }: Json): string[] => [type].flat().map(asText);
  const isWrapped = typesOf(schema).includes("array");
  const item = isWrapped ? asJson(schema.items) : schema;
  const kind = itemKind(key, evidence, typesOf(item), item);
  if (kind.fields?.length === 0) return { type: "JSON" };
  return { ...kind, isList: isWrapped && schema.maxItems !== 1 && kind.type !== "JSON" };
}

/** The fields of an object, whose samples are whole objects. */
export function inferFields(evidence: Evidence, declared: Declared[] = []): Field[] {
  return Object.entries(asJson(evidence.schema.properties)).flatMap(([key, given]) => {
    const schema = asJson(given);
    const samples = evidence.samples.map(({ value, linked }) => ({ value: asJson(value)[key], linked }));
    const kind = kindOf(key, {
      ...evidence,
      schema,
      samples,
      declared: declared.find(({ name }) => name === key),
    });
    const description = evidence.isAcf ? undefined : asText(schema.description) || undefined;
    if (!key || INTERNAL.test(key)) return [];
    // The REST API names a choice's values. Only our plugin knows their labels.
    const values = evidence.isAcf
      ? asList(schema.enum ?? asJson(schema.items).enum).filter((one) => typeof one === "string")
      : [];
    const labels = declared.find(({ name }) => name === key)?.labels;
    const label: Field = {
      key,
      type: "String",
      isList: kind.isList,
      as: "LABEL",
      labels: labels ?? values.map((one) => [one, one]),
      isGuess: !labels,
    };
    // The REST API gives a setting's default for a post that has none, and themes register dozens for every type.
    const isUnused =
      !evidence.isAcf &&
      samples.every(({ value }) => isBlank(value) || isDeepStrictEqual(value, schema.default));
    const choices =
      kind.type === "String" && !kind.as && values.some(Boolean)
        ? [...new Set(values.filter(Boolean))]
        : undefined;
    return [{ key, description, ...kind, choices, isUnused }, ...(label.labels!.length ? [label] : [])];
  });
}
