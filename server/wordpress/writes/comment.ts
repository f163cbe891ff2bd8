/**
 * Comments go to wp-comments-post.php, as from WordPress's own form. Unlike the REST API, that needs no filter, and
 * applies every discussion setting and the HTML filter for anonymous visitors, whatever credentials we hold.
 */
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { apiUrl } from "../rest/api.ts";
import { plainText } from "../markup/html.ts";
import { findPost } from "../rest/posts.ts";
import type { Reader } from "../reader.ts";
import { asJson, asList, asText } from "../rest/replies.ts";
import type { Response } from "../transport/exchange.ts";
import { notJsonError, readDirtyJson } from "../transport/json.ts";
import { outcomeUnknown, post, type Visitor } from "./send.ts";

export interface NewComment {
  postId: number;
  author: string;
  email: string;
  comment: string;
  url?: string | null;
  parent?: number | null;
}

export type Outcome =
  | { status: "APPROVED" | "ON_HOLD"; id?: number }
  | { status: "REJECTED"; errorCode: string; errorMessage: string; errorStatus: number };

const FLOOD_WINDOW = 15_000;
const LONGEST_WAIT = 50_000;
const MOST_WAITING = 8;

const rejected = (errorStatus: number, errorCode: string, errorMessage: string): Outcome => ({
  status: "REJECTED",
  errorStatus,
  errorCode,
  errorMessage,
});

function messageOf({ body }: Response): string | undefined {
  const text = body.toString();
  const error = asJson(readDirtyJson(text)?.value);
  const html =
    error.code === "wp_die" ? asText(error.message) : /class="wp-die-message">(.*?)<\/div>/s.exec(text)?.[1];
  return html && plainText(html);
}

/** WordPress sends only a status and words in the site's language, so the cause is worked out as it would. */
async function codeOf(reader: Reader, status: number, input: NewComment): Promise<string> {
  if (status === 409) return "comment_duplicate";
  if (status === 429) return "comment_flood";
  if (status === 403) {
    const target = await findPost(reader, input.postId, { fields: "summary", embed: [] }).catch(() => null);
    return target?.rest.comment_status === "closed" ? "comment_closed" : "comment_not_allowed";
  }
  if (!input.author.trim() || !input.email.trim()) return "require_name_email";
  if (!/^\S+@\S+\.\S+$/.test(input.email.trim())) return "require_valid_email";
  return input.comment.trim() ? "comment_invalid" : "require_valid_comment";
}

/** A comment that was binned for a word gets the same redirect as an approved one. Only a public read tells. */
async function isPublic(reader: Reader, id: number): Promise<boolean> {
  const url = apiUrl(reader.profile.api, "/wp/v2/comments", { include: id, _fields: "id" });
  const reply = await reader
    .spend(() => reader.wordpress.api.get(url, reader.headers))
    .catch(reader.doWithout);
  return asList(reply?.body).some((one) => asJson(one).id === id);
}

/** Records whose comment it is, which also frees our own address for the next visitor. */
async function recordAddress(reader: Reader, visitor: Visitor, id: number): Promise<void> {
  const { credentials, services } = reader.wordpress;
  if (!credentials || (reader.profile.hasPlugin && services.config.previewAuthKey)) return;
  const headers = { authorization: credentials, "content-type": "application/json" };
  const url = apiUrl(reader.profile.api, `/wp/v2/comments/${id}`, { _fields: "id" });
  await post(reader, visitor, { url, headers, body: JSON.stringify({ author_ip: visitor.address }) }).catch(
    reader.doWithout,
  );
}

/** A 429 means that nothing was stored. If it was another visitor who used up our address's turn, we wait for the next. */
async function sendInTurn(
  reader: Reader,
  send: () => Promise<Response>,
  isOwnFlood: () => Promise<boolean>,
): Promise<Response> {
  const { wordpress } = reader;
  let response = await send();
  if (response.status !== 429 || !messageOf(response) || wordpress.waitingComments >= MOST_WAITING)
    return response;
  wordpress.waitingComments++;
  try {
    const deadline = Date.now() + LONGEST_WAIT;
    for (
      let pause = 500;
      response.status === 429 && Date.now() < deadline && !(await isOwnFlood());
      pause = Math.min(pause * 2, 2000)
    ) {
      await sleep(pause);
      if (!(await isOwnFlood())) response = await send();
    }
    return response;
  } finally {
    wordpress.waitingComments--;
  }
}

export async function submitComment(reader: Reader, visitor: Visitor, input: NewComment): Promise<Outcome> {
  const { cache, counters } = reader.wordpress.services;
  const { postId, author, email, comment, url, parent } = input;
  const body = String(
    new URLSearchParams({
      comment_post_ID: String(postId),
      author,
      email,
      url: url ?? "",
      comment,
      comment_parent: String(parent ?? 0),
    }),
  );
  // Many visitors can share an address, as in an office, so they are told apart by e-mail where they give one.
  const visitorKey = `commented ${reader.wordpress.id} ${createHash("sha256")
    .update(email.trim().toLowerCase() || visitor.address)
    .digest("hex")}`;
  const request = {
    url: `${reader.profile.core}/wp-comments-post.php`,
    body,
    headers: { ...reader.headers, "content-type": "application/x-www-form-urlencoded" },
  };
  const response = await sendInTurn(
    reader,
    () => post(reader, visitor, request),
    () => counters.has(visitorKey),
  );

  const { status, headers } = response;
  const location = headers.location ?? "";
  const id =
    Number(/#comment-(\d+)/.exec(location)?.[1] ?? /unapproved=(\d+)/.exec(location)?.[1]) || undefined;
  if (id || ((status === 302 || status === 303) && !/login/.test(location))) {
    await counters.add(visitorKey, FLOOD_WINDOW);
    if (id) await recordAddress(reader, visitor, id);
    const isApproved = id && !location.includes("unapproved=") && (await isPublic(reader, id));
    // A plugin that sends commenters to a page of thanks hides the id, and the comment may well be public.
    if (isApproved || !id) await cache.purge();
    return { status: isApproved ? "APPROVED" : "ON_HOLD", id };
  }
  const message = messageOf(response);
  if (message) return rejected(status === 200 ? 400 : status, await codeOf(reader, status, input), message);
  if (status === 200 && !response.body.toString().trim())
    return rejected(
      404,
      "comment_post_unavailable",
      "This post does not exist, or does not take comments from visitors.",
    );
  throw status >= 500 ? outcomeUnknown(notJsonError(response).detail) : notJsonError(response);
}
