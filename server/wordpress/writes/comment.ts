/**
 * Comments go to wp-comments-post.php, as from WordPress's own form. Unlike the REST API, that needs no filter, and
 * applies every discussion setting and the HTML filter for anonymous visitors, whatever credentials we hold.
 */
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { plainText } from "../markup/html.ts";
import { apiUrl } from "../rest/api.ts";
import { DISCUSSION, findPost } from "../rest/posts.ts";
import type { Reader } from "../rest/reader.ts";
import { asId, asJson, asList, asText, rendered, type Json, type Post } from "../rest/replies.ts";
import type { CommentBox } from "../site/profile.ts";
import { tagsOfChanges } from "../site/tags.ts";
import type { WordPressResponse } from "../transport/exchange.ts";
import { notJsonError, readDirtyJson } from "../transport/json.ts";
import { commentRequest, type NewComment } from "./fill-form.ts";
import type { Outbox } from "./outbox.ts";
import { post, type Sender } from "./send.ts";
import { outcomeUnknown } from "../gateway/fetch.ts";

export type CommentResult =
  | { status: "APPROVED" | "ON_HOLD"; id?: number }
  | {
      status: "REJECTED";
      errorCode: string;
      errorMessage: string;
      errorStatus: number;
      boxes?: CommentBox[];
    };

const FLOOD_WINDOW = 15_000;
const LONGEST_WAIT = 50_000;
const MOST_WAITING = 8;

const rejected = (
  errorStatus: number,
  errorCode: string,
  errorMessage: string,
  boxes?: CommentBox[],
): CommentResult => ({
  boxes,
  status: "REJECTED",
  errorStatus,
  errorCode,
  errorMessage,
});

function messageOf({ body }: WordPressResponse): string | undefined {
  const text = body.toString();
  const error = asJson(readDirtyJson(text)?.value);
  const html =
    error.code === "wp_die" ? asText(error.message) : /class="wp-die-message">(.*?)<\/div>/s.exec(text)?.[1];
  return html && plainText(html);
}

/** WordPress sends only a status and words in the site's language, so the cause is worked out as it would. */
function codeOf(status: number, input: NewComment, target: Post | null): string {
  if (status === 409) return "comment_duplicate";
  if (status === 429) return "comment_flood";
  if (status === 403)
    return target?.rest.comment_status === "closed" ? "comment_closed" : "comment_not_allowed";
  if (!input.author.trim() || !input.email.trim()) return "require_name_email";
  if (!/^\S+@\S+\.\S+$/.test(input.email.trim())) return "require_valid_email";
  return input.comment.trim() ? "comment_invalid" : "require_valid_comment";
}

/** A comment that was binned for a word gets the same redirect as an approved one. Only a public read tells. */
async function isPublic(reader: Reader, id: number): Promise<boolean> {
  // A list has approved comments alone, also for the member who wrote one.
  const url = apiUrl(reader.profile.api, "/wp/v2/comments", { include: id, _fields: "id" });
  const reply = await reader
    .spend(() => reader.source.api.get(url, reader.headers, { isFresh: true }))
    .catch(reader.doWithout);
  return asList(reply?.body).some((one) => asJson(one).id === id);
}

/** The id of a comment that has just become public, where the redirect does not name it. */
async function findPublic(
  reader: Reader,
  { postId, author, comment }: NewComment,
): Promise<number | undefined> {
  const url = apiUrl(reader.profile.api, "/wp/v2/comments", {
    post: postId,
    orderby: "id",
    _fields: "id,author_name,content,date_gmt",
  });
  const reply = await reader
    .spend(() => reader.source.api.get(url, reader.headers, { isFresh: true }))
    .catch(reader.doWithout);
  const letters = (html: unknown): string => plainText(asText(html)).replace(/[^\p{L}\p{N}]/gu, "");
  const isIt = ({ author_name, content, date_gmt }: Json): boolean =>
    letters(author_name) === letters(author) &&
    letters(rendered(content)) === letters(comment) &&
    (reply!.date ?? Date.now()) - Date.parse(`${date_gmt}Z`) < 120_000;
  return asId(asList(reply?.body).map(asJson).find(isIt)?.id) || undefined;
}

