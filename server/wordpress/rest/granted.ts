/** Reads that depend on what the request itself brings: a grant or a password. None of them enters a cache. */
import { PublicError } from "../../runtime/errors.ts";
import { plainText } from "../markup/html.ts";
import { typeNamed, type PostType } from "../site/profile.ts";
import { peekToken, verifyToken } from "../transport/tokens.ts";
import { apiUrl, refusal, type Params, type Reply } from "./api.ts";
import { loadPost, WHOLE } from "./posts.ts";
import type { Reader } from "./reader.ts";
import { asId, asJson, asList, asText, isEntity, isJson, toPost, type Post } from "./replies.ts";

export interface Grant {
  /** The one post that a token opens. Other credentials open what WordPress says. */
  postId?: number;
  postType?: string;
  headers: Record<string, string>;
}

const unauthorized = (message: string): PublicError => new PublicError(message, 401, "UNAUTHENTICATED");

/** Checks as much of a request's Authorization as we can. WordPress checks the rest. */
export function grantOf(
  { source, profile, identity, headers }: Reader,
  authorization: string | undefined,
): Grant {
  // WordPress decides what a member may open.
  if (!authorization && identity?.nonce) return { headers: headers! };
  if (!authorization) throw unauthorized("This needs an Authorization header that grants the post.");
  if (!/^[\x20-\x7e]+$/.test(authorization)) throw unauthorized("The authorization is not valid.");
  const token = /^Bearer\s+(.*)$/i.exec(authorization)?.[1];
  // WordPress.com's own tokens are bearer tokens too.
  if (token === undefined || (profile.api.style === "wpcom" && !peekToken(token)))
    return { headers: { authorization } };

  const key = source.config.previewAuthKey;
  const claims = key ? verifyToken(key, "preview", token) : peekToken(token);
  if (!asId(claims?.post_id)) throw unauthorized("The preview token is not valid.");
  const post = { postId: asId(claims!.post_id), postType: asText(claims!.post_type) };
  // Apache drops Authorization on the way to PHP, and a site behind a password needs that header for itself.
  if (profile.hasPlugin)
    return {
      ...post,
      headers: {
        authorization: (key && profile.api.needsCredentials && source.credentials) || authorization,
        "x-frontis-authorization": authorization,
      },
    };
  if (key && source.editorCredentials)
    return { ...post, headers: { authorization: source.editorCredentials } };
  throw unauthorized(
    "Previews need the Frontis plugin in WordPress, or FRONTITY_EDITOR_AUTH with FRONTITY_PREVIEW_AUTH_KEY.",
  );
}

function get(
  reader: Reader,
  route: string,
  params: Params,
  headers?: Record<string, string>,
): Promise<Reply> {
  reader.cacheability.restrict("private");
  return reader.spend(() =>
    reader.source.api.get(apiUrl(reader.profile.api, route, params), headers, { isFresh: true }),
  );
}

/** Reads something of one post under a grant. Null if there is no such post. */
async function getGranted(
  reader: Reader,
  grant: Grant,
  id: number,
  typeName: string | undefined,
  path: string,
  params: Params,
): Promise<Reply | null> {
  if (grant.postId && grant.postId !== id)
    throw new PublicError("This preview link is for another post.", 403, "FORBIDDEN");
  const named = typeNamed(reader.profile, typeName || (grant.postType ?? ""));
  const replies = await Promise.all(
    (named ? [named] : reader.profile.types).map((type) =>
      get(reader, `${type.route}/${id}${path}`, params, grant.headers),
    ),
  );
  const reply = replies.find(({ code }) => !code) ?? replies.find(({ status }) => status !== 404);
  if (!reply?.code) return reply ?? null;
  if (reply.status !== 401 && reply.status !== 403) throw refusal(reply);
  const words = reply.code.startsWith("frontis_")
    ? plainText(asText(asJson(reply.body).message))
    : "WordPress does not grant this post to this request.";
  throw new PublicError(words, reply.status, reply.status === 401 ? "UNAUTHENTICATED" : "FORBIDDEN");
}

