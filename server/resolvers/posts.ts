import type { GraphQLResolveInfo } from "graphql";
import type { Context } from "../context/context.ts";
import type { PostTypeEntityResolvers, Resolvers } from "../generated/resolvers.ts";
import { plainText } from "../wordpress/markup/html.ts";
import { rewriteHtml } from "../wordpress/markup/rewrite.ts";
import { orFromPage } from "../wordpress/page/featured-image.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import { translationsOf } from "../wordpress/page/translations.ts";
import { loadAuthor } from "../wordpress/rest/authors.ts";
import { blocksOf, contentFor } from "../wordpress/rest/content.ts";
import { lineAbove } from "../wordpress/rest/loaders.ts";
import { neighbourOf } from "../wordpress/rest/nested-lists.ts";
import { languageOfPost } from "../wordpress/rest/post-languages.ts";
import { childPosts, findPost, loadPost, withFields, type Shape } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asId, asText, type Comment, type Post } from "../wordpress/rest/replies.ts";
import { termsOf } from "../wordpress/rest/terms.ts";
import { isOpenThread, loadThread, toThread } from "../wordpress/rest/threads.ts";
import { can } from "../wordpress/site/identity.ts";
import { typeNamed } from "../wordpress/site/profile.ts";
import { withOffsetFrom } from "../wordpress/site/times.ts";
import { loading, ownField, postTypename, postWith } from "./post-fields.ts";
import { postListFields, queryPost, queryPosts } from "./post-queries.ts";
import { shapeOf, termFormOf, wantsWhole } from "./selection.ts";
import { headOfPost } from "../head/head-of-route.ts";
import { seoOf } from "../head/seo.ts";

function restField(post: Post, name: string): unknown {
  if (name === "title") return { rendered: post.title };
  return name === "content" || name === "excerpt"
    ? { rendered: post[name], protected: post.isProtected }
    : ownField(post.rest, name);
}

function parentOf(reader: Reader, post: Post, id: number, shape: Shape): Promise<Post | null> | null {
  // A file's parent may be of any type.
  return id
    ? findPost(reader, id, shape, ({ slug }) => (slug === post.type) !== (post.type === "attachment"))
    : null;
}

function neighbour(side: "before" | "after") {
  return (
    { type, date }: Post,
    _: unknown,
    { reader }: Context,
    info: GraphQLResolveInfo,
  ): Promise<Post | null> => neighbourOf(reader, typeNamed(reader.profile, type)!, date, side, shapeOf(info));
}

/** The comments that came with a post, if they did. */
export const commentsIn = (post: Post): Comment[] | undefined =>
  isOpenThread(post) ? post.embedded.comments : [];

/** Types inherit these from the interface. */
const postFields = loading<PostTypeEntityResolvers>({
  __resolveType: ({ type }, { site }) => postTypename(type, site) as "PostEntity",
  link: ({ link }, _, { reader }) => reader.links.path(link),
  slug: ({ rest }) => asText(rest.slug),
  title: ({ title }) => title,
  plainTitle: ({ title }) => plainText(title),
  content: (post, _, { reader }) => contentFor(reader, post),
  blocks: (post, _, { reader }) => blocksOf(reader, post),
  excerpt: ({ excerpt = "", link }, _, { reader }) => rewriteHtml(reader.links, excerpt, link),
  plainExcerpt: ({ excerpt = "" }) => plainText(excerpt.replace(/<a [^>]*more-link.*?<\/a>/gs, "")),
  modified: ({ rest }) => asText(rest.modified),
  publishedAt: ({ date, rest }) => withOffsetFrom(date, asText(rest.date_gmt)),
  modifiedAt: ({ rest }) => withOffsetFrom(asText(rest.modified), asText(rest.modified_gmt)),
  isProtected: ({ isProtected }) => isProtected,
  editUrl({ id, type, rest }, _, { reader: { identity, profile } }) {
    const kind = type === "page" ? "pages" : "posts";
    const isOwn =
      rest.author === identity?.user?.id &&
      can(identity, rest.status === "publish" ? `edit_published_${kind}` : `edit_${kind}`);
    return id > 0 && (isOwn || can(identity, `edit_others_${kind}`))
      ? `${profile.siteUrl}/wp-admin/post.php?post=${id}&action=edit`
      : null;
  },
  isSticky: ({ rest }) => rest.sticky === true,
  commentsOpen: ({ rest }) => rest.comment_status === "open",
  menuOrder: ({ rest }) => Number(rest.menu_order) || 0,
  template: ({ rest }) => asText(rest.template),
  author: ({ rest, embedded }, _, { reader }, info) =>
    embedded.author === undefined
      ? loadAuthor(reader, asId(rest.author), wantsWhole(info)).catch(reader.doWithout)
      : embedded.author,
  featuredMedia(post, _, { reader }, info) {
    const { rest, embedded } = post;
    const type =
      embedded.media === undefined && asId(rest.featured_media) && typeNamed(reader.profile, "attachment");
    return type
      ? loadPost(reader, type, asId(rest.featured_media), shapeOf(info)).then(
          (found) => orFromPage(reader, post, found),
          reader.doWithout,
        )
      : orFromPage(reader, post, embedded.media ?? null);
  },
  terms: (post, _, { reader }, info) => termsOf(reader, post, termFormOf(info)),
  parent: (post, _, { reader }, info) =>
    parentOf(reader, post, asId(post.rest.parent ?? post.rest.post), shapeOf(info)),
  ancestors: (post, _, { reader }, info) =>
    lineAbove(post, async (id) => parentOf(reader, post, id, withFields(shapeOf(info), "parent"))),
  children({ id, type: name }, _, { reader }, info) {
    const type = typeNamed(reader.profile, name);
    return type?.hierarchical ? childPosts(reader, type, id, shapeOf(info)) : [];
  },
  previousPost: neighbour("before"),
  nextPost: neighbour("after"),
  language: async (post, _, { reader }) => (await languageOfPost(reader, post)).tag,
  async translations({ link }, _, { reader }) {
    const { profile, links } = reader;
    const path = profile.languages.length > 1 && links.belowHome(link);
    return path
      ? translationsOf(profile, links, (await readPage(reader, path).catch(reader.doWithout)) ?? undefined)
      : [];
  },
  seo: async (post, _, { reader }) => seoOf(await headOfPost(reader, await postWith(reader, post, "whole"))),
  comments(post, _, { reader }) {
    const known = commentsIn(post);
    return known ? toThread(post.id, known) : loadThread(reader, post.id).catch(reader.doWithout);
  },
  field: (post, { name }) => restField(post, name),
});

export const posts: Resolvers = {
  Query: {
    post: (_, args, context, info) => queryPost(args, context, info),
    posts: (_, args, context, info) => queryPosts(args, context, info),
  },
  PostList: postListFields,
  PostTypeEntity: postFields,
};
