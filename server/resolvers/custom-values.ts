/** Reads the value of a custom field as the type that the schema file gives it. One that does not fit is null. */
import {
  getNullableType,
  isEnumType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLEnumType,
  type GraphQLObjectType,
  isScalarType,
  type GraphQLNamedType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
} from "graphql";
import type { Context } from "../context/context.ts";
import { rewriteHtml } from "../wordpress/markup/rewrite.ts";
import { loadAuthor } from "../wordpress/rest/authors.ts";
import { findPost, INDEX } from "../wordpress/rest/posts.ts";
import { asId, asJson, isJson, type Json } from "../wordpress/rest/replies.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { loadTerm } from "../wordpress/rest/terms.ts";
import { readDate, withOffsetIn } from "../wordpress/site/times.ts";
import { postTypename } from "./post-fields.ts";
import { shapeOf, termFormOf, wantsWhole } from "./selection.ts";
import { directiveOf } from "../../schema/directives.ts";

/** The values of a group of fields, such as all of a post's `acf`. */
export class FieldGroup {
  constructor(readonly values: Json) {}
}

interface Reading {
  /** The arguments of the field's `@from`. */
  from: Record<string, string | undefined>;
  context: Context;
  info: GraphQLResolveInfo;
  /** Whether the value is for a package's resolver: whole at once, with an id for each related entity. */
  isPlain?: boolean;
}

const BLOCK_START =
  /^<\/?(p|div|ul|ol|li|h[1-6]|blockquote|table|pre|figure|hr|section|dl|form|details|address|!--)\b/i;

/** The editor stores text without its paragraphs, which WordPress adds when it prints it. */
export function withParagraphs(text: string): string {
  const parts = text
    .replace(/\r\n?/g, "\n")
    .trim()
    .split(/\n\s*\n/);
  let open = 0;
  return parts
    .map((part) => {
      const isInside = open > 0;
      const count = (pattern: RegExp): number => part.match(pattern)?.length ?? 0;
      open += count(/<(pre|ul|ol|table|script|style)\b/gi) - count(/<\/(pre|ul|ol|table|script|style)>/gi);
      if (isInside) return `\n${part}`;
      const [, heading = "", words = ""] =
        /^(<h([1-6])\b.*?<\/h\d>\n?)?(?:)(.*)$/is.exec(part)?.filter((_, index) => index !== 2) ?? [];
      return (
        heading +
        (!words || BLOCK_START.test(words)
          ? words
          : `<p>${words.replace(/(?<!<br ?\/?>)\n/g, "<br />\n")}</p>`)
      );
    })
    .join("\n");
}

/** ACF stores a day as `20210305`, and a moment as `2021-03-05 18:30:00`. */
function isoDate(text: string): string | undefined {
  const day = /^(\d{4})-?(\d\d)-?(\d\d)$/.exec(text)?.slice(1).join("-");
  return day ? readDate(day) && day : readDate(text);
}

async function textValue(text: string, { from, context: { reader } }: Reading): Promise<string | null> {
  if (from.as === "LABEL")
    return (new Map<string, string>(JSON.parse(from.labels ?? "[]")).get(text) ?? text) || null;
  if (from.as === "RICH_TEXT") return text ? rewriteHtml(reader.links, withParagraphs(text)) : "";
  if (from.as === "DATE") {
    const date = isoDate(text);
    return date?.length === 19 ? withOffsetIn(date, (await siteInfo(reader)).timezone) : (date ?? null);
  }
  if (from.as !== "LINK") return text;
  // ACF's link to a page is that page's id.
  const post = /^\d+$/.test(text) ? await findPost(reader, Number(text), INDEX) : undefined;
  return post === undefined ? reader.links.href(text) || null : post && reader.links.path(post.link);
}

