/** `post` and `posts`: from their arguments to a look-up or a query. */
import type { GraphQLResolveInfo } from "graphql";
import type { Context } from "../context/context.ts";
import type {
  AuthorEntitypostsArgs,
  PostListResolvers,
  QuerypostArgs,
  QuerypostsArgs,
  TermInput,
} from "../generated/resolvers.ts";
import { badInput } from "../runtime/errors.ts";
import { segmentsOf } from "../wordpress/discovery/shapes.ts";
import { readCursor, readPostPage } from "../wordpress/rest/cursors.ts";
import type { FieldQuery } from "../wordpress/rest/field-query.ts";
import { grantOf, readGranted, unlockPost } from "../wordpress/rest/granted.ts";
import { lineAbove } from "../wordpress/rest/loaders.ts";
import { postsOfOwner, type Owner } from "../wordpress/rest/nested-lists.ts";
import type { PostQuery, TermChoice } from "../wordpress/rest/post-plan.ts";
import type { PostPage } from "../wordpress/rest/post-query.ts";
import { findPost, INDEX, postsWithSlug, withFields, type Shape } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asId, asText, type Post } from "../wordpress/rest/replies.ts";
import { termsWithSlug } from "../wordpress/rest/terms.ts";
import { taxonomyNamed, typeNamed, type PostType } from "../wordpress/site/profile.ts";
import { plainSlug } from "../wordpress/site/tags.ts";
import {
  checkCount,
  checkDate,
  checkLength,
  checkNaming,
  checkNotNegative,
  checkWindow,
  languageArgument,
  taxonomyArgument,
  typeArgument,
} from "./arguments.ts";
import { embeddingShapeOf, shapeOf } from "./selection.ts";

/** A page's slug is unique only among its siblings. Its path settles that, and else the highest one is meant. */
async function postWithSlug(
  reader: Reader,
  types: PostType[],
  path: string,
  shape: Shape,
): Promise<Post | null> {
  const segments = segmentsOf(path);
  const found = await Promise.all(
    types.map((type) => postsWithSlug(reader, type, segments.at(-1) ?? "", withFields(shape, "parent"))),
  );
  const posts = found.flat().sort((a, b) => Math.sign(asId(a.rest.parent)) - Math.sign(asId(b.rest.parent)));
  if (segments.length < 2) return posts[0] ?? null;
  for (const post of posts) {
    const line = await lineAbove(post, (id) =>
      findPost(reader, id, withFields(INDEX, "slug", "parent"), ({ slug }) => slug === post.type),
    );
    if (
      [...line, post].map(({ rest }) => plainSlug(asText(rest.slug))).join("/") ===
      segments.map(plainSlug).join("/")
    )
      return post;
  }
  return null;
}

