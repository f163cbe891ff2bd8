import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { SiteView } from '../wordpress/site/languages.ts';
import type { Language as SiteLanguage, PostType, Taxonomy } from '../wordpress/site/profile.ts';
import type { PostPage } from '../wordpress/rest/post-query.ts';
import type { Post, Term, Author, Comment } from '../wordpress/rest/replies.ts';
import type { Thread } from '../wordpress/rest/threads.ts';
import type { Route, SingleRoute, ArchiveRoute, CommentsRoute, RedirectionRoute, ErrorRoute } from '../routing/route-kinds.ts';
import type { Context } from '../context/context.ts';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** A list of `{ type, id, children }`, newest first at every level. */
  CommentTree: { input: unknown; output: unknown; }
  /** A list of `{ tag, attributes, text }`. */
  HeadTags: { input: unknown; output: unknown; }
  /** Any JSON value. */
  JSON: { input: unknown; output: unknown; }
  /** A user as the REST API gives it. */
  RestAuthor: { input: unknown; output: unknown; }
  /** A comment as the REST API gives it. */
  RestComment: { input: unknown; output: unknown; }
  /** A post as the REST API gives it. */
  RestPost: { input: unknown; output: unknown; }
  /** A term as the REST API gives it. */
  RestTerm: { input: unknown; output: unknown; }
  /** A file, sent as the GraphQL multipart request spec says. */
  Upload: { input: Blob; output: Blob; }
};

