/** REST replies are checked here, once, and are typed from here on. They are shared by requests, so never changed. */

export type Json = Record<string, unknown>;

export interface Post {
  id: number;
  type: string;
  link: string;
  date: string;
  title: string;
  /** Undefined if it was not asked for. */
  content?: string;
  excerpt?: string;
  isProtected: boolean;
  /** The reply without its title, content, excerpt, links and embeds. */
  rest: Json;
  /** The fields that were asked for, or that an embedded reply has. */
  fields: readonly string[] | "whole";
  /** Whether our plugin says that the content shows other things than this post. */
  showsOthers?: boolean;
  /** Whether a grant or a password opened it. */
  isUnlocked?: boolean;
  /** Each is undefined if it was not embedded, and null if WordPress refused it. */
  embedded: { author?: Author | null; media?: Post | null; terms?: Term[]; comments?: Comment[] };
}

export interface Term {
  id: number;
  taxonomy: string;
  link: string;
  name: string;
  slug: string;
  /** An embedded term lacks its description and parent. Only a whole one has its count and other plugins' fields. */
  form: "embedded" | "brief" | "whole";
  rest: Json;
}

export interface Author {
  /** Whether it has other plugins' fields. */
  isWhole: boolean;
  id: number;
  link: string;
  name: string;
  slug: string;
  rest: Json;
}

export interface Comment {
  id: number;
  parent: number;
  link: string;
  date: string;
  content: string;
  rest: Json;
}

export const isJson = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const asText = (value: unknown): string =>
  typeof value === "string" || typeof value === "number" ? String(value) : "";
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asId = (value: unknown): number =>
  Number.isSafeInteger(Number(value)) && Number(value) > 0 ? Number(value) : 0;
export const asJson = (value: unknown): Json => (isJson(value) ? value : {});
export const rendered = (value: unknown): string | undefined =>
  (isJson(value) ? (value.rendered as string | undefined) : undefined)?.toString();

export const isEntity = (value: unknown): value is Json => isJson(value) && asId(value.id) > 0;

export function toTerm({ _links, _embedded, ...rest }: Json, form: Term["form"]): Term {
  return {
    form,
    id: asId(rest.id),
    taxonomy: asText(rest.taxonomy),
    link: asText(rest.link),
    name: asText(rest.name),
    slug: asText(rest.slug),
    rest,
  };
}

export function toAuthor({ _links, _embedded, ...rest }: Json, isWhole: boolean): Author {
  return {
    isWhole,
    id: asId(rest.id),
    link: asText(rest.link),
    name: asText(rest.name),
    slug: asText(rest.slug),
    rest,
  };
}

export function toComment({ _links, _embedded, content, ...rest }: Json): Comment {
  const url = asText(rest.author_url).trim();
  rest.author_url = /^https?:\/\//i.test(url) ? url : "";
  return {
    id: asId(rest.id),
    parent: asId(rest.parent),
    link: asText(rest.link),
    date: asText(rest.date),
    content: rendered(content) ?? "",
    rest,
  };
}

/** Embedded lists are cut without notice, at 10 before WordPress 6.5 and at 100 since. */
function embeddedComments(replies: unknown[] | undefined): Comment[] | undefined {
  if (!replies) return [];
  const list = replies[0];
  return Array.isArray(list) && list.length !== 10 && list.length < 100
    ? list.filter(isEntity).map(toComment)
    : undefined;
}

/** The field in which our plugin says whether content shows other things than its post. */
export const SHOWS_OTHERS_FIELD = "frontis_shows_others";

/** Marks a post whose text was taken out, because visitors are not shown it. */
export const WITHHELD = "frontis_withheld";

const EMBEDDED_MEDIA = [
  "slug",
  "title",
  "author",
  "caption",
  "excerpt",
  "alt_text",
  "mime_type",
  "media_details",
  "source_url",
];

export function toPost(reply: Json, asked: { fields: Post["fields"]; embed?: readonly string[] }): Post {
  // `password` comes only with the `edit` context of a preview.
  const {
    _links,
    _embedded,
    title,
    content,
    excerpt,
    password: _password,
    [SHOWS_OTHERS_FIELD]: showsOthers,
    ...rest
  } = reply;
  const embeds = isJson(_embedded) ? (_embedded as Record<string, unknown[] | undefined>) : undefined;
  const first = <Entity>(name: string, convert: (one: Json) => Entity): Entity | null | undefined => {
    const one = asList(embeds?.[name])[0];
    return one === undefined ? undefined : isEntity(one) ? convert(one) : null;
  };
  const absent = asked.fields === "whole" ? "" : undefined;
  return {
    id: asId(rest.id),
    type: asText(rest.type),
    link: asText(rest.link),
    date: asText(rest.date),
    title: rendered(title) ?? "",
    content: rendered(content ?? rest.description) ?? absent,
    excerpt: rendered(excerpt ?? rest.caption) ?? absent,
    isProtected: asJson(content).protected === true || asJson(excerpt).protected === true,
    rest,
    fields: asked.fields,
    showsOthers: showsOthers === true || undefined,
    embedded: {
      author: first("author", (one) => toAuthor(one, false)),
      media: first("wp:featuredmedia", (one) => toPost(one, { fields: EMBEDDED_MEDIA })),
      terms: asList(embeds?.["wp:term"])
        .flat()
        .filter(isEntity)
        .map((one) => toTerm(one, "embedded")),
      // WordPress leaves an empty list out altogether.
      comments:
        embeds && asJson(_links).replies && asked.embed?.includes("replies")
          ? embeddedComments(embeds.replies)
          : undefined,
    },
  };
}

export const largestAvatar = (bySize: unknown): string | null =>
  asText(Object.values(asJson(bySize)).at(-1)) || null;