function scalarValue(value: unknown, name: string, reading: Reading): unknown {
  const number =
    typeof value === "number" || (typeof value === "string" && value.trim()) ? Number(value) : NaN;
  if (name === "Int") return number === (number | 0) ? number : null;
  if (name === "Float") return Number.isFinite(number) ? number : null;
  if (name === "Boolean")
    return typeof value === "boolean" ? value : value === "" || number === 0 ? false : number === 1 || null;
  if (name !== "String" && name !== "ID") return value;
  return typeof value === "string" || typeof value === "number" ? textValue(String(value), reading) : null;
}

/** Every entity is loaded as a visitor's would be, so a hidden one is null. */
async function entityValue(
  id: number,
  type: GraphQLNamedType,
  { from, context, info }: Reading,
): Promise<unknown> {
  const { reader, site } = context;
  const nameIn = (typenames: Map<string, string>): string | undefined =>
    [...typenames].find(([, one]) => one === type.name)?.[0];
  if (type.name === "AuthorEntity") return loadAuthor(reader, id, wantsWhole(info));
  const taxonomy = from.taxonomy ?? nameIn(site.typenames.terms);
  if (taxonomy || type.name === "TermEntity") {
    const among = reader.profile.taxonomies.filter(({ slug }) => slug === (taxonomy ?? slug));
    return (
      (await Promise.all(among.map((one) => loadTerm(reader, one, id, termFormOf(info))))).find(Boolean) ??
      null
    );
  }
  return findPost(
    reader,
    id,
    shapeOf(info),
    ({ slug }) => type.name === "PostTypeEntity" || postTypename(slug, site) === type.name,
  );
}

function choiceOf(value: unknown, type: GraphQLEnumType, { context }: Reading): string | null {
  if (typeof value !== "number" && (typeof value !== "string" || !value)) return null;
  const found = type
    .getValues()
    .find(({ name, astNode }) => (directiveOf(astNode ?? {}, "from")?.name ?? name) === String(value));
  if (!found)
    context.log.warn(
      `WordPress has a choice that ${type.name} lacks, so the field is null. Run \`frontis pull\`.`,
    );
  return found?.name ?? null;
}

export async function customValue(
  value: unknown,
  type: GraphQLOutputType,
  reading: Reading,
): Promise<unknown> {
  const bare = getNullableType(type);
  if (isListType(bare)) {
    // An empty list is stored as an empty text or as false.
    const items = value === "" || value === false ? [] : [value ?? []].flat();
    return (await Promise.all(items.map((item) => customValue(item, bare.ofType, reading)))).filter(
      (item) => item !== null,
    );
  }
  if (isScalarType(bare) && bare.name === "JSON") return value ?? null;
  // A field that holds one value may still store it in a list.
  const one: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value;
  if (isScalarType(bare)) return (one ?? null) === null ? null : scalarValue(one, bare.name, reading);
  if (isEnumType(bare)) return choiceOf(one, bare, reading);
  if (bare.name.endsWith("Entity")) {
    // ACF's standard format has the whole row in place of its id.
    const id = asId(isJson(one) ? (one.ID ?? one.id ?? one.term_id) : typeof one === "boolean" ? 0 : one);
    if (reading.isPlain) return id || null;
    return id ? entityValue(id, bare, reading).catch(reading.context.reader.doWithout) : null;
  }
  if (!isJson(one) && !isNonNullType(type)) return null;
  return reading.isPlain && isObjectType(bare)
    ? plainValues(asJson(one), bare, reading)
    : new FieldGroup(asJson(one));
}

/** All fields of a type that have a `@from`, by their names in the schema. */
export async function plainValues(
  values: Json,
  type: GraphQLObjectType,
  { context, info }: Omit<Reading, "from">,
): Promise<Json> {
  const entries = Object.values(type.getFields()).map(async ({ name, type: result, astNode }) => {
    const from = directiveOf(astNode ?? {}, "from");
    if (!from) return [];
    const value = Object.hasOwn(values, from.name!) ? values[from.name!] : undefined;
    return [[name, await customValue(value, result, { from, context, info, isPlain: true })] as const];
  });
  return Object.fromEntries((await Promise.all(entries)).flat());
}
