/** What a member writes. WordPress decides whether they may. */
import type { Context } from "../context/context.ts";
import type { MutationResolvers, PostInput, VisitorError } from "../generated/resolvers.ts";
import { plainText } from "../wordpress/markup/html.ts";
import { grantOf, readGranted } from "../wordpress/rest/granted.ts";
import { asId, asJson, asText, toPost, type Json, type Post } from "../wordpress/rest/replies.ts";
import { typeNamed, type PostType } from "../wordpress/site/profile.ts";
import { tagsOfChanges } from "../wordpress/site/tags.ts";
import { sendAsVisitor, type VisitorRequest } from "../wordpress/writes/as-visitor.ts";
import { typeArgument } from "./arguments.ts";
import { viewerOf } from "./viewer.ts";

interface Result {
  post?: Post;
  error?: VisitorError;
}

const SIGNED_OUT = { error: { code: "UNAUTHENTICATED", message: "Sign in first." } };

async function send(
  context: Context,
  route: string,
  request: VisitorRequest,
): Promise<{ body?: Json; error?: VisitorError }> {
  if (!context.identity?.nonce) return SIGNED_OUT;
  const { code, body } = await sendAsVisitor(await context.open(), context.visitor.sender, route, {
    method: "POST",
    ...request,
  });
  context.readAfresh();
  return code
    ? { error: { code, message: plainText(asText(asJson(body).message)) } }
    : { body: asJson(body) };
}

/** `before` is the post as it was. Only a post that visitors saw or now see changes their pages. */
async function write(
  context: Context,
  route: string,
  request: VisitorRequest,
  before?: Post,
): Promise<Result> {
  const { body, error } = await send(context, route, request);
  if (!body) return { error };
  const after = body.deleted ? undefined : { ...toPost(body, { fields: "whole" }), isUnlocked: true };
  const shown = [before, after].filter(
    (post): post is Post => post?.rest.status === "publish" || post?.rest.status === "inherit",
  );
  const changes = shown.map(({ id, type, rest }) => ({
    post: id,
    type,
    moved: { authors: [asId(rest.author)], slugs: [asText(rest.slug)] },
  }));
  await context.services.cache.purge(tagsOfChanges(changes));
  return { post: request.method === "DELETE" ? undefined : after };
}

const bodyOf = ({ type: _, fields, status, featuredMedia, ...texts }: PostInput): Json => ({
  ...asJson(fields),
  ...Object.fromEntries(
    Object.entries({ ...texts, status: status?.toLowerCase(), featured_media: featuredMedia }).filter(
      ([, value]) => (value ?? null) !== null,
    ),
  ),
});

async function change(context: Context, id: number, request: VisitorRequest): Promise<Result> {
  if (!context.identity?.nonce) return SIGNED_OUT;
  const reader = await context.open();
  try {
    const before = await readGranted(reader, grantOf(reader, undefined), id);
    const type: PostType | undefined = before ? typeNamed(reader.profile, before.type) : undefined;
    return type
      ? await write(context, `${type.route}/${id}`, request, before!)
      : { error: { code: "rest_post_invalid_id", message: "There is no such post." } };
  } catch (error) {
    if (![401, 403].includes(Object(error).status)) throw error;
    return {
      error: {
        code: request.method === "DELETE" ? "rest_cannot_delete" : "rest_cannot_edit",
        message: "You are not allowed to change this post.",
      },
    };
  }
}

export const memberWrites: MutationResolvers = {
  createPost: async (_, { input }, context) =>
    write(context, (await typeArgument(context, input.type ?? "post")).route, { body: bodyOf(input) }),
  updatePost: (_, { id, input }, context) => change(context, id, { body: bodyOf(input) }),
  deletePost: (_, { id, force }, context) =>
    change(context, id, { method: "DELETE", params: force ? { force: "true" } : {} }),
  async uploadFile(_, { file, title, altText }, context) {
    const name = ((file as File).name ?? "file").replace(/[^\p{L}\p{N}._-]+/gu, "-");
    return write(context, "/wp/v2/media", {
      body: Buffer.from(await file.arrayBuffer()),
      params: { ...(title && { title }), ...(altText && { alt_text: altText }) },
      headers: {
        "content-type": file.type || "application/octet-stream",
        "content-disposition": `attachment; filename="${Buffer.from(name).toString("latin1")}"`,
      },
    });
  },
  async updateProfile(_, { input }, context) {
    const { body, error } = await send(context, "/wp/v2/users/me", {
      body: Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null)),
    });
    if (body) await context.services.cache.purge(tagsOfChanges([{ user: asId(body.id) }]));
    return { viewer: viewerOf(body), error };
  },
};
