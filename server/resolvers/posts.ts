import type { Context } from "../graphql/context.ts";
import type { PostTypeEntityResolvers, Resolvers } from "../generated/resolvers.ts";
import { loadAuthor } from "../wordpress/rest/authors.ts";
import { isOpenThread, loadThread, toThread } from "../wordpress/rest/threads.ts";
import { typeNamed } from "../wordpress/discovery/profile.ts";
import { listOneType, listTypes, searchFilter, termFilter } from "../wordpress/rest/listings.ts";
import { findPost, loadPost, WHOLE } from "../wordpress/rest/posts.ts";
import { grantOf, readGranted, unlockPost } from "../wordpress/rest/granted.ts";
import { asId, asText, type Json, type Post } from "../wordpress/rest/replies.ts";
import { termsOf } from "../wordpress/rest/terms.ts";
import { checkLength, checkWindow, taxonomyArgument, typeArgument } from "./arguments.ts";
import { shapeOf } from "./selection.ts";

/** Reads from the post as it is, or from its whole reply if that is needed and was not asked for. */
function whole<Value>(
  post: Post,
  { reader }: Context,
  isEnough: boolean,
  read: (post: Post) => Value,
): Value | Promise<Value> {
  const type = !isEnough && !post.isWhole && typeNamed(reader.profile, post.type);
  return type ? loadPost(reader, type, post.id, WHOLE).then((loaded) => read(loaded ?? post)) : read(post);
}

export const ownField = (rest: Json, name: string): unknown =>
  Object.hasOwn(rest, name) ? rest[name] : null;

function restField(post: Post, name: string): unknown {
  if (name === "title") return { rendered: post.title };
  return name === "content" || name === "excerpt"
    ? { rendered: post[name], protected: post.isProtected }
    : ownField(post.rest, name);
}

/** Types inherit these from the interface. */
const postFields: PostTypeEntityResolvers = {
  __resolveType: (post) => `${postTypename(post)}Entity`,
  link: ({ link }, _, { reader }) => reader.links.path(link),
  slug: ({ rest }) => asText(rest.slug),
  content: (post, _, context) =>
    whole(post, context, post.content !== undefined, ({ content = "" }) =>
      context.reader.links.rewrite(content),
    ),
  excerpt: ({ excerpt = "" }, _, { reader }) => reader.links.rewrite(excerpt),
  modified: (post, _, context) =>
    whole(post, context, "modified" in post.rest, ({ rest }) => asText(rest.modified)),
  isSticky: ({ rest }) => rest.sticky === true,
  commentsOpen: ({ rest }) => rest.comment_status === "open",
  author: ({ rest, embedded }, _, { reader }) =>
    embedded.author === undefined
      ? loadAuthor(reader, asId(rest.author)).catch(reader.doWithout)
      : embedded.author,
  featuredMedia({ rest, embedded }, _, { reader }) {
    const type =
      embedded.media === undefined && asId(rest.featured_media) && typeNamed(reader.profile, "attachment");
    return type
      ? loadPost(reader, type, asId(rest.featured_media), WHOLE).catch(reader.doWithout)
      : (embedded.media ?? null);
  },
  terms: (post, _, { reader }) => termsOf(reader, post),
  comments(post, _, { reader }) {
    const known = isOpenThread(post) ? post.embedded.comments : [];
    return known ? toThread(post.id, known) : loadThread(reader, post.id).catch(reader.doWithout);
  },
  field: (post, { name }, context) => whole(post, context, false, (loaded) => restField(loaded, name)),
};

export const postTypename = ({ type }: Post): "Post" | "Page" | "Attachment" | "CustomPost" =>
  type === "post" ? "Post" : type === "page" ? "Page" : type === "attachment" ? "Attachment" : "CustomPost";

export const posts: Resolvers = {
  Query: {
    async post(_, { id, type: typeName, password }, context, info) {
      checkLength(context, password, "The password");
      context.usage.isPrivate ||= Boolean(password);
      const type = typeName ? await typeArgument(context, typeName) : undefined;
      const reader = await context.open();
      const post = await findPost(reader, id, shapeOf(info), (one) => !type || one.slug === type.slug);
      if (post)
        return password && post.isProtected
          ? unlockPost(reader, typeNamed(reader.profile, post.type)!, post, password)
          : post;
      context.usage.isMinor = true;
      const { authorization, previewLink } = context.request;
      return authorization && !previewLink
        ? readGranted(reader, grantOf(reader, authorization), id, type?.slug)
        : null;
    },

    async posts(_, { type: typeName, search, page, perPage, author, term }, context, info) {
      const window = checkWindow(context, page, perPage ?? 10);
      checkLength(context, search, "The search");
      context.usage.isMinor ||= Boolean(search);
      const type = await typeArgument(context, typeName ?? "post");
      const taxonomy = term && (await taxonomyArgument(context, term.taxonomy));
      // WordPress ignores a filter that the type does not have, and would list everything.
      if (taxonomy && !type.taxonomies.includes(taxonomy.slug)) return { items: [], total: 0, totalPages: 0 };
      const filter = {
        ...searchFilter(search ?? undefined),
        author: author ?? undefined,
        ...(taxonomy && termFilter(taxonomy, term.id)),
      };
      // With the limit raised, a page can be larger than any that WordPress gives.
      const list =
        window.perPage > 100
          ? listTypes(context.reader, [type], filter, window, shapeOf(info, "items"))
          : listOneType(context.reader, type, filter, window, shapeOf(info, "items"));
      const { items, total } = await list;
      return { items, total, totalPages: Math.ceil(total / window.perPage) };
    },
  },
  PostTypeEntity: postFields,
};