export async function queryPost(
  args: QuerypostArgs,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<Post | null> {
  const { type: typeName, password } = args;
  const naming = checkNaming(context, args, "post");
  checkLength(context, password, "The password");
  if (password) context.cacheability.restrict("private");
  const type = typeName ? await typeArgument(context, typeName) : undefined;
  const reader = await context.open();
  const shape = withFields(embeddingShapeOf(info), "content.protected");
  // A file often has the slug of its post.
  const named = type ? [type] : reader.profile.types.filter(({ slug }) => slug !== "attachment");
  const post = await ("id" in naming
    ? findPost(reader, naming.id, shape, (one) => !type || one.slug === type.slug)
    : postWithSlug(reader, named, naming.slug, shape));
  if (post)
    return password && post.isProtected
      ? unlockPost(reader, typeNamed(reader.profile, post.type)!, post, password)
      : post;

  context.cacheability.restrict("minor");
  const { authorization, previewLink } = context.visitor;
  if (!authorization && reader.identity?.nonce && "id" in naming)
    return readGranted(reader, grantOf(reader, undefined), naming.id, type?.slug).catch((error) =>
      error.status === 401 || error.status === 403 ? null : Promise.reject(error),
    );
  return authorization && !previewLink && "id" in naming
    ? readGranted(reader, grantOf(reader, authorization), naming.id, type?.slug)
    : null;
}

/** Each input gives the terms that it names: none if there is no such term. */
function termsArgument(
  context: Context,
  given: readonly TermInput[] | null | undefined,
  name: string,
): Promise<TermChoice[][]> {
  const inputs = (checkCount(context, given, name) ?? []).map((input) => ({
    input,
    naming: checkNaming(context, input, `Each of ${name}`),
  }));
  return Promise.all(
    inputs.map(async ({ input, naming }) => {
      const { slug } = await taxonomyArgument(context, input.taxonomy);
      const taxonomy = taxonomyNamed(context.reader.profile, slug)!;
      const ids =
        "id" in naming
          ? [naming.id]
          : (await termsWithSlug(context.reader, taxonomy, naming.slug)).map(({ id }) => id);
      return ids.filter((id) => id > 0).map((id) => ({ taxonomy, id }));
    }),
  );
}

const ORDERS = {
  DATE: "date",
  MODIFIED: "modified",
  TITLE: "title",
  MENU_ORDER: "menu_order",
  RELEVANCE: "relevance",
  IDS: "include",
} as const;

async function queryOf(args: QuerypostsArgs, context: Context): Promise<PostQuery> {
  checkLength(context, args.search, "The search");
  const search = args.search?.trim() ? args.search : undefined;
  const orderBy = args.orderBy ?? (search ? "RELEVANCE" : "DATE");
  if (orderBy === "RELEVANCE" && !search) throw badInput("orderBy: RELEVANCE needs a search.");
  if (orderBy === "IDS" && !args.ids) throw badInput("orderBy: IDS needs ids.");
  if (args.type && args.types) throw badInput("Give type or types, and not both.");
  if (args.types?.length === 0) throw badInput("types must name at least one post type.");
  const plain = {
    search,
    author: args.author ?? undefined,
    ids: checkCount(context, args.ids, "ids"),
    excludeIds: checkCount(context, args.excludeIds, "excludeIds"),
    after: checkDate(args.after, "after"),
    before: checkDate(args.before, "before"),
    modifiedAfter: checkDate(args.modifiedAfter, "modifiedAfter"),
    sticky: args.sticky ?? undefined,
    parent: checkNotNegative(args.parent, "parent"),
    orderBy: ORDERS[orderBy],
    // Ids have an order of their own. In a search, this orders the posts that fit equally well.
    order: args.order === "ASC" && orderBy !== "IDS" ? ("asc" as const) : ("desc" as const),
  };
  const names = new Set(checkCount(context, args.types, "types") ?? [args.type ?? "post"]);
  const [types, terms, term, excluded] = await Promise.all([
    Promise.all([...names].map((name) => typeArgument(context, name))),
    termsArgument(context, args.terms, "terms"),
    termsArgument(context, args.term && [args.term], "term"),
    termsArgument(context, args.excludeTerms, "excludeTerms"),
  ]);
  return {
    ...plain,
    types,
    termGroups: [...(args.match === "ANY" && terms.length ? [terms.flat()] : terms), ...term],
    excludeTerms: excluded.flat(),
    language: args.language ? languageArgument(context.reader, args.language) : undefined,
  };
}

export async function queryPosts(
  args: QuerypostsArgs,
  context: Context,
  info: GraphQLResolveInfo,
  fields?: FieldQuery,
): Promise<PostPage> {
  const window = {
    ...checkWindow(context, args.page, args.perPage ?? 10),
    offset: checkNotNegative(args.offset, "offset"),
  };
  checkLength(context, args.cursor, "The cursor");
  if (args.cursor && (window.page > 1 || window.offset))
    throw badInput("A cursor says where the list goes on. Leave out page and offset.");
  if (fields?.sort && args.orderBy) throw badInput("Give orderBy or orderByField, and not both.");
  const query = { ...(await queryOf(args, context)), fields };
  if (query.search) context.cacheability.restrict("minor");
  return readPostPage(
    context.reader,
    query,
    window,
    shapeOf(info, "items"),
    args.cursor ? readCursor(args.cursor, query) : undefined,
  );
}

export const postListFields: PostListResolvers = {
  total: (page) => page.count(),
  totalPages: async (page) => Math.ceil((await page.count()) / page.perPage),
  nextCursor: (page) => page.cursorAfter(),
};

/** The `posts` of a term or an author. */
export async function ownedPosts(
  owner: Owner,
  usual: PostType[],
  { type, page, perPage }: AuthorEntitypostsArgs,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<PostPage> {
  const window = checkWindow(context, page, perPage ?? 10);
  return postsOfOwner(
    context.reader,
    type ? [await typeArgument(context, type)] : usual,
    owner,
    window,
    shapeOf(info, "items"),
  );
}
