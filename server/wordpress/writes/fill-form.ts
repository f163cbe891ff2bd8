import { setTimeout as sleep } from "node:timers/promises";
import { commentFormOf, STOCK_FORM, type CommentForm } from "../page/comment-form.ts";
import { pageSourceOf } from "../page/front-end.ts";
import { parsePage } from "../page/page.ts";
import { pageRequest } from "../page/requests.ts";
import type { Reader } from "../rest/reader.ts";
import type { Post } from "../rest/replies.ts";
import type { CommentBox } from "../site/profile.ts";
import { isSameSite } from "../transport/address.ts";
import type { WordPressRequest } from "../transport/exchange.ts";
import { notJsonError } from "../transport/json.ts";
import { cookieHeader, cookiesSetBy } from "../gateway/cookies.ts";
import { isPagePath } from "../gateway/paths.ts";

export interface NewComment {
  postId: number;
  author: string;
  email: string;
  comment: string;
  url?: string | null;
  parent?: number | null;
  /** The names of the boxes that the visitor has ticked. */
  boxes?: readonly string[] | null;
  asMember?: boolean | null;
}

/** Spam plugins put the time into the form, and take a comment that follows sooner for a robot's. */
const LEAST_TYPING_TIME = 6000;

/** The form is read anew for each comment, because a token in it may be good for only one. */
async function readForm(reader: Reader, post: Post): Promise<{ form?: CommentForm; cookie?: string }> {
  const link = reader.links.belowHome(post.link);
  const request =
    link && isPagePath(link.split("?")[0]!) ? pageRequest(pageSourceOf(reader), link) : undefined;
  if (!request) return {};
  const response = await reader.spend(() => reader.source.api.transport.read({ ...request, lane: "read" }));
  // A front end that refuses may have been switched off. One that fails would leave the comment to be binned.
  if (response.status >= 500 || response.status === 429) throw notJsonError(response);
  return {
    form: commentFormOf(parsePage(post.link, response.body.toString()), post.id),
    cookie: cookieHeader(Object.fromEntries(cookiesSetBy(response).map(({ name, value }) => [name, value]))),
  };
}

/** The request that a browser would send from WordPress's own page. */
export async function commentRequest(
  reader: Reader,
  input: NewComment,
  post: Post | null,
): Promise<WordPressRequest & { boxes: CommentBox[] }> {
  const { profile } = reader;
  const { form = STOCK_FORM, cookie } =
    post && post.rest.comment_status !== "closed" ? await readForm(reader, post) : {};
  const body = new URLSearchParams(form.fields);
  for (const field of ["author", "email", "url", "comment"] as const)
    body.set(form.names[field], input[field] ?? "");
  for (const { name, value } of form.boxes) if (input.boxes?.includes(name)) body.append(name, value);
  body.set("comment_post_ID", String(input.postId));
  body.set("comment_parent", String(input.parent ?? 0));

  const times = form.fields.map(([, value]) =>
    /^\d{10}$/.test(value) ? Number(value) * 1000 : /^\d{13}$/.test(value) ? Number(value) : 0,
  );
  const wait = Math.max(
    0,
    ...times
      .filter((time) => Math.abs(Date.now() - time) < 60_000)
      .map((time) => time + LEAST_TYPING_TIME - Date.now()),
  );
  await sleep(Math.min(wait, LEAST_TYPING_TIME));

  const action = URL.parse(form.action ?? "", post?.link);
  const isOwn = form.action && action && isSameSite(action, new URL(profile.siteUrl));
  return {
    url: isOwn
      ? new URL(profile.core).origin + action.pathname + action.search
      : `${profile.core}/wp-comments-post.php`,
    body: String(body),
    boxes: form.boxes,
    headers: {
      ...reader.pageHeaders,
      "content-type": "application/x-www-form-urlencoded",
      // Some hosts turn away a comment that comes from no page of the site.
      referer: URL.parse(post?.link ?? "")?.href ?? `${profile.home}/`,
      ...((cookie || reader.identity) && {
        cookie: [reader.identity?.cookie, cookie].filter(Boolean).join("; "),
      }),
    },
  };
}