/** Records whose comment it is, which also frees our own address for the next visitor. */
async function recordAddress(reader: Reader, visitor: Sender, id: number): Promise<void> {
  const { editorCredentials: credentials, config } = reader.source;
  const isReaderOnly = reader.profile.api.needsCredentials && !config.editorAuth;
  if (!credentials || isReaderOnly || (reader.profile.hasPlugin && config.previewAuthKey)) return;
  const headers = { authorization: credentials, "content-type": "application/json" };
  const url = apiUrl(reader.profile.api, `/wp/v2/comments/${id}`, { _fields: "id" });
  await post(reader, visitor, { url, headers, body: JSON.stringify({ author_ip: visitor.address }) }).catch(
    reader.doWithout,
  );
}

/** A 429 means that nothing was stored. If it was another visitor who used up our address's turn, we wait for the next. */
async function sendInTurn(
  outbox: Outbox,
  send: () => Promise<WordPressResponse>,
  isOwnFlood: () => Promise<boolean>,
): Promise<WordPressResponse> {
  let response = await send();
  if (response.status !== 429 || !messageOf(response) || outbox.waitingComments >= MOST_WAITING)
    return response;
  outbox.waitingComments++;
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
    outbox.waitingComments--;
  }
}

export async function submitComment(
  reader: Reader,
  outbox: Outbox,
  visitor: Sender,
  input: NewComment,
): Promise<CommentResult> {
  const [{ cache }, { counters }] = [reader.source, outbox];
  const { postId, email } = input;
  if (input.asMember && !reader.identity?.nonce)
    return rejected(
      401,
      "signed_out",
      "You have been signed out, so your comment was not sent. Sign in again, or send it with your name.",
    );
  const target = await findPost(reader, postId, DISCUSSION);
  // Many visitors can share an address, as in an office, so they are told apart by e-mail where they give one.
  const visitorKey = `commented ${reader.source.id} ${createHash("sha256")
    .update(asText(reader.identity?.user?.email) || email.trim().toLowerCase() || visitor.address)
    .digest("hex")}`;
  const { boxes, ...request } = await commentRequest(reader, input, target);
  const response = await sendInTurn(
    outbox,
    () => post(reader, visitor, request),
    async () => (await counters.count(visitorKey)) > 0,
  );

  const { status, headers } = response;
  const location = headers.location ?? "";
  const id =
    Number(/#comment-(\d+)/.exec(location)?.[1] ?? /unapproved=(\d+)/.exec(location)?.[1]) || undefined;
  // Once it has stored a comment, WordPress sets or clears these cookies, wherever a plugin then sends the visitor.
  if (id || headers["set-cookie"]?.some((one) => one.startsWith("comment_author_"))) {
    await counters.add(visitorKey, FLOOD_WINDOW);
    if (id) await recordAddress(reader, visitor, id);
    const publicId = id
      ? !location.includes("unapproved=") && (await isPublic(reader, id)) && id
      : await findPublic(reader, input);
    if (publicId || !id) await cache.purge(tagsOfChanges([{ thread: postId }]));
    return { status: publicId ? "APPROVED" : "ON_HOLD", id: id ?? (publicId as number | undefined) };
  }
  if (status >= 300 && status < 400 && !/login/.test(location)) {
    const publicId = await findPublic(reader, input);
    if (!publicId)
      throw outcomeUnknown(`${notJsonError(response).detail} Nothing shows that the comment was stored.`);
    await cache.purge(tagsOfChanges([{ thread: postId }]));
    return { status: "APPROVED", id: publicId };
  }
  const message = messageOf(response);
  if (message) return rejected(status === 200 ? 400 : status, codeOf(status, input, target), message, boxes);
  if (status === 200 && !response.body.toString().trim())
    return rejected(
      404,
      "comment_post_unavailable",
      "This post does not exist, or does not take comments from visitors.",
    );
  throw status >= 500 ? outcomeUnknown(notJsonError(response).detail) : notJsonError(response);
}