/** The link of a list of posts. */
export type ArchiveData = {
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** The link of a file's own page. */
export type AttachmentData = Data & PostTypeData & {
  __typename?: 'AttachmentData';
  /** The item. */
  entity: PostTypeEntity;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The item's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether this is an editor's unpublished text. */
  isPreview: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** What else `pageContent` needs to look and behave as in WordPress. */
  looks: ContentLooks;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** This page of the content, as the HTML that `stylesheets` fit. It is the whole content unless `<!--nextpage-->` splits it. */
  pageContent: Scalars['String']['output'];
  /** The paths of the pages into which the content is split; empty if it is not. */
  pageLinks: Array<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Paths on this site of the styles that `pageContent` needs. They apply only inside `looks.wrappers`. */
  stylesheets: Array<Scalars['String']['output']>;
  /**
   * One page of the comments, 50 top-level ones to a page. The link chooses it: `?comments=2`, or `?comment=<id>` for the
   * page that has that comment. Null if they cannot be read.
   */
  thread?: Maybe<CommentList>;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** A file in the media library. Its content is its description, and its excerpt its caption. */
export type AttachmentEntity = Entity & PostTypeEntity & {
  __typename?: 'AttachmentEntity';
  /** The text alternative, as plain text. */
  altText: Scalars['String']['output'];
  /** The posts above it, from the top. */
  ancestors: Array<PostTypeEntity>;
  /** The author, if WordPress shows them. */
  author?: Maybe<AuthorEntity>;
  /** The blocks that WordPress rendered. Flat, with each parent before its children. */
  blocks: Array<Block>;
  /** The posts just below it, by menu order and then by title. */
  children: Array<PostTypeEntity>;
  /** Its approved comments. Null if they cannot be read. */
  comments?: Maybe<CommentList>;
  /** Whether WordPress reports that it takes comments. */
  commentsOpen: Scalars['Boolean']['output'];
  /** The whole content, as HTML. Empty while a password protects it. */
  content: Scalars['String']['output'];
  /** When it was published, in the site's time zone and without a suffix. */
  date: Scalars['String']['output'];
  /** The address of its editor in WordPress, for a member who may edit it. */
  editUrl?: Maybe<Scalars['String']['output']>;
  /** The excerpt, as HTML. */
  excerpt: Scalars['String']['output'];
  /** The featured image, if there is one and it is public. */
  featuredMedia?: Maybe<AttachmentEntity>;
  /** Any other field of the REST reply, such as `acf`, `meta` or `yoast_head_json`. */
  field?: Maybe<Scalars['JSON']['output']>;
  /** An image's height in pixels. */
  height?: Maybe<Scalars['Int']['output']>;
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** Whether a password protects the content. */
  isProtected: Scalars['Boolean']['output'];
  /** Whether it is stuck to the top of the blog. */
  isSticky: Scalars['Boolean']['output'];
  /** Its language as a BCP 47 tag. */
  language: Scalars['String']['output'];
  /** The path on this site. */
  link: Scalars['String']['output'];
  /** The order that an editor gave it. */
  menuOrder: Scalars['Int']['output'];
  /** The file's media type, such as `image/jpeg`. */
  mimeType: Scalars['String']['output'];
  /** When it was last changed, in the site's time zone and without a suffix. */
  modified: Scalars['String']['output'];
  /** When it was last changed, in the same form. */
  modifiedAt: Scalars['String']['output'];
  /** The one just after it. */
  nextPost?: Maybe<PostTypeEntity>;
  /** The post above it, or the one that a file belongs to. */
  parent?: Maybe<PostTypeEntity>;
  /** The excerpt, as plain text. */
  plainExcerpt: Scalars['String']['output'];
  /** The title, as plain text. */
  plainTitle: Scalars['String']['output'];
  /** The post of its type that was published just before it. */
  previousPost?: Maybe<PostTypeEntity>;
  /** When it was published: ISO 8601, with the site's offset on that day. */
  publishedAt: Scalars['String']['output'];
  /** The REST reply without the title, content and excerpt. */
  rest: Scalars['RestPost']['output'];
  /** What its page tells search engines. With an SEO plugin that the REST API does not show, each post's page is read. */
  seo: Seo;
  /** An image at one of the site's sizes, or whole if it has no such size. Null for other files. */
  size?: Maybe<MediaSize>;
  /** The name in the link. A draft's may be empty. */
  slug: Scalars['String']['output'];
  /** The address of the file. */
  sourceUrl: Scalars['String']['output'];
  /** The sizes with the image's own proportions, as a `srcset` attribute. */
  srcSet?: Maybe<Scalars['String']['output']>;
  /** Its template; empty for the default one. */
  template: Scalars['String']['output'];
  /** Its terms, of every public taxonomy. */
  terms: Array<TermEntity>;
  /** The title, as HTML. */
  title: Scalars['String']['output'];
  /** The same post in the site's other languages. Each post's are read from its page. */
  translations: Array<Translation>;
  /** The post type, such as `post` or `page`. */
  type: Scalars['String']['output'];
  /** An image's width in pixels. */
  width?: Maybe<Scalars['Int']['output']>;
};


/** A file in the media library. Its content is its description, and its excerpt its caption. */
export type AttachmentEntityfieldArgs = {
  name: Scalars['String']['input'];
};


/** A file in the media library. Its content is its description, and its excerpt its caption. */
export type AttachmentEntitysizeArgs = {
  name: Scalars['String']['input'];
};

/** An author's archive. */
export type AuthorData = ArchiveData & Data & {
  __typename?: 'AuthorData';
  /** The author, if WordPress shows them. */
  author?: Maybe<AuthorEntity>;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The author's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** Someone who has published. */
export type AuthorEntity = Entity & {
  __typename?: 'AuthorEntity';
  /** The address of their largest avatar. */
  avatarUrl?: Maybe<Scalars['String']['output']>;
  /** Their biography, as HTML. */
  description: Scalars['String']['output'];
  /** Any other field of the REST reply, such as `acf`, `meta` or `yoast_head_json`. */
  field?: Maybe<Scalars['JSON']['output']>;
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** The path of their archive. */
  link: Scalars['String']['output'];
  /** The display name, as HTML. */
  name: Scalars['String']['output'];
  /** Their posts, newest first. */
  posts: PostList;
  /** The REST reply. */
  rest: Scalars['RestAuthor']['output'];
  /** The name in the link. */
  slug: Scalars['String']['output'];
};


/** Someone who has published. */
export type AuthorEntityfieldArgs = {
  name: Scalars['String']['input'];
};


/** Someone who has published. */
export type AuthorEntitypostsArgs = {
  page?: InputMaybe<Scalars['Int']['input']>;
  perPage?: InputMaybe<Scalars['Int']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
};

/** One page of authors. */
export type AuthorList = {
  __typename?: 'AuthorList';
  /** The authors on this page. */
  items: Array<AuthorEntity>;
  /** Authors on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
};

/** A block of a post's content. */
export type Block = {
  __typename?: 'Block';
  /** What the editor set. Without the plugin, only what the HTML gives away. */
  attributes: Scalars['JSON']['output'];
  /** 0 at the top level. A block belongs to the nearest earlier one with a smaller depth. */
  depth: Scalars['Int']['output'];
  /** The block as a visitor gets it, with the blocks inside it. */
  html: Scalars['String']['output'];
  /** Such as `core/paragraph`. Without the plugin it is read off the block's classes. */
  name: Scalars['String']['output'];
};

/** A category's archive. */
export type CategoryData = ArchiveData & Data & TermData & {
  __typename?: 'CategoryData';
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The term's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The taxonomy, such as `category`. Tags are `post_tag`. */
  taxonomy: Scalars['String']['output'];
  /** The term. */
  term: TermEntity;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** A box that a plugin adds to the comment form. */
export type CommentBox = {
  __typename?: 'CommentBox';
  /** Whether the form marks it as required. */
  isRequired: Scalars['Boolean']['output'];
  /** Its label, as HTML. */
  label: Scalars['String']['output'];
  /** Its name, for `boxes` of a comment. */
  name: Scalars['String']['output'];
};

/** An approved comment, or a member's own that awaits moderation. */
export type CommentEntity = Entity & {
  __typename?: 'CommentEntity';
  /** The commenter's name, as HTML. */
  authorName: Scalars['String']['output'];
  /** The commenter's web address. Only `http` and `https` are given. */
  authorUrl?: Maybe<Scalars['String']['output']>;
  /** The address of the commenter's largest avatar, if the site shows avatars. */
  avatarUrl?: Maybe<Scalars['String']['output']>;
  /** The text, as HTML that WordPress has filtered. */
  content: Scalars['String']['output'];
  /** When it was written, in the site's time zone and without a suffix. */
  date: Scalars['String']['output'];
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** Whether it awaits moderation. Only its writer, signed in, is given such a comment. */
  isHeld: Scalars['Boolean']['output'];
  /** The path of the comment on this site. */
  link: Scalars['String']['output'];
  /** The id of the comment that it answers; 0 at the top level, and when that one is not public. */
  parent: Scalars['Int']['output'];
  /** The post that it is on. */
  post?: Maybe<PostTypeEntity>;
  /** The same in ISO 8601, with the site's offset on that day. */
  publishedAt: Scalars['String']['output'];
  /** The REST reply without the content. */
  rest: Scalars['RestComment']['output'];
};

/** A visitor's comment. */
export type CommentInput = {
  /** Whether the visitor writes as a member. If their session has ended, it is rejected as `signed_out`. */
  asMember?: InputMaybe<Scalars['Boolean']['input']>;
  /** The visitor's name. */
  author: Scalars['String']['input'];
  /** The names of the `commentBoxes` that the visitor has ticked. */
  boxes?: InputMaybe<Array<Scalars['String']['input']>>;
  /** The text. */
  comment: Scalars['String']['input'];
  /** The visitor's e-mail address, which is never shown. */
  email: Scalars['String']['input'];
  /** The id of the comment that it answers. */
  parent?: InputMaybe<Scalars['Int']['input']>;
  /** The post's id. */
  postId: Scalars['Int']['input'];
  /** The visitor's web address. */
  url?: InputMaybe<Scalars['String']['input']>;
};

/** The approved comments on one post. */
export type CommentList = {
  __typename?: 'CommentList';
  /** The comments, flat and newest first. */
  items: Array<CommentEntity>;
  /** Which page this is; null for a whole thread. */
  page?: Maybe<Scalars['Int']['output']>;
  /** The post's id. */
  postId: Scalars['Int']['output'];
  /** The number of comments, replies included, on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
};

/** WordPress's answer to a comment. */
export type CommentResult = {
  __typename?: 'CommentResult';
  /** Of one that was rejected: the boxes that this post's form has. */
  boxes?: Maybe<Array<CommentBox>>;
  /** Why it was rejected, the same in every language, such as `comment_duplicate`. */
  errorCode?: Maybe<Scalars['String']['output']>;
  /** WordPress's own words for that, as plain text. */
  errorMessage?: Maybe<Scalars['String']['output']>;
  /** The HTTP status that fits the rejection. */
  errorStatus?: Maybe<Scalars['Int']['output']>;
  /** Its id, if it was stored. */
  id?: Maybe<Scalars['Int']['output']>;
  /** Of a comment that is held: a sealed text, for `isStillHeld`. */
  receipt?: Maybe<Scalars['String']['output']>;
  /** What became of it. */
  status: CommentStatus;
};

/** What became of a comment. */
export type CommentStatus =
  /** It is public. */
  | 'APPROVED'
  /** WordPress stored it, and does not show it yet. */
  | 'ON_HOLD'
  /** WordPress did not store it. */
  | 'REJECTED';

/** What is at the link `@comments/<post id>`. */
export type CommentsData = Data & {
  __typename?: 'CommentsData';
  /** The comments. */
  comments: CommentList;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The comments' ids, as a tree. */
  items: Scalars['CommentTree']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The post's id. */
  postId: Scalars['Int']['output'];
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The number of comments. */
  total: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** What a post's content needs around it. */
export type ContentLooks = {
  __typename?: 'ContentLooks';
  /** The styles of a preview, which has no `stylesheets`. */
  css?: Maybe<Scalars['String']['output']>;
  /** The same for the end of the body. */
  endHtml: Scalars['String']['output'];
  /** SVG with the filters that the content's styles refer to, such as an image's duotone. It goes anywhere in the page. */
  filters: Scalars['String']['output'];
  /** Whether WordPress's page shows the post's title above it. A landing page often does not. */
  hasTitle: Scalars['Boolean']['output'];
  /** HTML for the document's head, with WordPress's scripts if the content needs them. */
  headHtml: Scalars['String']['output'];
  /** Whether a block theme or a page builder lays the content out. It then wants the window's width, and no other styles. */
  isLaidOut: Scalars['Boolean']['output'];
  /** Whether those scripts may change any of the content, so that nothing else may. */
  isStatic: Scalars['Boolean']['output'];
  /** One `<div>` inside the other, outermost first. They stand for the elements around the content in WordPress's page. */
  wrappers: Array<ContentWrapper>;
};

/** An element around the content. */
export type ContentWrapper = {
  __typename?: 'ContentWrapper';
  /** Its `class` attribute. */
  className: Scalars['String']['output'];
  /** Its `style` attribute. */
  style: Scalars['String']['output'];
};

/** The archive of a custom type. */
export type CustomArchiveData = ArchiveData & Data & PostTypeArchiveData & {
  __typename?: 'CustomArchiveData';
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The post type's definition. */
  postType: TypeEntity;
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** What a custom field's switch must be. */
export type CustomBooleanWhere = {
  /** This. */
  eq?: InputMaybe<Scalars['Boolean']['input']>;
};

/** What a custom field's date must be: ISO 8601, `today` or `now`. A date with no time stands for its whole day. */
export type CustomDateWhere = {
  /** This. */
  eq?: InputMaybe<Scalars['String']['input']>;
  /** After this. */
  gt?: InputMaybe<Scalars['String']['input']>;
  /** This or later. */
  gte?: InputMaybe<Scalars['String']['input']>;
  /** Whether it has no value. */
  isEmpty?: InputMaybe<Scalars['Boolean']['input']>;
  /** Before this. */
  lt?: InputMaybe<Scalars['String']['input']>;
  /** This or earlier. */
  lte?: InputMaybe<Scalars['String']['input']>;
};

/** What a custom field's number must be. */
export type CustomNumberWhere = {
  /** This. */
  eq?: InputMaybe<Scalars['Float']['input']>;
  /** More than this. */
  gt?: InputMaybe<Scalars['Float']['input']>;
  /** At least this. */
  gte?: InputMaybe<Scalars['Float']['input']>;
  /** Whether it has no value. */
  isEmpty?: InputMaybe<Scalars['Boolean']['input']>;
  /** Less than this. */
  lt?: InputMaybe<Scalars['Float']['input']>;
  /** At most this. */
  lte?: InputMaybe<Scalars['Float']['input']>;
};

/** The link of an item of a custom type. */
export type CustomPostData = Data & PostTypeData & {
  __typename?: 'CustomPostData';
  /** The item. */
  entity: PostTypeEntity;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The item's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether this is an editor's unpublished text. */
  isPreview: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** What else `pageContent` needs to look and behave as in WordPress. */
  looks: ContentLooks;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** This page of the content, as the HTML that `stylesheets` fit. It is the whole content unless `<!--nextpage-->` splits it. */
  pageContent: Scalars['String']['output'];
  /** The paths of the pages into which the content is split; empty if it is not. */
  pageLinks: Array<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Paths on this site of the styles that `pageContent` needs. They apply only inside `looks.wrappers`. */
  stylesheets: Array<Scalars['String']['output']>;
  /**
   * One page of the comments, 50 top-level ones to a page. The link chooses it: `?comments=2`, or `?comment=<id>` for the
   * page that has that comment. Null if they cannot be read.
   */
  thread?: Maybe<CommentList>;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** An item of a type that a plugin or theme adds. */
export type CustomPostEntity = Entity & PostTypeEntity & {
  __typename?: 'CustomPostEntity';
  /** The posts above it, from the top. */
  ancestors: Array<PostTypeEntity>;
  /** The author, if WordPress shows them. */
  author?: Maybe<AuthorEntity>;
  /** The blocks that WordPress rendered. Flat, with each parent before its children. */
  blocks: Array<Block>;
  /** The posts just below it, by menu order and then by title. */
  children: Array<PostTypeEntity>;
  /** Its approved comments. Null if they cannot be read. */
  comments?: Maybe<CommentList>;
  /** Whether WordPress reports that it takes comments. */
  commentsOpen: Scalars['Boolean']['output'];
  /** The whole content, as HTML. Empty while a password protects it. */
  content: Scalars['String']['output'];
  /** When it was published, in the site's time zone and without a suffix. */
  date: Scalars['String']['output'];
  /** The address of its editor in WordPress, for a member who may edit it. */
  editUrl?: Maybe<Scalars['String']['output']>;
  /** The excerpt, as HTML. */
  excerpt: Scalars['String']['output'];
  /** The featured image, if there is one and it is public. */
  featuredMedia?: Maybe<AttachmentEntity>;
  /** Any other field of the REST reply, such as `acf`, `meta` or `yoast_head_json`. */
  field?: Maybe<Scalars['JSON']['output']>;
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** Whether a password protects the content. */
  isProtected: Scalars['Boolean']['output'];
  /** Whether it is stuck to the top of the blog. */
  isSticky: Scalars['Boolean']['output'];
  /** Its language as a BCP 47 tag. */
  language: Scalars['String']['output'];
  /** The path on this site. */
  link: Scalars['String']['output'];
  /** The order that an editor gave it. */
  menuOrder: Scalars['Int']['output'];
  /** When it was last changed, in the site's time zone and without a suffix. */
  modified: Scalars['String']['output'];
  /** When it was last changed, in the same form. */
  modifiedAt: Scalars['String']['output'];
  /** The one just after it. */
  nextPost?: Maybe<PostTypeEntity>;
  /** The post above it, or the one that a file belongs to. */
  parent?: Maybe<PostTypeEntity>;
  /** The excerpt, as plain text. */
  plainExcerpt: Scalars['String']['output'];
  /** The title, as plain text. */
  plainTitle: Scalars['String']['output'];
  /** The post of its type that was published just before it. */
  previousPost?: Maybe<PostTypeEntity>;
  /** When it was published: ISO 8601, with the site's offset on that day. */
  publishedAt: Scalars['String']['output'];
  /** The REST reply without the title, content and excerpt. */
  rest: Scalars['RestPost']['output'];
  /** What its page tells search engines. With an SEO plugin that the REST API does not show, each post's page is read. */
  seo: Seo;
  /** The name in the link. A draft's may be empty. */
  slug: Scalars['String']['output'];
  /** Its template; empty for the default one. */
  template: Scalars['String']['output'];
  /** Its terms, of every public taxonomy. */
  terms: Array<TermEntity>;
  /** The title, as HTML. */
  title: Scalars['String']['output'];
  /** The same post in the site's other languages. Each post's are read from its page. */
  translations: Array<Translation>;
  /** The post type, such as `post` or `page`. */
  type: Scalars['String']['output'];
};


/** An item of a type that a plugin or theme adds. */
export type CustomPostEntityfieldArgs = {
  name: Scalars['String']['input'];
};

/** Which entity a custom field must name. Of a list, one item must. */
export type CustomRelationWhere = {
  /** The one with this id. */
  eq?: InputMaybe<Scalars['Int']['input']>;
  /** One with any of these ids. */
  in?: InputMaybe<Array<Scalars['Int']['input']>>;
  /** Whether it names none. */
  isEmpty?: InputMaybe<Scalars['Boolean']['input']>;
  /** Not that one. */
  ne?: InputMaybe<Scalars['Int']['input']>;
};

/** The archive of a term of another taxonomy. */
export type CustomTermData = ArchiveData & Data & TermData & {
  __typename?: 'CustomTermData';
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The term's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The taxonomy, such as `category`. Tags are `post_tag`. */
  taxonomy: Scalars['String']['output'];
  /** The term. */
  term: TermEntity;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** What a custom field's text must be. Letter case does not count. Of a list, one item must be. */
export type CustomTextWhere = {
  /** With this in it. */
  contains?: InputMaybe<Scalars['String']['input']>;
  /** This. */
  eq?: InputMaybe<Scalars['String']['input']>;
  /** One of these. */
  in?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whether it has no value. */
  isEmpty?: InputMaybe<Scalars['Boolean']['input']>;
  /** Not this. */
  ne?: InputMaybe<Scalars['String']['input']>;
};

/** What is at a link. */
export type Data = {
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** The archive of a year, month or day. */
export type DateData = ArchiveData & Data & {
  __typename?: 'DateData';
  /** The day of the month. */
  day?: Maybe<Scalars['Int']['output']>;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The month, from 1. */
  month?: Maybe<Scalars['Int']['output']>;
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The year. */
  year: Scalars['Int']['output'];
};

/** Something that WordPress stores: a post, term, author or comment, or the definition of a type or taxonomy. */
export type Entity = {
  /** The path of the entity on this site, if it has one. */
  link?: Maybe<Scalars['String']['output']>;
};

/** A link that has nothing to show. */
export type ErrorData = Data & {
  __typename?: 'ErrorData';
  /** The cause, in words fit for a visitor. */
  errorMessage?: Maybe<Scalars['String']['output']>;
  /** The HTTP status: 404 if there is nothing, 503 if WordPress could not say. */
  errorStatus: Scalars['Int']['output'];
  /** The name of the status, such as `Not Found`. */
  errorStatusText: Scalars['String']['output'];
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** One field of a form. With neither value nor file, it is a file field left empty. */
export type FormFieldInput = {
  /** The file. */
  file?: InputMaybe<Scalars['Upload']['input']>;
  /** The name as in the markup, with `[]` if it has them. */
  name: Scalars['String']['input'];
  /** The text. */
  value?: InputMaybe<Scalars['String']['input']>;
};

/** Contact Form 7's answer. */
export type FormResult = {
  __typename?: 'FormResult';
  /** The fields at fault. */
  invalidFields: Array<InvalidField>;
  /** Its message, as plain text. */
  message: Scalars['String']['output'];
  /** The quiz questions for the next try. */
  quizzes: Array<Quiz>;
  /** Its own word in upper case, such as MAIL_SENT or VALIDATION_FAILED. Add-ons have more; a refused request is ERROR. */
  status: Scalars['String']['output'];
};

/** A field that failed validation. */
export type InvalidField = {
  __typename?: 'InvalidField';
  /** The name, without `[]`. */
  field: Scalars['String']['output'];
  /** What is wrong, as plain text. */
  message: Scalars['String']['output'];
};

/** One of a site's languages. */
export type Language = {
  __typename?: 'Language';
  /** Its short name, such as `fr`. */
  code: Scalars['String']['output'];
  /** Whether it is the site's main language. */
  isDefault: Scalars['Boolean']['output'];
  /** Whether it is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** Its home: a path on this site, or the address of another. */
  link: Scalars['String']['output'];
  /** Its name for itself. */
  name: Scalars['String']['output'];
  /** Its BCP 47 tag, such as `fr-FR`. */
  tag: Scalars['String']['output'];
};

/** An image at one size. */
export type MediaSize = {
  __typename?: 'MediaSize';
  /** The height in pixels, or 0. */
  height: Scalars['Int']['output'];
  /** The address of the file. */
  url: Scalars['String']['output'];
  /** The width in pixels. 0 for an image that has none, such as an SVG. */
  width: Scalars['Int']['output'];
};

/** A menu, and where it stands. */
export type Menu = {
  __typename?: 'Menu';
  /** Flat, with each parent before its children. */
  items: Array<MenuItem>;
  /** The theme's name for the place. Without the plugin it is read off the home page, such as `header` or `footer`. */
  location: Scalars['String']['output'];
};

/** One link in a menu. */
export type MenuItem = {
  __typename?: 'MenuItem';
  /** The classes that an editor gave it. */
  classes: Array<Scalars['String']['output']>;
  /** 0 at the top level. An item belongs to the nearest earlier item with a smaller depth. */
  depth: Scalars['Int']['output'];
  /** A path on this site, or the address of another. */
  link: Scalars['String']['output'];
  /** Where the link opens, such as `_blank`. */
  target?: Maybe<Scalars['String']['output']>;
  /** The label, as HTML. */
  title: Scalars['String']['output'];
};

/** Everything that can be sent. A page of another site cannot send any of it. */
export type Mutation = {
  __typename?: 'Mutation';
  /** Makes a post of any type, as the member. */
  createPost: PostResult;
  /** Moves a post to the trash, as the member. With `force` it is deleted for good. */
  deletePost: PostResult;
  /** Sends a Contact Form 7 form. */
  sendForm: FormResult;
  /** Starts a session in a cookie. */
  signIn: ViewerResult;
  /** Ends the session, here and in WordPress. */
  signOut: Scalars['Boolean']['output'];
  /** Posts a comment, under the site's own discussion settings. */
  submitComment: CommentResult;
  /** Remembers a post's password in a cookie, as WordPress does. Null if it is the right one. */
  unlockPost?: Maybe<VisitorError>;
  /** Changes a post, as the member. */
  updatePost: PostResult;
  /** Changes the member's own profile. */
  updateProfile: ViewerResult;
  /** Adds a file to the media library, as the member. */
  uploadFile: PostResult;
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationcreatePostArgs = {
  input: PostInput;
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationdeletePostArgs = {
  force?: InputMaybe<Scalars['Boolean']['input']>;
  id: Scalars['Int']['input'];
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationsendFormArgs = {
  fields: Array<FormFieldInput>;
  id: Scalars['Int']['input'];
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationsignInArgs = {
  login: Scalars['String']['input'];
  password: Scalars['String']['input'];
  remember?: InputMaybe<Scalars['Boolean']['input']>;
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationsubmitCommentArgs = {
  input: CommentInput;
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationunlockPostArgs = {
  id: Scalars['Int']['input'];
  password: Scalars['String']['input'];
  type?: InputMaybe<Scalars['String']['input']>;
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationupdatePostArgs = {
  id: Scalars['Int']['input'];
  input: PostInput;
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationupdateProfileArgs = {
  input: ProfileInput;
};


/** Everything that can be sent. A page of another site cannot send any of it. */
export type MutationuploadFileArgs = {
  altText?: InputMaybe<Scalars['String']['input']>;
  file: Scalars['Upload']['input'];
  title?: InputMaybe<Scalars['String']['input']>;
};

/** Which way a list runs. */
export type Order =
  /** From the least: the oldest, or A. */
  | 'ASC'
  /** From the greatest: the newest, or Z. */
  | 'DESC';

/** A link that one of the project's own routes has. */
export type OwnRouteData = Data & {
  __typename?: 'OwnRouteData';
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The values of the pattern's parameters. */
  params: Scalars['JSON']['output'];
  /** The pattern under which the route is listed, such as `/quote/:id`. */
  pattern: Scalars['String']['output'];
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The HTTP status. */
  status: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** The link of a page. */
export type PageData = Data & PostTypeData & {
  __typename?: 'PageData';
  /** The item. */
  entity: PostTypeEntity;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The item's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether this is an editor's unpublished text. */
  isPreview: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** What else `pageContent` needs to look and behave as in WordPress. */
  looks: ContentLooks;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** This page of the content, as the HTML that `stylesheets` fit. It is the whole content unless `<!--nextpage-->` splits it. */
  pageContent: Scalars['String']['output'];
  /** The paths of the pages into which the content is split; empty if it is not. */
  pageLinks: Array<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Paths on this site of the styles that `pageContent` needs. They apply only inside `looks.wrappers`. */
  stylesheets: Array<Scalars['String']['output']>;
  /**
   * One page of the comments, 50 top-level ones to a page. The link chooses it: `?comments=2`, or `?comment=<id>` for the
   * page that has that comment. Null if they cannot be read.
   */
  thread?: Maybe<CommentList>;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** A page. */
export type PageEntity = Entity & PostTypeEntity & {
  __typename?: 'PageEntity';
  /** The posts above it, from the top. */
  ancestors: Array<PostTypeEntity>;
  /** The author, if WordPress shows them. */
  author?: Maybe<AuthorEntity>;
  /** The blocks that WordPress rendered. Flat, with each parent before its children. */
  blocks: Array<Block>;
  /** The posts just below it, by menu order and then by title. */
  children: Array<PostTypeEntity>;
  /** Its approved comments. Null if they cannot be read. */
  comments?: Maybe<CommentList>;
  /** Whether WordPress reports that it takes comments. */
  commentsOpen: Scalars['Boolean']['output'];
  /** The whole content, as HTML. Empty while a password protects it. */
  content: Scalars['String']['output'];
  /** When it was published, in the site's time zone and without a suffix. */
  date: Scalars['String']['output'];
  /** The address of its editor in WordPress, for a member who may edit it. */
  editUrl?: Maybe<Scalars['String']['output']>;
  /** The excerpt, as HTML. */
  excerpt: Scalars['String']['output'];
  /** The featured image, if there is one and it is public. */
  featuredMedia?: Maybe<AttachmentEntity>;
  /** Any other field of the REST reply, such as `acf`, `meta` or `yoast_head_json`. */
  field?: Maybe<Scalars['JSON']['output']>;
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** Whether a password protects the content. */
  isProtected: Scalars['Boolean']['output'];
  /** Whether it is stuck to the top of the blog. */
  isSticky: Scalars['Boolean']['output'];
  /** Its language as a BCP 47 tag. */
  language: Scalars['String']['output'];
  /** The path on this site. */
  link: Scalars['String']['output'];
  /** The order that an editor gave it. */
  menuOrder: Scalars['Int']['output'];
  /** When it was last changed, in the site's time zone and without a suffix. */
  modified: Scalars['String']['output'];
  /** When it was last changed, in the same form. */
  modifiedAt: Scalars['String']['output'];
  /** The one just after it. */
  nextPost?: Maybe<PostTypeEntity>;
  /** The post above it, or the one that a file belongs to. */
  parent?: Maybe<PostTypeEntity>;
  /** The excerpt, as plain text. */
  plainExcerpt: Scalars['String']['output'];
  /** The title, as plain text. */
  plainTitle: Scalars['String']['output'];
  /** The post of its type that was published just before it. */
  previousPost?: Maybe<PostTypeEntity>;
  /** When it was published: ISO 8601, with the site's offset on that day. */
  publishedAt: Scalars['String']['output'];
  /** The REST reply without the title, content and excerpt. */
  rest: Scalars['RestPost']['output'];
  /** What its page tells search engines. With an SEO plugin that the REST API does not show, each post's page is read. */
  seo: Seo;
  /** The name in the link. A draft's may be empty. */
  slug: Scalars['String']['output'];
  /** Its template; empty for the default one. */
  template: Scalars['String']['output'];
  /** Its terms, of every public taxonomy. */
  terms: Array<TermEntity>;
  /** The title, as HTML. */
  title: Scalars['String']['output'];
  /** The same post in the site's other languages. Each post's are read from its page. */
  translations: Array<Translation>;
  /** The post type, such as `post` or `page`. */
  type: Scalars['String']['output'];
};


/** A page. */
export type PageEntityfieldArgs = {
  name: Scalars['String']['input'];
};

/** The blog, or a search of the whole site. */
export type PostArchiveData = ArchiveData & Data & PostTypeArchiveData & {
  __typename?: 'PostArchiveData';
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The post type's definition. */
  postType: TypeEntity;
  /** The title of the page that is set as the posts page, as HTML; null on any other link. */
  postsPageTitle?: Maybe<Scalars['String']['output']>;
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** The link of a blog post. */
export type PostData = Data & PostTypeData & {
  __typename?: 'PostData';
  /** The item. */
  entity: PostTypeEntity;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The item's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether this is an editor's unpublished text. */
  isPreview: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** What else `pageContent` needs to look and behave as in WordPress. */
  looks: ContentLooks;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** This page of the content, as the HTML that `stylesheets` fit. It is the whole content unless `<!--nextpage-->` splits it. */
  pageContent: Scalars['String']['output'];
  /** The paths of the pages into which the content is split; empty if it is not. */
  pageLinks: Array<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Paths on this site of the styles that `pageContent` needs. They apply only inside `looks.wrappers`. */
  stylesheets: Array<Scalars['String']['output']>;
  /**
   * One page of the comments, 50 top-level ones to a page. The link chooses it: `?comments=2`, or `?comment=<id>` for the
   * page that has that comment. Null if they cannot be read.
   */
  thread?: Maybe<CommentList>;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** A blog post. */
export type PostEntity = Entity & PostTypeEntity & {
  __typename?: 'PostEntity';
  /** The posts above it, from the top. */
  ancestors: Array<PostTypeEntity>;
  /** The author, if WordPress shows them. */
  author?: Maybe<AuthorEntity>;
  /** The blocks that WordPress rendered. Flat, with each parent before its children. */
  blocks: Array<Block>;
  /** The posts just below it, by menu order and then by title. */
  children: Array<PostTypeEntity>;
  /** Its approved comments. Null if they cannot be read. */
  comments?: Maybe<CommentList>;
  /** Whether WordPress reports that it takes comments. */
  commentsOpen: Scalars['Boolean']['output'];
  /** The whole content, as HTML. Empty while a password protects it. */
  content: Scalars['String']['output'];
  /** When it was published, in the site's time zone and without a suffix. */
  date: Scalars['String']['output'];
  /** The address of its editor in WordPress, for a member who may edit it. */
  editUrl?: Maybe<Scalars['String']['output']>;
  /** The excerpt, as HTML. */
  excerpt: Scalars['String']['output'];
  /** The featured image, if there is one and it is public. */
  featuredMedia?: Maybe<AttachmentEntity>;
  /** Any other field of the REST reply, such as `acf`, `meta` or `yoast_head_json`. */
  field?: Maybe<Scalars['JSON']['output']>;
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** Whether a password protects the content. */
  isProtected: Scalars['Boolean']['output'];
  /** Whether it is stuck to the top of the blog. */
  isSticky: Scalars['Boolean']['output'];
  /** Its language as a BCP 47 tag. */
  language: Scalars['String']['output'];
  /** The path on this site. */
  link: Scalars['String']['output'];
  /** The order that an editor gave it. */
  menuOrder: Scalars['Int']['output'];
  /** When it was last changed, in the site's time zone and without a suffix. */
  modified: Scalars['String']['output'];
  /** When it was last changed, in the same form. */
  modifiedAt: Scalars['String']['output'];
  /** The one just after it. */
  nextPost?: Maybe<PostTypeEntity>;
  /** The post above it, or the one that a file belongs to. */
  parent?: Maybe<PostTypeEntity>;
  /** The excerpt, as plain text. */
  plainExcerpt: Scalars['String']['output'];
  /** The title, as plain text. */
  plainTitle: Scalars['String']['output'];
  /** The post of its type that was published just before it. */
  previousPost?: Maybe<PostTypeEntity>;
  /** When it was published: ISO 8601, with the site's offset on that day. */
  publishedAt: Scalars['String']['output'];
  /** The REST reply without the title, content and excerpt. */
  rest: Scalars['RestPost']['output'];
  /** What its page tells search engines. With an SEO plugin that the REST API does not show, each post's page is read. */
  seo: Seo;
  /** The name in the link. A draft's may be empty. */
  slug: Scalars['String']['output'];
  /** Its template; empty for the default one. */
  template: Scalars['String']['output'];
  /** Its terms, of every public taxonomy. */
  terms: Array<TermEntity>;
  /** The title, as HTML. */
  title: Scalars['String']['output'];
  /** The same post in the site's other languages. Each post's are read from its page. */
  translations: Array<Translation>;
  /** The post type, such as `post` or `page`. */
  type: Scalars['String']['output'];
};


/** A blog post. */
export type PostEntityfieldArgs = {
  name: Scalars['String']['input'];
};

/** A post's fields. Those that are left out stay as they are. */
export type PostInput = {
  /** Its content, as HTML. */
  content?: InputMaybe<Scalars['String']['input']>;
  /** Its excerpt. */
  excerpt?: InputMaybe<Scalars['String']['input']>;
  /** The id of its featured image, or 0 for none. */
  featuredMedia?: InputMaybe<Scalars['Int']['input']>;
  /** Any other fields of the REST API, such as `categories`, `meta` or `acf`. */
  fields?: InputMaybe<Scalars['JSON']['input']>;
  /** Its slug. */
  slug?: InputMaybe<Scalars['String']['input']>;
  /** By default a new post is a draft. */
  status?: InputMaybe<PostStatus>;
  /** Its title. */
  title?: InputMaybe<Scalars['String']['input']>;
  /** The post type of a new post; `post` by default. */
  type?: InputMaybe<Scalars['String']['input']>;
};

/** One page of posts. */
export type PostList = {
  __typename?: 'PostList';
  /** The posts on this page. */
  items: Array<PostTypeEntity>;
  /** Where the list goes on; null at its end. It neither repeats nor skips a post when another is published meanwhile. */
  nextCursor?: Maybe<Scalars['String']['output']>;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
};

/** What posts can be sorted by. */
export type PostOrder =
  /** When they were published. */
  | 'DATE'
  /** The order of `ids`. */
  | 'IDS'
  /** The order that an editor gave them. */
  | 'MENU_ORDER'
  /** When they were last changed. */
  | 'MODIFIED'
  /** How well they fit `search`, best first. */
  | 'RELEVANCE'
  /** Their titles. */
  | 'TITLE';

/** The outcome of a write. */
export type PostResult = {
  __typename?: 'PostResult';
  /** Why WordPress refused. */
  error?: Maybe<VisitorError>;
  /** The post as it is now. Null after an error, and after a deletion. */
  post?: Maybe<PostTypeEntity>;
};

/** Whether a post is shown, and to whom. */
export type PostStatus =
  /** Not finished. */
  | 'DRAFT'
  /** Published at the `date` in `fields`. */
  | 'FUTURE'
  /** Waiting for an editor. */
  | 'PENDING'
  /** Shown only to those who may read private posts. */
  | 'PRIVATE'
  /** Shown to everyone. */
  | 'PUBLISH';

/** The archive of a post type. */
export type PostTypeArchiveData = {
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The post type's definition. */
  postType: TypeEntity;
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** The link of one item of any post type. */
export type PostTypeData = {
  /** The item. */
  entity: PostTypeEntity;
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The item's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether this is an editor's unpublished text. */
  isPreview: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** What else `pageContent` needs to look and behave as in WordPress. */
  looks: ContentLooks;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** This page of the content, as the HTML that `stylesheets` fit. It is the whole content unless `<!--nextpage-->` splits it. */
  pageContent: Scalars['String']['output'];
  /** The paths of the pages into which the content is split; empty if it is not. */
  pageLinks: Array<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** Paths on this site of the styles that `pageContent` needs. They apply only inside `looks.wrappers`. */
  stylesheets: Array<Scalars['String']['output']>;
  /**
   * One page of the comments, 50 top-level ones to a page. The link chooses it: `?comments=2`, or `?comment=<id>` for the
   * page that has that comment. Null if they cannot be read.
   */
  thread?: Maybe<CommentList>;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
  /** The post type. */
  type: Scalars['String']['output'];
};

/** An item of any post type. */
export type PostTypeEntity = {
  /** The posts above it, from the top. */
  ancestors: Array<PostTypeEntity>;
  /** The author, if WordPress shows them. */
  author?: Maybe<AuthorEntity>;
  /** The blocks that WordPress rendered. Flat, with each parent before its children. */
  blocks: Array<Block>;
  /** The posts just below it, by menu order and then by title. */
  children: Array<PostTypeEntity>;
  /** Its approved comments. Null if they cannot be read. */
  comments?: Maybe<CommentList>;
  /** Whether WordPress reports that it takes comments. */
  commentsOpen: Scalars['Boolean']['output'];
  /** The whole content, as HTML. Empty while a password protects it. */
  content: Scalars['String']['output'];
  /** When it was published, in the site's time zone and without a suffix. */
  date: Scalars['String']['output'];
  /** The address of its editor in WordPress, for a member who may edit it. */
  editUrl?: Maybe<Scalars['String']['output']>;
  /** The excerpt, as HTML. */
  excerpt: Scalars['String']['output'];
  /** The featured image, if there is one and it is public. */
  featuredMedia?: Maybe<AttachmentEntity>;
  /** Any other field of the REST reply, such as `acf`, `meta` or `yoast_head_json`. */
  field?: Maybe<Scalars['JSON']['output']>;
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** Whether a password protects the content. */
  isProtected: Scalars['Boolean']['output'];
  /** Whether it is stuck to the top of the blog. */
  isSticky: Scalars['Boolean']['output'];
  /** Its language as a BCP 47 tag. */
  language: Scalars['String']['output'];
  /** The path on this site. */
  link: Scalars['String']['output'];
  /** The order that an editor gave it. */
  menuOrder: Scalars['Int']['output'];
  /** When it was last changed, in the site's time zone and without a suffix. */
  modified: Scalars['String']['output'];
  /** When it was last changed, in the same form. */
  modifiedAt: Scalars['String']['output'];
  /** The one just after it. */
  nextPost?: Maybe<PostTypeEntity>;
  /** The post above it, or the one that a file belongs to. */
  parent?: Maybe<PostTypeEntity>;
  /** The excerpt, as plain text. */
  plainExcerpt: Scalars['String']['output'];
  /** The title, as plain text. */
  plainTitle: Scalars['String']['output'];
  /** The post of its type that was published just before it. */
  previousPost?: Maybe<PostTypeEntity>;
  /** When it was published: ISO 8601, with the site's offset on that day. */
  publishedAt: Scalars['String']['output'];
  /** The REST reply without the title, content and excerpt. */
  rest: Scalars['RestPost']['output'];
  /** What its page tells search engines. With an SEO plugin that the REST API does not show, each post's page is read. */
  seo: Seo;
  /** The name in the link. A draft's may be empty. */
  slug: Scalars['String']['output'];
  /** Its template; empty for the default one. */
  template: Scalars['String']['output'];
  /** Its terms, of every public taxonomy. */
  terms: Array<TermEntity>;
  /** The title, as HTML. */
  title: Scalars['String']['output'];
  /** The same post in the site's other languages. Each post's are read from its page. */
  translations: Array<Translation>;
  /** The post type, such as `post` or `page`. */
  type: Scalars['String']['output'];
};


/** An item of any post type. */
export type PostTypeEntityfieldArgs = {
  name: Scalars['String']['input'];
};

/** A member's own fields. Those that are left out stay as they are. */
export type ProfileInput = {
  /** Their biography. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Their e-mail address. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** The name that the site shows. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** The address of their own site. */
  url?: InputMaybe<Scalars['String']['input']>;
};

/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type Query = {
  __typename?: 'Query';
  /** One author, or null if WordPress does not show them. */
  author?: Maybe<AuthorEntity>;
  /** The people with published content, by name. */
  authors: AuthorList;
  /** The approved comments on a post: all, or one page of them. Empty for a post that the request may not see. */
  comments: CommentList;
  /** Whether a comment that was held is still shown to its writer. Null if that cannot be told. */
  isStillHeld?: Maybe<Scalars['Boolean']['output']>;
  /** One post of any type, or null if there is none that the request may see. */
  post?: Maybe<PostTypeEntity>;
  /** Published posts, newest first, or by relevance in a search. Filters combine. */
  posts: PostList;
  /** The newest approved comments of the whole site. */
  recentComments: Array<CommentEntity>;
  /** A region of WordPress's page at a link, by default of the home. Null if that page has none. */
  region?: Maybe<Region>;
  /** A read-only pass-through to WordPress's REST API, for handlers. It shows what an anonymous visitor would see. */
  rest: RestReply;
  /** A post's revisions and autosaves, newest first. The request's Authorization header must grant that post. */
  revisions: Array<Revision>;
  /** What WordPress shows at a link. A redirect is reported, not followed. */
  route: Data;
  /** What WordPress shows at each link, in the same order. */
  routes: Array<Data>;
  /** Null where signing in is off. */
  signInLinks?: Maybe<SignInLinks>;
  /** The WordPress site itself. */
  site: Site;
  /** One term, or null if there is none. */
  term?: Maybe<TermEntity>;
  /** The terms of a taxonomy. */
  terms: TermList;
  /** The member who is signed in; null for an anonymous visitor. */
  viewer?: Maybe<Viewer>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryauthorArgs = {
  id?: InputMaybe<Scalars['Int']['input']>;
  slug?: InputMaybe<Scalars['String']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryauthorsArgs = {
  page?: InputMaybe<Scalars['Int']['input']>;
  perPage?: InputMaybe<Scalars['Int']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QuerycommentsArgs = {
  around?: InputMaybe<Scalars['Int']['input']>;
  page?: InputMaybe<Scalars['Int']['input']>;
  perPage?: InputMaybe<Scalars['Int']['input']>;
  postId: Scalars['Int']['input'];
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryisStillHeldArgs = {
  receipt: Scalars['String']['input'];
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QuerypostArgs = {
  id?: InputMaybe<Scalars['Int']['input']>;
  password?: InputMaybe<Scalars['String']['input']>;
  slug?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QuerypostsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  author?: InputMaybe<Scalars['Int']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  cursor?: InputMaybe<Scalars['String']['input']>;
  excludeIds?: InputMaybe<Array<Scalars['Int']['input']>>;
  excludeTerms?: InputMaybe<Array<TermInput>>;
  ids?: InputMaybe<Array<Scalars['Int']['input']>>;
  language?: InputMaybe<Scalars['String']['input']>;
  match?: InputMaybe<TermMatch>;
  modifiedAfter?: InputMaybe<Scalars['String']['input']>;
  offset?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<Order>;
  orderBy?: InputMaybe<PostOrder>;
  page?: InputMaybe<Scalars['Int']['input']>;
  parent?: InputMaybe<Scalars['Int']['input']>;
  perPage?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  sticky?: InputMaybe<Scalars['Boolean']['input']>;
  term?: InputMaybe<TermInput>;
  terms?: InputMaybe<Array<TermInput>>;
  type?: InputMaybe<Scalars['String']['input']>;
  types?: InputMaybe<Array<Scalars['String']['input']>>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryrecentCommentsArgs = {
  perPage?: InputMaybe<Scalars['Int']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryregionArgs = {
  link?: InputMaybe<Scalars['String']['input']>;
  name: RegionName;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryrestArgs = {
  query?: InputMaybe<Scalars['String']['input']>;
  route: Scalars['String']['input'];
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryrevisionsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  id: Scalars['Int']['input'];
  type?: InputMaybe<Scalars['String']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryrouteArgs = {
  link: Scalars['String']['input'];
  page?: InputMaybe<Scalars['Int']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QueryroutesArgs = {
  links: Array<Scalars['String']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QuerysiteArgs = {
  language?: InputMaybe<Scalars['String']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QuerytermArgs = {
  id?: InputMaybe<Scalars['Int']['input']>;
  slug?: InputMaybe<Scalars['String']['input']>;
  taxonomy?: InputMaybe<Scalars['String']['input']>;
};


/** Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant. */
export type QuerytermsArgs = {
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
  order?: InputMaybe<Order>;
  orderBy?: InputMaybe<TermOrder>;
  page?: InputMaybe<Scalars['Int']['input']>;
  parent?: InputMaybe<Scalars['Int']['input']>;
  perPage?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  taxonomy?: InputMaybe<Scalars['String']['input']>;
};

/** A quiz field's question. */
export type Quiz = {
  __typename?: 'Quiz';
  /** The field's name. */
  field: Scalars['String']['output'];
  /** The value for the hidden `_wpcf7_quiz_answer_<field>`. */
  hash: Scalars['String']['output'];
  /** The question, as plain text. */
  question: Scalars['String']['output'];
};

/** A link that leads elsewhere. */
export type RedirectionData = Data & {
  __typename?: 'RedirectionData';
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** Whether the location is outside this site. */
  isExternal: Scalars['Boolean']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** A path on this site, or the address of another. */
  location: Scalars['String']['output'];
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The HTTP status, such as 301. */
  redirectionStatus: Scalars['Int']['output'];
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** A region, with what it needs to look and work as on WordPress. */
export type Region = {
  __typename?: 'Region';
  /** The same for the end of the body. */
  endHtml: Scalars['String']['output'];
  /** HTML for the document's head, with the scripts of WordPress's page. */
  headHtml: Scalars['String']['output'];
  /** Its HTML, inside the wrappers that its styles apply to. */
  html: Scalars['String']['output'];
  /** Paths on this site of its styles. They apply to nothing outside `html`. */
  stylesheets: Array<Scalars['String']['output']>;
};

/** A part of WordPress's own page. */
export type RegionName =
  /** The site's footer. */
  | 'FOOTER'
  /** The site's header. */
  | 'HEADER'
  /** What the page itself is about. */
  | 'MAIN'
  /** The first sidebar. */
  | 'SIDEBAR';

/** A reply of the REST API. */
export type RestReply = {
  __typename?: 'RestReply';
  /** The body. */
  body?: Maybe<Scalars['JSON']['output']>;
  /** The HTTP status. */
  status: Scalars['Int']['output'];
  /** The `X-WP-Total` header. */
  total?: Maybe<Scalars['Int']['output']>;
  /** The `X-WP-TotalPages` header. */
  totalPages?: Maybe<Scalars['Int']['output']>;
};

/** A saved state of a post. */
export type Revision = {
  __typename?: 'Revision';
  /** The content, as HTML. */
  content: Scalars['String']['output'];
  /** When it was saved, in the site's time zone and without a suffix. */
  date: Scalars['String']['output'];
  /** The excerpt, as HTML. */
  excerpt: Scalars['String']['output'];
  /** The revision's own id. */
  id: Scalars['Int']['output'];
  /** The title, as HTML. */
  title: Scalars['String']['output'];
};

/** What a page tells search engines and social sites. All of it is plain text. */
export type Seo = {
  __typename?: 'Seo';
  /** Its canonical address, on this site. */
  canonical?: Maybe<Scalars['String']['output']>;
  /** Its description. */
  description?: Maybe<Scalars['String']['output']>;
  /** The address of the image for social sites. */
  image?: Maybe<Scalars['String']['output']>;
  /** Each block of JSON-LD. */
  jsonLd: Array<Scalars['JSON']['output']>;
  /** The `robots` tag, and the `X-Robots-Tag` header if WordPress sends one, such as `noindex, follow`. */
  robots?: Maybe<Scalars['String']['output']>;
  /** The document's title. */
  title?: Maybe<Scalars['String']['output']>;
};

/** Where a visitor gets an account, or gets back into one. */
export type SignInLinks = {
  __typename?: 'SignInLinks';
  /** WordPress's page for a lost password. */
  lostPassword: Scalars['String']['output'];
  /** With the plugin: a path on this site that signs in on WordPress's own page. Add `?return=` with the link to come back to. */
  onWordPress?: Maybe<Scalars['String']['output']>;
  /** WordPress's page for registering, if anyone may. */
  register?: Maybe<Scalars['String']['output']>;
};

/** A WordPress site. */
export type Site = {
  __typename?: 'Site';
  /** The boxes that plugins add to WordPress's comment form, such as one for consent. */
  commentBoxes: Array<CommentBox>;
  /** Whether WordPress's comment form requires a name and an e-mail address of someone who is not signed in. */
  commentsRequireName: Scalars['Boolean']['output'];
  /** The site's tagline, as plain text. */
  description: Scalars['String']['output'];
  /** The fonts, colours and widths of a block theme. Null for a classic one. */
  design?: Maybe<SiteDesign>;
  /** The address of the site icon, if one is set. */
  icon?: Maybe<Scalars['String']['output']>;
  /** The site's language as a BCP 47 tag, such as `en-US`. */
  language: Scalars['String']['output'];
  /** The site's languages; at least one. */
  languages: Array<Language>;
  /** The site's logo, if one is set. */
  logo?: Maybe<AttachmentEntity>;
  /** The menu at a location, or the main one, for which top-level pages stand in. Flat, with each parent before its children. */
  menu: Array<MenuItem>;
  /** Every menu that has a location. */
  menus: Array<Menu>;
  /** Paths of style sheets with all of WordPress's blocks and the site's presets. A post's own `stylesheets` are smaller, and have more. */
  stylesheets: Array<Scalars['String']['output']>;
  /** The public taxonomies. */
  taxonomies: Array<TaxonomyEntity>;
  /** A time zone name such as `Europe/Madrid`, or an offset such as `+05:30`. */
  timezone: Scalars['String']['output'];
  /** The site's title, as plain text. */
  title: Scalars['String']['output'];
  /** The public post types. */
  types: Array<TypeEntity>;
  /** The address that WordPress gives as its home. */
  url: Scalars['String']['output'];
};


/** A WordPress site. */
export type SitemenuArgs = {
  location?: InputMaybe<Scalars['String']['input']>;
  pages?: InputMaybe<Scalars['Int']['input']>;
};

/** A block theme's main choices, as CSS values. Each is null if the theme leaves it open. */
export type SiteDesign = {
  __typename?: 'SiteDesign';
  /** The page's colour. */
  background?: Maybe<Scalars['String']['output']>;
  /** The colour of buttons. */
  button?: Maybe<Scalars['String']['output']>;
  /** The colour of their labels. */
  buttonText?: Maybe<Scalars['String']['output']>;
  /** The width of the content. */
  contentWidth?: Maybe<Scalars['String']['output']>;
  /** The font family of text. */
  font?: Maybe<Scalars['String']['output']>;
  /** The `@font-face` rules of those two fonts, with addresses on this site. */
  fontFaces: Scalars['String']['output'];
  /** The size of text. */
  fontSize?: Maybe<Scalars['String']['output']>;
  /** The weight of text. */
  fontWeight?: Maybe<Scalars['String']['output']>;
  /** The space at the window's sides. */
  gutter?: Maybe<Scalars['String']['output']>;
  /** The font family of headings. */
  headingFont?: Maybe<Scalars['String']['output']>;
  /** The weight of headings. */
  headingWeight?: Maybe<Scalars['String']['output']>;
  /** The colour of links. */
  link?: Maybe<Scalars['String']['output']>;
  /** The text's colour. */
  text?: Maybe<Scalars['String']['output']>;
  /** The width of wide blocks. */
  wideWidth?: Maybe<Scalars['String']['output']>;
};

/** A tag's archive. */
export type TagData = ArchiveData & Data & TermData & {
  __typename?: 'TagData';
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The term's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The taxonomy, such as `category`. Tags are `post_tag`. */
  taxonomy: Scalars['String']['output'];
  /** The term. */
  term: TermEntity;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** The definition of a taxonomy. */
export type TaxonomyEntity = Entity & {
  __typename?: 'TaxonomyEntity';
  /** Whether its terms can have parents. */
  hierarchical: Scalars['Boolean']['output'];
  /** Always null: a taxonomy has no page of its own. */
  link?: Maybe<Scalars['String']['output']>;
  /** The plural label. */
  name: Scalars['String']['output'];
  /** The taxonomy's route in the REST API, such as `categories`. */
  restBase: Scalars['String']['output'];
  /** The taxonomy's identifier, such as `category`. Tags are `post_tag`. */
  slug: Scalars['String']['output'];
};

/** A term's archive. */
export type TermData = {
  /** Tags for the document's head. With an SEO or language plugin, those of WordPress's own page. */
  head: Scalars['HeadTags']['output'];
  /** The term's id. */
  id: Scalars['Int']['output'];
  /** Whether this is the site's front page, or a later page of it. */
  isHome: Scalars['Boolean']['output'];
  /** Whether that language is written from right to left. */
  isRtl: Scalars['Boolean']['output'];
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<PostTypeEntity>;
  /** The language as a BCP 47 tag, such as `fr-FR`. */
  language: Scalars['String']['output'];
  /** The link, with its page and query. */
  link: Scalars['String']['output'];
  /** The link of the next page, if there is one. */
  next?: Maybe<Scalars['String']['output']>;
  /** The page, from 1. */
  page: Scalars['Int']['output'];
  /** The link of the previous page, if there is one. */
  previous?: Maybe<Scalars['String']['output']>;
  /** Under `frontis/wordpress-theme` with a layout: `{ kind, entity }` if the project's `pages` replace this one. */
  reactPage?: Maybe<Scalars['JSON']['output']>;
  /** The link's path without its page. */
  route: Scalars['String']['output'];
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: Maybe<Scalars['String']['output']>;
  /** The main things that the head tells search engines. */
  seo: Seo;
  /** The taxonomy, such as `category`. Tags are `post_tag`. */
  taxonomy: Scalars['String']['output'];
  /** The term. */
  term: TermEntity;
  /** Posts on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
  /** The same page in the site's other languages. */
  translations: Array<Translation>;
};

/** A category, a tag, or a term of another taxonomy. */
export type TermEntity = Entity & {
  __typename?: 'TermEntity';
  /** The terms above it, from the top. */
  ancestors: Array<TermEntity>;
  /** The terms just below it, by name. */
  children: Array<TermEntity>;
  /** Published items that have this very term. */
  count: Scalars['Int']['output'];
  /** The description, as HTML. */
  description: Scalars['String']['output'];
  /** Any other field of the REST reply, such as `acf`, `meta` or `yoast_head_json`. */
  field?: Maybe<Scalars['JSON']['output']>;
  /** WordPress's id. */
  id: Scalars['Int']['output'];
  /** The path of its archive. */
  link: Scalars['String']['output'];
  /** The name, as HTML. */
  name: Scalars['String']['output'];
  /** The id of the term above it, or 0. */
  parent: Scalars['Int']['output'];
  /** The posts with this term or one below it, newest first. */
  posts: PostList;
  /** The REST reply. For a term reached through a post, its short form. */
  rest: Scalars['RestTerm']['output'];
  /** What its archive tells search engines. */
  seo: Seo;
  /** The name in the link. */
  slug: Scalars['String']['output'];
  /** The taxonomy, such as `category`. Tags are `post_tag`. */
  taxonomy: Scalars['String']['output'];
};


/** A category, a tag, or a term of another taxonomy. */
export type TermEntityfieldArgs = {
  name: Scalars['String']['input'];
};


/** A category, a tag, or a term of another taxonomy. */
export type TermEntitypostsArgs = {
  page?: InputMaybe<Scalars['Int']['input']>;
  perPage?: InputMaybe<Scalars['Int']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
};

/** Names one term. */
export type TermInput = {
  /** The term's id. Give this or `slug`. */
  id?: InputMaybe<Scalars['Int']['input']>;
  /** The term's name in the link. */
  slug?: InputMaybe<Scalars['String']['input']>;
  /** The taxonomy, such as `category` or `post_tag`. */
  taxonomy: Scalars['String']['input'];
};

/** One page of terms. */
export type TermList = {
  __typename?: 'TermList';
  /** The terms on this page. */
  items: Array<TermEntity>;
  /** Terms on all pages. */
  total: Scalars['Int']['output'];
  /** The number of pages. */
  totalPages: Scalars['Int']['output'];
};

/** How several terms combine. */
export type TermMatch =
  /** A post needs each of them. */
  | 'ALL'
  /** One is enough. */
  | 'ANY';

/** What terms can be sorted by. */
export type TermOrder =
  /** How many posts they have. */
  | 'COUNT'
  /** Their ids. */
  | 'ID'
  /** Their names. */
  | 'NAME'
  /** Their names in links. */
  | 'SLUG';

/** How a custom field's text is formatted. */
export type TextFormat =
  /** As an ISO 8601 date, with a time if it has one. */
  | 'DATE'
  /** As the label of a choice. */
  | 'LABEL'
  /** As a path on this site, if it leads there. */
  | 'LINK'
  /** As HTML, with paragraphs, and with links into the site as paths. */
  | 'RICH_TEXT';

/** Something in another language. */
export type Translation = {
  __typename?: 'Translation';
  /** A BCP 47 tag. */
  language: Scalars['String']['output'];
  /** A path on this site, or the address of another. */
  link: Scalars['String']['output'];
};

/** The definition of a post type. */
export type TypeEntity = Entity & {
  __typename?: 'TypeEntity';
  /** Whether its items can have parents. */
  hierarchical: Scalars['Boolean']['output'];
  /** The path of the type's archive, if it has one. */
  link?: Maybe<Scalars['String']['output']>;
  /** The plural label. */
  name: Scalars['String']['output'];
  /** The type's route in the REST API, such as `posts`. */
  restBase: Scalars['String']['output'];
  /** The type's identifier, such as `post`. */
  slug: Scalars['String']['output'];
};

/** The member who is signed in. */
export type Viewer = {
  __typename?: 'Viewer';
  /** Their biography. */
  description: Scalars['String']['output'];
  /** Their e-mail address. */
  email: Scalars['String']['output'];
  /** Their user id. */
  id: Scalars['Int']['output'];
  /** The name that the site shows for them. */
  name: Scalars['String']['output'];
  /** Their roles, such as `subscriber`. */
  roles: Array<Scalars['String']['output']>;
  /** The address of their own site. */
  url: Scalars['String']['output'];
};

/** The outcome of signing in, or of changing a profile. */
export type ViewerResult = {
  __typename?: 'ViewerResult';
  /** Why not. */
  error?: Maybe<VisitorError>;
  /** The member, unless there is an error. */
  viewer?: Maybe<Viewer>;
};

/** A failure that a visitor can be told of. */
export type VisitorError = {
  __typename?: 'VisitorError';
  /** A word for programs, such as WordPress's own `rest_cannot_create`. */
  code: Scalars['String']['output'];
  /** A sentence for people, as plain text. */
  message: Scalars['String']['output'];
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;




/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  ArchiveData:
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
  ;
  Data:
    | ( SingleRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( CommentsRoute )
    | ( ArchiveRoute )
    | ( SingleRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( ErrorRoute )
    | ( OwnRouteData )
    | ( SingleRoute )
    | ( ArchiveRoute )
    | ( SingleRoute )
    | ( RedirectionRoute )
    | ( ArchiveRoute )
  ;
  Entity:
    | ( Post )
    | ( Author )
    | ( Comment )
    | ( Post )
    | ( Post )
    | ( Post )
    | ( Taxonomy )
    | ( Term )
    | ( PostType )
  ;
  PostTypeArchiveData:
    | ( ArchiveRoute )
    | ( ArchiveRoute )
  ;
  PostTypeData:
    | ( SingleRoute )
    | ( SingleRoute )
    | ( SingleRoute )
    | ( SingleRoute )
  ;
  PostTypeEntity:
    | ( Post )
    | ( Post )
    | ( Post )
    | ( Post )
  ;
  TermData:
    | ( ArchiveRoute )
    | ( ArchiveRoute )
    | ( ArchiveRoute )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  ArchiveData: ResolverTypeWrapper<ArchiveRoute>;
  AttachmentData: ResolverTypeWrapper<SingleRoute>;
  AttachmentEntity: ResolverTypeWrapper<Post>;
  AuthorData: ResolverTypeWrapper<ArchiveRoute>;
  AuthorEntity: ResolverTypeWrapper<Author>;
  AuthorList: ResolverTypeWrapper<Omit<AuthorList, 'items'> & { items: Array<ResolversTypes['AuthorEntity']> }>;
  Block: ResolverTypeWrapper<Block>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  CategoryData: ResolverTypeWrapper<ArchiveRoute>;
  CommentBox: ResolverTypeWrapper<CommentBox>;
  CommentEntity: ResolverTypeWrapper<Comment>;
  CommentInput: CommentInput;
  CommentList: ResolverTypeWrapper<Thread>;
  CommentResult: ResolverTypeWrapper<CommentResult>;
  CommentStatus: CommentStatus;
  CommentTree: ResolverTypeWrapper<Scalars['CommentTree']['output']>;
  CommentsData: ResolverTypeWrapper<CommentsRoute>;
  ContentLooks: ResolverTypeWrapper<ContentLooks>;
  ContentWrapper: ResolverTypeWrapper<ContentWrapper>;
  CustomArchiveData: ResolverTypeWrapper<ArchiveRoute>;
  CustomBooleanWhere: CustomBooleanWhere;
  CustomDateWhere: CustomDateWhere;
  CustomNumberWhere: CustomNumberWhere;
  CustomPostData: ResolverTypeWrapper<SingleRoute>;
  CustomPostEntity: ResolverTypeWrapper<Post>;
  CustomRelationWhere: CustomRelationWhere;
  CustomTermData: ResolverTypeWrapper<ArchiveRoute>;
  CustomTextWhere: CustomTextWhere;
  Data: ResolverTypeWrapper<Route>;
  DateData: ResolverTypeWrapper<ArchiveRoute>;
  Entity: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Entity']>;
  ErrorData: ResolverTypeWrapper<ErrorRoute>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  FormFieldInput: FormFieldInput;
  FormResult: ResolverTypeWrapper<FormResult>;
  HeadTags: ResolverTypeWrapper<Scalars['HeadTags']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  InvalidField: ResolverTypeWrapper<InvalidField>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Language: ResolverTypeWrapper<SiteLanguage>;
  MediaSize: ResolverTypeWrapper<MediaSize>;
  Menu: ResolverTypeWrapper<Menu>;
  MenuItem: ResolverTypeWrapper<MenuItem>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Order: Order;
  OwnRouteData: ResolverTypeWrapper<OwnRouteData>;
  PageData: ResolverTypeWrapper<SingleRoute>;
  PageEntity: ResolverTypeWrapper<Post>;
  PostArchiveData: ResolverTypeWrapper<ArchiveRoute>;
  PostData: ResolverTypeWrapper<SingleRoute>;
  PostEntity: ResolverTypeWrapper<Post>;
  PostInput: PostInput;
  PostList: ResolverTypeWrapper<PostPage>;
  PostOrder: PostOrder;
  PostResult: ResolverTypeWrapper<Omit<PostResult, 'post'> & { post?: Maybe<ResolversTypes['PostTypeEntity']> }>;
  PostStatus: PostStatus;
  PostTypeArchiveData: ResolverTypeWrapper<ArchiveRoute>;
  PostTypeData: ResolverTypeWrapper<SingleRoute>;
  PostTypeEntity: ResolverTypeWrapper<Post>;
  ProfileInput: ProfileInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Quiz: ResolverTypeWrapper<Quiz>;
  RedirectionData: ResolverTypeWrapper<RedirectionRoute>;
  Region: ResolverTypeWrapper<Region>;
  RegionName: RegionName;
  RestAuthor: ResolverTypeWrapper<Scalars['RestAuthor']['output']>;
  RestComment: ResolverTypeWrapper<Scalars['RestComment']['output']>;
  RestPost: ResolverTypeWrapper<Scalars['RestPost']['output']>;
  RestReply: ResolverTypeWrapper<RestReply>;
  RestTerm: ResolverTypeWrapper<Scalars['RestTerm']['output']>;
  Revision: ResolverTypeWrapper<Post>;
  Seo: ResolverTypeWrapper<Seo>;
  SignInLinks: ResolverTypeWrapper<SignInLinks>;
  Site: ResolverTypeWrapper<SiteView>;
  SiteDesign: ResolverTypeWrapper<SiteDesign>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  TagData: ResolverTypeWrapper<ArchiveRoute>;
  TaxonomyEntity: ResolverTypeWrapper<Taxonomy>;
  TermData: ResolverTypeWrapper<ArchiveRoute>;
  TermEntity: ResolverTypeWrapper<Term>;
  TermInput: TermInput;
  TermList: ResolverTypeWrapper<Omit<TermList, 'items'> & { items: Array<ResolversTypes['TermEntity']> }>;
  TermMatch: TermMatch;
  TermOrder: TermOrder;
  TextFormat: TextFormat;
  Translation: ResolverTypeWrapper<Translation>;
  TypeEntity: ResolverTypeWrapper<PostType>;
  Upload: ResolverTypeWrapper<Scalars['Upload']['output']>;
  Viewer: ResolverTypeWrapper<Viewer>;
  ViewerResult: ResolverTypeWrapper<ViewerResult>;
  VisitorError: ResolverTypeWrapper<VisitorError>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  ArchiveData: ArchiveRoute;
  AttachmentData: SingleRoute;
  AttachmentEntity: Post;
  AuthorData: ArchiveRoute;
  AuthorEntity: Author;
  AuthorList: Omit<AuthorList, 'items'> & { items: Array<ResolversParentTypes['AuthorEntity']> };
  Block: Block;
  Boolean: Scalars['Boolean']['output'];
  CategoryData: ArchiveRoute;
  CommentBox: CommentBox;
  CommentEntity: Comment;
  CommentInput: CommentInput;
  CommentList: Thread;
  CommentResult: CommentResult;
  CommentTree: Scalars['CommentTree']['output'];
  CommentsData: CommentsRoute;
  ContentLooks: ContentLooks;
  ContentWrapper: ContentWrapper;
  CustomArchiveData: ArchiveRoute;
  CustomBooleanWhere: CustomBooleanWhere;
  CustomDateWhere: CustomDateWhere;
  CustomNumberWhere: CustomNumberWhere;
  CustomPostData: SingleRoute;
  CustomPostEntity: Post;
  CustomRelationWhere: CustomRelationWhere;
  CustomTermData: ArchiveRoute;
  CustomTextWhere: CustomTextWhere;
  Data: Route;
  DateData: ArchiveRoute;
  Entity: ResolversInterfaceTypes<ResolversParentTypes>['Entity'];
  ErrorData: ErrorRoute;
  Float: Scalars['Float']['output'];
  FormFieldInput: FormFieldInput;
  FormResult: FormResult;
  HeadTags: Scalars['HeadTags']['output'];
  Int: Scalars['Int']['output'];
  InvalidField: InvalidField;
  JSON: Scalars['JSON']['output'];
  Language: SiteLanguage;
  MediaSize: MediaSize;
  Menu: Menu;
  MenuItem: MenuItem;
  Mutation: Record<PropertyKey, never>;
  OwnRouteData: OwnRouteData;
  PageData: SingleRoute;
  PageEntity: Post;
  PostArchiveData: ArchiveRoute;
  PostData: SingleRoute;
  PostEntity: Post;
  PostInput: PostInput;
  PostList: PostPage;
  PostResult: Omit<PostResult, 'post'> & { post?: Maybe<ResolversParentTypes['PostTypeEntity']> };
  PostTypeArchiveData: ArchiveRoute;
  PostTypeData: SingleRoute;
  PostTypeEntity: Post;
  ProfileInput: ProfileInput;
  Query: Record<PropertyKey, never>;
  Quiz: Quiz;
  RedirectionData: RedirectionRoute;
  Region: Region;
  RestAuthor: Scalars['RestAuthor']['output'];
  RestComment: Scalars['RestComment']['output'];
  RestPost: Scalars['RestPost']['output'];
  RestReply: RestReply;
  RestTerm: Scalars['RestTerm']['output'];
  Revision: Post;
  Seo: Seo;
  SignInLinks: SignInLinks;
  Site: SiteView;
  SiteDesign: SiteDesign;
  String: Scalars['String']['output'];
  TagData: ArchiveRoute;
  TaxonomyEntity: Taxonomy;
  TermData: ArchiveRoute;
  TermEntity: Term;
  TermInput: TermInput;
  TermList: Omit<TermList, 'items'> & { items: Array<ResolversParentTypes['TermEntity']> };
  Translation: Translation;
  TypeEntity: PostType;
  Upload: Scalars['Upload']['output'];
  Viewer: Viewer;
  ViewerResult: ViewerResult;
  VisitorError: VisitorError;
};

export type fromDirectiveArgs = {
  as?: Maybe<TextFormat>;
  labels?: Maybe<Array<Array<Scalars['String']['input']>>>;
  name: Scalars['String']['input'];
  pulled?: Maybe<Scalars['String']['input']>;
  taxonomy?: Maybe<Scalars['String']['input']>;
};

export type fromDirectiveResolver<Result, Parent, ContextType = Context, Args = fromDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type kindDirectiveArgs = {
  name: Scalars['String']['input'];
};

export type kindDirectiveResolver<Result, Parent, ContextType = Context, Args = kindDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type postTypeDirectiveArgs = {
  many: Scalars['String']['input'];
  name: Scalars['String']['input'];
  one: Scalars['String']['input'];
};

export type postTypeDirectiveResolver<Result, Parent, ContextType = Context, Args = postTypeDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type renderedDirectiveArgs = { };

export type renderedDirectiveResolver<Result, Parent, ContextType = Context, Args = renderedDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type taxonomyDirectiveArgs = {
  many: Scalars['String']['input'];
  name: Scalars['String']['input'];
  one: Scalars['String']['input'];
};

export type taxonomyDirectiveResolver<Result, Parent, ContextType = Context, Args = taxonomyDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type uncachedDirectiveArgs = { };

export type uncachedDirectiveResolver<Result, Parent, ContextType = Context, Args = uncachedDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type ArchiveDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ArchiveData'] = ResolversParentTypes['ArchiveData']> = {
  __resolveType: TypeResolveFn<'AuthorData' | 'CategoryData' | 'CustomArchiveData' | 'CustomTermData' | 'DateData' | 'PostArchiveData' | 'TagData', ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
};

export type AttachmentDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AttachmentData'] = ResolversParentTypes['AttachmentData']> = {
  entity?: Resolver<ResolversTypes['PostTypeEntity'], ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPreview?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  looks?: Resolver<ResolversTypes['ContentLooks'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageContent?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pageLinks?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  stylesheets?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  thread?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AttachmentEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AttachmentEntity'] = ResolversParentTypes['AttachmentEntity']> = {
  altText?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ancestors?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['AuthorEntity']>, ParentType, ContextType>;
  blocks?: Resolver<Array<ResolversTypes['Block']>, ParentType, ContextType>;
  children?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  comments?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  commentsOpen?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  editUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  excerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  featuredMedia?: Resolver<Maybe<ResolversTypes['AttachmentEntity']>, ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<AttachmentEntityfieldArgs, 'name'>>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isProtected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isSticky?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  menuOrder?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  mimeType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  modified?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  modifiedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  plainExcerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  plainTitle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  previousPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  publishedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rest?: Resolver<ResolversTypes['RestPost'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['MediaSize']>, ParentType, ContextType, RequireFields<AttachmentEntitysizeArgs, 'name'>>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  srcSet?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  template?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  terms?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AuthorDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuthorData'] = ResolversParentTypes['AuthorData']> = {
  author?: Resolver<Maybe<ResolversTypes['AuthorEntity']>, ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AuthorEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuthorEntity'] = ResolversParentTypes['AuthorEntity']> = {
  avatarUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<AuthorEntityfieldArgs, 'name'>>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  posts?: Resolver<ResolversTypes['PostList'], ParentType, ContextType, Partial<AuthorEntitypostsArgs>>;
  rest?: Resolver<ResolversTypes['RestAuthor'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AuthorListResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuthorList'] = ResolversParentTypes['AuthorList']> = {
  items?: Resolver<Array<ResolversTypes['AuthorEntity']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BlockResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Block'] = ResolversParentTypes['Block']> = {
  attributes?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  depth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  html?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CategoryDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategoryData'] = ResolversParentTypes['CategoryData']> = {
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  taxonomy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  term?: Resolver<ResolversTypes['TermEntity'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CommentBoxResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CommentBox'] = ResolversParentTypes['CommentBox']> = {
  isRequired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CommentEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CommentEntity'] = ResolversParentTypes['CommentEntity']> = {
  authorName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  authorUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  avatarUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHeld?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  post?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  publishedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rest?: Resolver<ResolversTypes['RestComment'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CommentListResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CommentList'] = ResolversParentTypes['CommentList']> = {
  items?: Resolver<Array<ResolversTypes['CommentEntity']>, ParentType, ContextType>;
  page?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  postId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CommentResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CommentResult'] = ResolversParentTypes['CommentResult']> = {
  boxes?: Resolver<Maybe<Array<ResolversTypes['CommentBox']>>, ParentType, ContextType>;
  errorCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  errorMessage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  errorStatus?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  receipt?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['CommentStatus'], ParentType, ContextType>;
};

export interface CommentTreeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['CommentTree'], any> {
  name: 'CommentTree';
}

export type CommentsDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CommentsData'] = ResolversParentTypes['CommentsData']> = {
  comments?: Resolver<ResolversTypes['CommentList'], ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<ResolversTypes['CommentTree'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  postId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ContentLooksResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ContentLooks'] = ResolversParentTypes['ContentLooks']> = {
  css?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  endHtml?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  filters?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  hasTitle?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  headHtml?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isLaidOut?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isStatic?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  wrappers?: Resolver<Array<ResolversTypes['ContentWrapper']>, ParentType, ContextType>;
};

export type ContentWrapperResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ContentWrapper'] = ResolversParentTypes['ContentWrapper']> = {
  className?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  style?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CustomArchiveDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomArchiveData'] = ResolversParentTypes['CustomArchiveData']> = {
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  postType?: Resolver<ResolversTypes['TypeEntity'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CustomPostDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomPostData'] = ResolversParentTypes['CustomPostData']> = {
  entity?: Resolver<ResolversTypes['PostTypeEntity'], ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPreview?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  looks?: Resolver<ResolversTypes['ContentLooks'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageContent?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pageLinks?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  stylesheets?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  thread?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CustomPostEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomPostEntity'] = ResolversParentTypes['CustomPostEntity']> = {
  ancestors?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['AuthorEntity']>, ParentType, ContextType>;
  blocks?: Resolver<Array<ResolversTypes['Block']>, ParentType, ContextType>;
  children?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  comments?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  commentsOpen?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  editUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  excerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  featuredMedia?: Resolver<Maybe<ResolversTypes['AttachmentEntity']>, ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<CustomPostEntityfieldArgs, 'name'>>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isProtected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isSticky?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  menuOrder?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  modified?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  modifiedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  plainExcerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  plainTitle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  previousPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  publishedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rest?: Resolver<ResolversTypes['RestPost'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  template?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  terms?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CustomTermDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomTermData'] = ResolversParentTypes['CustomTermData']> = {
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  taxonomy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  term?: Resolver<ResolversTypes['TermEntity'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type DataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Data'] = ResolversParentTypes['Data']> = {
  __resolveType: TypeResolveFn<'AttachmentData' | 'AuthorData' | 'CategoryData' | 'CommentsData' | 'CustomArchiveData' | 'CustomPostData' | 'CustomTermData' | 'DateData' | 'ErrorData' | 'OwnRouteData' | 'PageData' | 'PostArchiveData' | 'PostData' | 'RedirectionData' | 'TagData', ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
};

export type DateDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DateData'] = ResolversParentTypes['DateData']> = {
  day?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  month?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  year?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Entity'] = ResolversParentTypes['Entity']> = {
  __resolveType: TypeResolveFn<'AttachmentEntity' | 'AuthorEntity' | 'CommentEntity' | 'CustomPostEntity' | 'PageEntity' | 'PostEntity' | 'TaxonomyEntity' | 'TermEntity' | 'TypeEntity', ParentType, ContextType>;
  link?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ErrorDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ErrorData'] = ResolversParentTypes['ErrorData']> = {
  errorMessage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  errorStatus?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  errorStatusText?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FormResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FormResult'] = ResolversParentTypes['FormResult']> = {
  invalidFields?: Resolver<Array<ResolversTypes['InvalidField']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  quizzes?: Resolver<Array<ResolversTypes['Quiz']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface HeadTagsScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['HeadTags'], any> {
  name: 'HeadTags';
}

export type InvalidFieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvalidField'] = ResolversParentTypes['InvalidField']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface JSONScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type LanguageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Language'] = ResolversParentTypes['Language']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isDefault?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tag?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MediaSizeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MediaSize'] = ResolversParentTypes['MediaSize']> = {
  height?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  width?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MenuResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Menu'] = ResolversParentTypes['Menu']> = {
  items?: Resolver<Array<ResolversTypes['MenuItem']>, ParentType, ContextType>;
  location?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MenuItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MenuItem'] = ResolversParentTypes['MenuItem']> = {
  classes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  depth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  target?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createPost?: Resolver<ResolversTypes['PostResult'], ParentType, ContextType, RequireFields<MutationcreatePostArgs, 'input'>>;
  deletePost?: Resolver<ResolversTypes['PostResult'], ParentType, ContextType, RequireFields<MutationdeletePostArgs, 'id'>>;
  sendForm?: Resolver<ResolversTypes['FormResult'], ParentType, ContextType, RequireFields<MutationsendFormArgs, 'fields' | 'id'>>;
  signIn?: Resolver<ResolversTypes['ViewerResult'], ParentType, ContextType, RequireFields<MutationsignInArgs, 'login' | 'password'>>;
  signOut?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  submitComment?: Resolver<ResolversTypes['CommentResult'], ParentType, ContextType, RequireFields<MutationsubmitCommentArgs, 'input'>>;
  unlockPost?: Resolver<Maybe<ResolversTypes['VisitorError']>, ParentType, ContextType, RequireFields<MutationunlockPostArgs, 'id' | 'password'>>;
  updatePost?: Resolver<ResolversTypes['PostResult'], ParentType, ContextType, RequireFields<MutationupdatePostArgs, 'id' | 'input'>>;
  updateProfile?: Resolver<ResolversTypes['ViewerResult'], ParentType, ContextType, RequireFields<MutationupdateProfileArgs, 'input'>>;
  uploadFile?: Resolver<ResolversTypes['PostResult'], ParentType, ContextType, RequireFields<MutationuploadFileArgs, 'file'>>;
};

export type OwnRouteDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OwnRouteData'] = ResolversParentTypes['OwnRouteData']> = {
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  params?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  pattern?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PageDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageData'] = ResolversParentTypes['PageData']> = {
  entity?: Resolver<ResolversTypes['PostTypeEntity'], ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPreview?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  looks?: Resolver<ResolversTypes['ContentLooks'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageContent?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pageLinks?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  stylesheets?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  thread?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PageEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageEntity'] = ResolversParentTypes['PageEntity']> = {
  ancestors?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['AuthorEntity']>, ParentType, ContextType>;
  blocks?: Resolver<Array<ResolversTypes['Block']>, ParentType, ContextType>;
  children?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  comments?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  commentsOpen?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  editUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  excerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  featuredMedia?: Resolver<Maybe<ResolversTypes['AttachmentEntity']>, ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<PageEntityfieldArgs, 'name'>>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isProtected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isSticky?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  menuOrder?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  modified?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  modifiedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  plainExcerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  plainTitle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  previousPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  publishedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rest?: Resolver<ResolversTypes['RestPost'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  template?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  terms?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PostArchiveDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostArchiveData'] = ResolversParentTypes['PostArchiveData']> = {
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  postType?: Resolver<ResolversTypes['TypeEntity'], ParentType, ContextType>;
  postsPageTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PostDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostData'] = ResolversParentTypes['PostData']> = {
  entity?: Resolver<ResolversTypes['PostTypeEntity'], ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPreview?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  looks?: Resolver<ResolversTypes['ContentLooks'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageContent?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pageLinks?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  stylesheets?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  thread?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PostEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostEntity'] = ResolversParentTypes['PostEntity']> = {
  ancestors?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['AuthorEntity']>, ParentType, ContextType>;
  blocks?: Resolver<Array<ResolversTypes['Block']>, ParentType, ContextType>;
  children?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  comments?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  commentsOpen?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  editUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  excerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  featuredMedia?: Resolver<Maybe<ResolversTypes['AttachmentEntity']>, ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<PostEntityfieldArgs, 'name'>>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isProtected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isSticky?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  menuOrder?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  modified?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  modifiedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  plainExcerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  plainTitle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  previousPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  publishedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rest?: Resolver<ResolversTypes['RestPost'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  template?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  terms?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PostListResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostList'] = ResolversParentTypes['PostList']> = {
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  nextCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PostResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostResult'] = ResolversParentTypes['PostResult']> = {
  error?: Resolver<Maybe<ResolversTypes['VisitorError']>, ParentType, ContextType>;
  post?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
};

export type PostTypeArchiveDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostTypeArchiveData'] = ResolversParentTypes['PostTypeArchiveData']> = {
  __resolveType: TypeResolveFn<'CustomArchiveData' | 'PostArchiveData', ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  postType?: Resolver<ResolversTypes['TypeEntity'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PostTypeDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostTypeData'] = ResolversParentTypes['PostTypeData']> = {
  __resolveType: TypeResolveFn<'AttachmentData' | 'CustomPostData' | 'PageData' | 'PostData', ParentType, ContextType>;
  entity?: Resolver<ResolversTypes['PostTypeEntity'], ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPreview?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  looks?: Resolver<ResolversTypes['ContentLooks'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageContent?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pageLinks?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  stylesheets?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  thread?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PostTypeEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PostTypeEntity'] = ResolversParentTypes['PostTypeEntity']> = {
  __resolveType: TypeResolveFn<'AttachmentEntity' | 'CustomPostEntity' | 'PageEntity' | 'PostEntity', ParentType, ContextType>;
  ancestors?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['AuthorEntity']>, ParentType, ContextType>;
  blocks?: Resolver<Array<ResolversTypes['Block']>, ParentType, ContextType>;
  children?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  comments?: Resolver<Maybe<ResolversTypes['CommentList']>, ParentType, ContextType>;
  commentsOpen?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  editUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  excerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  featuredMedia?: Resolver<Maybe<ResolversTypes['AttachmentEntity']>, ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<PostTypeEntityfieldArgs, 'name'>>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isProtected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isSticky?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  menuOrder?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  modified?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  modifiedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  plainExcerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  plainTitle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  previousPost?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  publishedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rest?: Resolver<ResolversTypes['RestPost'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  template?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  terms?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  author?: Resolver<Maybe<ResolversTypes['AuthorEntity']>, ParentType, ContextType, Partial<QueryauthorArgs>>;
  authors?: Resolver<ResolversTypes['AuthorList'], ParentType, ContextType, Partial<QueryauthorsArgs>>;
  comments?: Resolver<ResolversTypes['CommentList'], ParentType, ContextType, RequireFields<QuerycommentsArgs, 'postId'>>;
  isStillHeld?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<QueryisStillHeldArgs, 'receipt'>>;
  post?: Resolver<Maybe<ResolversTypes['PostTypeEntity']>, ParentType, ContextType, Partial<QuerypostArgs>>;
  posts?: Resolver<ResolversTypes['PostList'], ParentType, ContextType, Partial<QuerypostsArgs>>;
  recentComments?: Resolver<Array<ResolversTypes['CommentEntity']>, ParentType, ContextType, Partial<QueryrecentCommentsArgs>>;
  region?: Resolver<Maybe<ResolversTypes['Region']>, ParentType, ContextType, RequireFields<QueryregionArgs, 'name'>>;
  rest?: Resolver<ResolversTypes['RestReply'], ParentType, ContextType, RequireFields<QueryrestArgs, 'route'>>;
  revisions?: Resolver<Array<ResolversTypes['Revision']>, ParentType, ContextType, RequireFields<QueryrevisionsArgs, 'id'>>;
  route?: Resolver<ResolversTypes['Data'], ParentType, ContextType, RequireFields<QueryrouteArgs, 'link'>>;
  routes?: Resolver<Array<ResolversTypes['Data']>, ParentType, ContextType, RequireFields<QueryroutesArgs, 'links'>>;
  signInLinks?: Resolver<Maybe<ResolversTypes['SignInLinks']>, ParentType, ContextType>;
  site?: Resolver<ResolversTypes['Site'], ParentType, ContextType, Partial<QuerysiteArgs>>;
  term?: Resolver<Maybe<ResolversTypes['TermEntity']>, ParentType, ContextType, Partial<QuerytermArgs>>;
  terms?: Resolver<ResolversTypes['TermList'], ParentType, ContextType, Partial<QuerytermsArgs>>;
  viewer?: Resolver<Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
};

export type QuizResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Quiz'] = ResolversParentTypes['Quiz']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  hash?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  question?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RedirectionDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RedirectionData'] = ResolversParentTypes['RedirectionData']> = {
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  isExternal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  location?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  redirectionStatus?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RegionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Region'] = ResolversParentTypes['Region']> = {
  endHtml?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  headHtml?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  html?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stylesheets?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface RestAuthorScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RestAuthor'], any> {
  name: 'RestAuthor';
}

export interface RestCommentScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RestComment'], any> {
  name: 'RestComment';
}

export interface RestPostScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RestPost'], any> {
  name: 'RestPost';
}

export type RestReplyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RestReply'] = ResolversParentTypes['RestReply']> = {
  body?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  totalPages?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export interface RestTermScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RestTerm'], any> {
  name: 'RestTerm';
}

export type RevisionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Revision'] = ResolversParentTypes['Revision']> = {
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  excerpt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SeoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Seo'] = ResolversParentTypes['Seo']> = {
  canonical?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  jsonLd?: Resolver<Array<ResolversTypes['JSON']>, ParentType, ContextType>;
  robots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SignInLinksResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SignInLinks'] = ResolversParentTypes['SignInLinks']> = {
  lostPassword?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  onWordPress?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  register?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SiteResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Site'] = ResolversParentTypes['Site']> = {
  commentBoxes?: Resolver<Array<ResolversTypes['CommentBox']>, ParentType, ContextType>;
  commentsRequireName?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  design?: Resolver<Maybe<ResolversTypes['SiteDesign']>, ParentType, ContextType>;
  icon?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  languages?: Resolver<Array<ResolversTypes['Language']>, ParentType, ContextType>;
  logo?: Resolver<Maybe<ResolversTypes['AttachmentEntity']>, ParentType, ContextType>;
  menu?: Resolver<Array<ResolversTypes['MenuItem']>, ParentType, ContextType, Partial<SitemenuArgs>>;
  menus?: Resolver<Array<ResolversTypes['Menu']>, ParentType, ContextType>;
  stylesheets?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  taxonomies?: Resolver<Array<ResolversTypes['TaxonomyEntity']>, ParentType, ContextType>;
  timezone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  types?: Resolver<Array<ResolversTypes['TypeEntity']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SiteDesignResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SiteDesign'] = ResolversParentTypes['SiteDesign']> = {
  background?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  button?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  buttonText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  contentWidth?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  font?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fontFaces?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fontSize?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fontWeight?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  gutter?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  headingFont?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  headingWeight?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  link?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  wideWidth?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TagDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TagData'] = ResolversParentTypes['TagData']> = {
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  taxonomy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  term?: Resolver<ResolversTypes['TermEntity'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TaxonomyEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaxonomyEntity'] = ResolversParentTypes['TaxonomyEntity']> = {
  hierarchical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  link?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  restBase?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TermDataResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TermData'] = ResolversParentTypes['TermData']> = {
  __resolveType: TypeResolveFn<'CategoryData' | 'CustomTermData' | 'TagData', ParentType, ContextType>;
  head?: Resolver<ResolversTypes['HeadTags'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHome?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isRtl?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PostTypeEntity']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  next?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reactPage?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  route?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchQuery?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  taxonomy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  term?: Resolver<ResolversTypes['TermEntity'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
};

export type TermEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TermEntity'] = ResolversParentTypes['TermEntity']> = {
  ancestors?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  children?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<TermEntityfieldArgs, 'name'>>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  posts?: Resolver<ResolversTypes['PostList'], ParentType, ContextType, Partial<TermEntitypostsArgs>>;
  rest?: Resolver<ResolversTypes['RestTerm'], ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  taxonomy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TermListResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TermList'] = ResolversParentTypes['TermList']> = {
  items?: Resolver<Array<ResolversTypes['TermEntity']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalPages?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TranslationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Translation'] = ResolversParentTypes['Translation']> = {
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TypeEntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TypeEntity'] = ResolversParentTypes['TypeEntity']> = {
  hierarchical?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  link?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  restBase?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface UploadScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Upload'], any> {
  name: 'Upload';
}

export type ViewerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  roles?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ViewerResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ViewerResult'] = ResolversParentTypes['ViewerResult']> = {
  error?: Resolver<Maybe<ResolversTypes['VisitorError']>, ParentType, ContextType>;
  viewer?: Resolver<Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
};

export type VisitorErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VisitorError'] = ResolversParentTypes['VisitorError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  ArchiveData?: ArchiveDataResolvers<ContextType>;
  AttachmentData?: AttachmentDataResolvers<ContextType>;
  AttachmentEntity?: AttachmentEntityResolvers<ContextType>;
  AuthorData?: AuthorDataResolvers<ContextType>;
  AuthorEntity?: AuthorEntityResolvers<ContextType>;
  AuthorList?: AuthorListResolvers<ContextType>;
  Block?: BlockResolvers<ContextType>;
  CategoryData?: CategoryDataResolvers<ContextType>;
  CommentBox?: CommentBoxResolvers<ContextType>;
  CommentEntity?: CommentEntityResolvers<ContextType>;
  CommentList?: CommentListResolvers<ContextType>;
  CommentResult?: CommentResultResolvers<ContextType>;
  CommentTree?: GraphQLScalarType;
  CommentsData?: CommentsDataResolvers<ContextType>;
  ContentLooks?: ContentLooksResolvers<ContextType>;
  ContentWrapper?: ContentWrapperResolvers<ContextType>;
  CustomArchiveData?: CustomArchiveDataResolvers<ContextType>;
  CustomPostData?: CustomPostDataResolvers<ContextType>;
  CustomPostEntity?: CustomPostEntityResolvers<ContextType>;
  CustomTermData?: CustomTermDataResolvers<ContextType>;
  Data?: DataResolvers<ContextType>;
  DateData?: DateDataResolvers<ContextType>;
  Entity?: EntityResolvers<ContextType>;
  ErrorData?: ErrorDataResolvers<ContextType>;
  FormResult?: FormResultResolvers<ContextType>;
  HeadTags?: GraphQLScalarType;
  InvalidField?: InvalidFieldResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Language?: LanguageResolvers<ContextType>;
  MediaSize?: MediaSizeResolvers<ContextType>;
  Menu?: MenuResolvers<ContextType>;
  MenuItem?: MenuItemResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  OwnRouteData?: OwnRouteDataResolvers<ContextType>;
  PageData?: PageDataResolvers<ContextType>;
  PageEntity?: PageEntityResolvers<ContextType>;
  PostArchiveData?: PostArchiveDataResolvers<ContextType>;
  PostData?: PostDataResolvers<ContextType>;
  PostEntity?: PostEntityResolvers<ContextType>;
  PostList?: PostListResolvers<ContextType>;
  PostResult?: PostResultResolvers<ContextType>;
  PostTypeArchiveData?: PostTypeArchiveDataResolvers<ContextType>;
  PostTypeData?: PostTypeDataResolvers<ContextType>;
  PostTypeEntity?: PostTypeEntityResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Quiz?: QuizResolvers<ContextType>;
  RedirectionData?: RedirectionDataResolvers<ContextType>;
  Region?: RegionResolvers<ContextType>;
  RestAuthor?: GraphQLScalarType;
  RestComment?: GraphQLScalarType;
  RestPost?: GraphQLScalarType;
  RestReply?: RestReplyResolvers<ContextType>;
  RestTerm?: GraphQLScalarType;
  Revision?: RevisionResolvers<ContextType>;
  Seo?: SeoResolvers<ContextType>;
  SignInLinks?: SignInLinksResolvers<ContextType>;
  Site?: SiteResolvers<ContextType>;
  SiteDesign?: SiteDesignResolvers<ContextType>;
  TagData?: TagDataResolvers<ContextType>;
  TaxonomyEntity?: TaxonomyEntityResolvers<ContextType>;
  TermData?: TermDataResolvers<ContextType>;
  TermEntity?: TermEntityResolvers<ContextType>;
  TermList?: TermListResolvers<ContextType>;
  Translation?: TranslationResolvers<ContextType>;
  TypeEntity?: TypeEntityResolvers<ContextType>;
  Upload?: GraphQLScalarType;
  Viewer?: ViewerResolvers<ContextType>;
  ViewerResult?: ViewerResultResolvers<ContextType>;
  VisitorError?: VisitorErrorResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  from?: fromDirectiveResolver<any, any, ContextType>;
  kind?: kindDirectiveResolver<any, any, ContextType>;
  postType?: postTypeDirectiveResolver<any, any, ContextType>;
  rendered?: renderedDirectiveResolver<any, any, ContextType>;
  taxonomy?: taxonomyDirectiveResolver<any, any, ContextType>;
  uncached?: uncachedDirectiveResolver<any, any, ContextType>;
};
