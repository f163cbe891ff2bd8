import { ANY_CHANGE } from "../../cache/cdn.ts";
import { rewriteHtml } from "../markup/rewrite.ts";
import { typeNamed } from "../site/profile.ts";
import { tagOf } from "../site/tags.ts";
import { inferredBlocks, markedBlocks, withBlockMarks, type Block } from "./blocks.ts";
import type { Filter } from "./filters.ts";
import { byId } from "./loaders.ts";
import type { List, Reader } from "./reader.ts";
import { asId, asJson, asList, asText, rendered, type Post } from "./replies.ts";

/** A post's HTML, as our pages should have it. */
export function contentFor(
  { links, source, profile }: Reader,
  post: Post,
  html = post.content ?? "",
): string {
  const names = source.hints.blocks;
  const moved = rewriteHtml(links, html, post.link);
  // Our plugin has marked them already, except in what a grant or a password opened.
  return names?.length && (!profile.hasPlugin || !html.includes("data-block="))
    ? withBlockMarks(moved, names)
    : moved;
}

/** Undefined without our plugin. */
async function readMarkedContent(reader: Reader, { id, type: typeName }: Post): Promise<string | undefined> {
  const type = reader.profile.hasPlugin && typeNamed(reader.profile, typeName);
  if (!type) return undefined;
  type Marked = { id: number; html: string };
  const tagsOf = (_: unknown, post: number): string[] => [
    tagOf.post(post),
    tagOf.type(type.slug),
    ANY_CHANGE,
  ];
  const read = (params: Filter): Promise<List<Marked>> =>
    reader.list(
      type.route,
      { ...params, frontis: "blocks", _fields: "id,frontis_blocks" },
      (one) => ({ id: asId(one.id), html: asText(one.frontis_blocks) }),
      { tags: [ANY_CHANGE] },
    );
  return (
    (await byId<Marked>(reader, { key: `blocks ${type.route}`, read, tagsOf }).load(id))?.html || undefined
  );
}

export async function blocksOf(reader: Reader, post: Post): Promise<Block[]> {
  // What a grant opened may be newer than what is published.
  const marked = post.content && !post.isUnlocked ? await readMarkedContent(reader, post) : undefined;
  const moved = rewriteHtml(reader.links, marked ?? post.content ?? "", post.link);
  const blocks = marked ? markedBlocks(moved) : [];
  return blocks.length ? blocks : inferredBlocks(moved);
}

/** A post's content with its Query Loops at the pages that `paging` names. A loop reads those from any request's query. */
export async function contentAtLoopPages(
  reader: Reader,
  post: Post,
  paging: Record<string, string>,
): Promise<string | undefined> {
  const params = { include: post.id, _fields: "id,type,link,content", ...paging };
  const { body } = await reader.get(typeNamed(reader.profile, post.type)!.route, params, {
    isMinor: true,
    tags: [ANY_CHANGE],
  });
  return rendered(asJson(asList(body)[0]).content);
}