/** Newest first. Null if there is no such post, or its type keeps none. */
export async function readRevisions(
  reader: Reader,
  grant: Grant,
  id: number,
  type: string | undefined,
  first: number,
): Promise<Post[] | null> {
  const saved = await getGranted(reader, grant, id, type, "/revisions", { per_page: first });
  // Where revisions are off, there are still autosaves.
  const reply = asList(saved?.body).length
    ? saved
    : ((await getGranted(reader, grant, id, type, "/autosaves", {})) ?? saved);
  const revisions = asList(reply?.body)
    .filter(isEntity)
    .map((one) => toPost(one, { fields: "whole" }));
  return (
    reply &&
    revisions
      .sort((a, b) => asText(b.rest.modified_gmt).localeCompare(asText(a.rest.modified_gmt)))
      .slice(0, first)
  );
}

/** A post in any status, as it is saved. Only the `edit` context proves the grant, and shows a protected post's text. */
export async function readGranted(
  reader: Reader,
  grant: Grant,
  id: number,
  type?: string,
): Promise<Post | null> {
  const reply = await getGranted(reader, grant, id, type, "", {
    context: "edit",
    _embed: "author,wp:term,wp:featuredmedia",
  });
  return (
    reply && { ...toPost(asJson(reply.body), { fields: "whole" }), isProtected: false, isUnlocked: true }
  );
}

/** A post with its newest text. An autosave of one's own draft overwrites the post, so a revision may be the older. */
export async function readPreview(
  reader: Reader,
  grant: Grant,
  id: number,
  type?: string,
): Promise<Post | null> {
  const [post, revisions] = await Promise.all([
    readGranted(reader, grant, id, type),
    readRevisions(reader, grant, id, type, 1),
  ]);
  const newest = revisions?.[0];
  if (!post || !newest) return post;
  const [revised, saved] = [newest, post].map(({ rest }) => asText(rest.modified_gmt)) as [string, string];
  // Times are in whole seconds. Within one, an autosave is the later: a save would have made a revision after it.
  const isNewer = revised > saved || (revised === saved && asText(newest.rest.slug).includes("autosave"));
  if (!isNewer) return post;
  // A revision has only the custom fields that are kept in revisions.
  const fields = ["meta", "acf"].flatMap((name) =>
    isJson(newest.rest[name]) ? [[name, { ...asJson(post.rest[name]), ...newest.rest[name] }]] : [],
  );
  const { title, content, excerpt } = newest;
  return { ...post, title, content, excerpt, rest: { ...post.rest, ...Object.fromEntries(fields) } };
}

/** The image that the classic editor has chosen and not saved yet. */
export async function readGrantedImage(reader: Reader, grant: Grant, id: number): Promise<Post | null> {
  const media = typeNamed(reader.profile, "attachment");
  const open = media && (await loadPost(reader, media, id, WHOLE));
  // Only the plugin can tell which hidden file a link may open. Under an editor's credentials, it would open any.
  if (open || !grant.headers["x-frontis-authorization"]) return open ?? null;
  const reply = await get(reader, `/wp/v2/media/${id}`, {}, grant.headers).catch(() => undefined);
  return isEntity(reply?.body) ? toPost(reply.body, { fields: "whole" }) : null;
}

/** `post` must have come from a public list. */
export async function unlockPost(
  reader: Reader,
  type: PostType,
  post: Post,
  password: string,
): Promise<Post> {
  const reply = await get(reader, `${type.route}/${post.id}`, { password }, reader.headers);
  if (reply.code === "rest_post_incorrect_password")
    throw new PublicError(plainText(asText(asJson(reply.body).message)), 403, "INCORRECT_PASSWORD");
  if (reply.code) throw refusal(reply);
  return { ...toPost(asJson(reply.body), { fields: "whole" }), embedded: post.embedded, isUnlocked: true };
}
