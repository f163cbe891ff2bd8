/** The requests of a poll. They pass every cache. */
import { hash } from "node:crypto";
import { apiUrl, type Params, type Reply } from "../rest/api.ts";
import { termFieldsOf, type Filter } from "../rest/filters.ts";
import type { Reader } from "../rest/reader.ts";
import { asId, asJson, asList, asText, isEntity } from "../rest/replies.ts";
import type { PostType } from "../site/profile.ts";
import type { Row } from "./comparison.ts";

const PLACE_FIELDS = [
  "date_gmt",
  "slug",
  "link",
  "title",
  "author",
  "parent",
  "sticky",
  "menu_order",
  "format",
  "featured_media",
];

export const digest = (value: unknown): string =>
  hash("sha1", JSON.stringify(value ?? null), "base64url").slice(0, 10);

/** Undefined where the site has closed the route. */
export async function ask(reader: Reader, route: string, params: Params): Promise<Reply | undefined> {
  const url = apiUrl(reader.profile.api, route, params);
  if (reader.profile.closed.includes(route)) return undefined;
  const reply = await reader.source.api.get(url, reader.headers, { isFresh: true });
  return reply.code ? undefined : reply;
}

export async function readRows(
  reader: Reader,
  type: PostType,
  params: Filter,
): Promise<{ rows: Row[]; reply?: Reply }> {
  const termFields = termFieldsOf(reader.profile, type);
  const fields = [...PLACE_FIELDS, ...termFields];
  const reply = await ask(reader, type.route, {
    per_page: 100,
    ...params,
    _fields: ["id", "modified", "modified_gmt", "content.protected", ...fields],
  });
  const rows = asList(reply?.body)
    .filter(isEntity)
    .map((one) => ({
      id: asId(one.id),
      modified: asText(one.modified_gmt),
      date: asText(one.date_gmt),
      slug: asText(one.slug),
      link: asText(one.link),
      isProtected: asJson(one.content).protected === true,
      author: asId(one.author),
      terms: termFields.flatMap((name) => asList(one[name]).map(asId)),
      place: digest(fields.map((name) => one[name])),
    }));
  return { rows, reply };
}
