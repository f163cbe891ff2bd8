/** The REST API lists no held comment, and answers the same for one that is held and one that was trashed. A post's page shows its writer the first. */
import { hash } from "node:crypto";
import { apiUrl } from "../rest/api.ts";
import { findPost, INDEX } from "../rest/posts.ts";
import type { Reader } from "../rest/reader.ts";
import { asJson, toComment } from "../rest/replies.ts";
import { toThread, type Thread } from "../rest/threads.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import { isPagePath } from "../gateway/paths.ts";

const MOST_HELD = 10;

/** The comments on a post's page, as the reader's member or the commenter with that address sees it. Null if there is no page to ask. */
export async function commentIdsShown(reader: Reader, postId: number, email = ""): Promise<number[] | null> {
  const { profile, links, source, pageHeaders, identity } = reader;
  const post = await findPost(reader, postId, INDEX);
  const link = post && links.belowHome(post.link);
  if (!link || !profile.frontEnd || profile.isFrontEndBlank || !isPagePath(link.split("?")[0]!)) return null;
  const cookie = [
    identity?.cookie,
    email && `comment_author_email_${hash("md5", profile.siteUrl)}=${encodeURIComponent(email)}`,
  ]
    .filter(Boolean)
    .join("; ");
  const request = {
    url: pastHostCache(profile.frontEnd + link),
    headers: { ...pageHeaders, cookie },
    lane: "page" as const,
  };
  const { status, body } = await reader.spend(() => source.api.transport.read(request));
  const html = body.toString();
  return status === 200 && html.includes("comment_post_ID")
    ? Array.from(html.matchAll(/\bid=["'](?:li-|div-)?comment-(\d+)/g), ([, id]) => Number(id))
    : null;
}

/** A member may read their own comment by its id. */
export async function withOwnHeld(reader: Reader, thread: Thread): Promise<Thread> {
  const { identity, profile, source } = reader;
  if (!identity?.nonce || (thread.page ?? 1) > 1) return thread;
  const shown = new Set(await commentIdsShown(reader, thread.postId));
  const unlisted = [...shown]
    .filter((id) => !thread.items.some((one) => one.id === id))
    .sort((a, b) => b - a)
    .slice(0, MOST_HELD);
  const replies = await Promise.all(
    unlisted.map((id) =>
      reader.spend(() => source.api.get(apiUrl(profile.api, `/wp/v2/comments/${id}`), reader.headers)),
    ),
  );
  const held = replies
    .map(({ body }) => asJson(body))
    .filter(({ status, author }) => status === "hold" && author === identity.user?.id);
  return held.length
    ? { ...thread, items: toThread(thread.postId, [...thread.items, ...held.map(toComment)]).items }
    : thread;
}
