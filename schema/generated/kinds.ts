import * as Kinds from "../kinds.ts";
import type * as Scalars from "../scalars.ts";
export interface SearchData extends ArchiveData { isSearch: true; searchQuery: string }
export const isSearch = /* @__PURE__ */ Kinds.fieldGuard<"AuthorData" | "CategoryData" | "CustomArchiveData" | "CustomTermData" | "DateData" | "PostArchiveData" | "TagData", SearchData, { searchQuery: string }>("Search", "searchQuery");
/** The link of a list of posts. */
export interface ArchiveData extends Kinds.Data {
  isArchive: true;
  /** The posts, in WordPress's order. The blog's first page has the sticky posts on top. */
  items: Array<Scalars.DataEntity>;
  /** The link of the next page, if there is one. */
  next?: string;
  /** The link of the previous page, if there is one. */
  previous?: string;
  /** What was searched for, as plain text; null outside a search. */
  searchQuery?: string;
  /** Posts on all pages. */
  total: number;
  /** The number of pages. */
  totalPages: number;
}
export const isArchive = /* @__PURE__ */ Kinds.dataGuard<"AuthorData" | "CategoryData" | "CustomArchiveData" | "CustomTermData" | "DateData" | "PostArchiveData" | "TagData", ArchiveData>("Archive");
/** The link of a file's own page. */
export interface AttachmentData extends PostTypeData {
  isAttachment: true;
}
export const isAttachment = /* @__PURE__ */ Kinds.dataGuard<"AttachmentData", AttachmentData>("Attachment");
/** A file in the media library. Its content is its description, and its excerpt its caption. */
export interface AttachmentEntity extends PostTypeEntity {
  __typename?: "AttachmentEntity";
}
export const isAttachmentEntity = /* @__PURE__ */ Kinds.entityGuard<"AttachmentEntity", AttachmentEntity>("AttachmentEntity");
/** An author's archive. */
export interface AuthorData extends ArchiveData {
  isAuthor: true;
  /** The author's id. */
  id: number;
}
export const isAuthor = /* @__PURE__ */ Kinds.dataGuard<"AuthorData", AuthorData>("Author");
/** Someone who has published. */
export interface AuthorEntity extends Kinds.Entity, Scalars.RestAuthor {
  /** WordPress's id. */
  id: number;
  link: string;
  __typename?: "AuthorEntity";
}
export const isAuthorEntity = /* @__PURE__ */ Kinds.entityGuard<"AuthorEntity", AuthorEntity>("AuthorEntity");
/** A category's archive. */
export interface CategoryData extends TermData {
  isCategory: true;
}
export const isCategory = /* @__PURE__ */ Kinds.dataGuard<"CategoryData", CategoryData>("Category");
/** An approved comment, or a member's own that awaits moderation. */
export interface CommentEntity extends Kinds.Entity, Scalars.RestComment {
  /** The text, as HTML that WordPress has filtered. */
  content: Scalars.Rendered;
  /** WordPress's id. */
  id: number;
  link: string;
  __typename?: "CommentEntity";
}
export const isCommentEntity = /* @__PURE__ */ Kinds.entityGuard<"CommentEntity", CommentEntity>("CommentEntity");
/** What is at the link `@comments/<post id>`. */
export interface CommentsData extends Kinds.Data {
  isComments: true;
  /** The comments' ids, as a tree. */
  items: Scalars.CommentTree;
  /** The post's id. */
  postId: number;
  /** The number of comments. */
  total: number;
}
export const isComments = /* @__PURE__ */ Kinds.dataGuard<"CommentsData", CommentsData>("Comments");
/** The archive of a custom type. */
export interface CustomArchiveData extends PostTypeArchiveData {
  isCustomArchive: true;
}
export const isCustomArchive = /* @__PURE__ */ Kinds.dataGuard<"CustomArchiveData", CustomArchiveData>("CustomArchive");
/** The link of an item of a custom type. */
export interface CustomPostData extends PostTypeData {
  isCustomPost: true;
}
export const isCustomPost = /* @__PURE__ */ Kinds.dataGuard<"CustomPostData", CustomPostData>("CustomPost");
/** An item of a type that a plugin or theme adds. */
export interface CustomPostEntity extends PostTypeEntity {
  __typename?: "CustomPostEntity";
}
export const isCustomPostEntity = /* @__PURE__ */ Kinds.entityGuard<"CustomPostEntity", CustomPostEntity>("CustomPostEntity");
/** The archive of a term of another taxonomy. */
export interface CustomTermData extends TermData {
  isCustomTerm: true;
}
export const isCustomTerm = /* @__PURE__ */ Kinds.dataGuard<"CustomTermData", CustomTermData>("CustomTerm");
export interface HomeData extends Kinds.Data { isHome: true }
export const isHome = /* @__PURE__ */ Kinds.fieldGuard<"AttachmentData" | "AuthorData" | "CategoryData" | "CommentsData" | "CustomArchiveData" | "CustomPostData" | "CustomTermData" | "DateData" | "ErrorData" | "OwnRouteData" | "PageData" | "PostArchiveData" | "PostData" | "RedirectionData" | "TagData", HomeData, { isHome: true }>("Home", "isHome");
/** The archive of a year, month or day. */
export interface DateData extends ArchiveData {
  isDate: true;
  /** The day of the month. */
  day?: number;
  /** The month, from 1. */
  month?: number;
  /** The year. */
  year: number;
}
export const isDate = /* @__PURE__ */ Kinds.dataGuard<"DateData", DateData>("Date");
/** A link that has nothing to show. */
export interface ErrorData extends Kinds.Data {
  isError: true;
  /** The cause, in words fit for a visitor. */
  errorMessage?: string;
  /** The HTTP status: 404 if there is nothing, 503 if WordPress could not say. */
  errorStatus: number;
  /** The name of the status, such as `Not Found`. */
  errorStatusText: string;
  [status: `is${number}`]: true | undefined;
}
export const isError = /* @__PURE__ */ Kinds.dataGuard<"ErrorData", ErrorData>("Error");
/** A link that one of the project's own routes has. */
export interface OwnRouteData extends Kinds.Data {
  isOwnRoute: true;
  /** The values of the pattern's parameters. */
  params: unknown;
  /** The pattern under which the route is listed, such as `/quote/:id`. */
  pattern: string;
  /** The HTTP status. */
  status: number;
}
export const isOwnRoute = /* @__PURE__ */ Kinds.dataGuard<"OwnRouteData", OwnRouteData>("OwnRoute");
/** The link of a page. */
export interface PageData extends PostTypeData {
  isPage: true;
}
export const isPage = /* @__PURE__ */ Kinds.dataGuard<"PageData", PageData>("Page");
/** A page. */
export interface PageEntity extends PostTypeEntity {
  __typename?: "PageEntity";
}
export const isPageEntity = /* @__PURE__ */ Kinds.entityGuard<"PageEntity", PageEntity>("PageEntity");
/** The blog, or a search of the whole site. */
export interface PostArchiveData extends PostTypeArchiveData {
  isPostArchive: true;
  /** The title of the page that is set as the posts page, as HTML; null on any other link. */
  postsPageTitle?: string;
}
export const isPostArchive = /* @__PURE__ */ Kinds.dataGuard<"PostArchiveData", PostArchiveData>("PostArchive");
/** The link of a blog post. */
export interface PostData extends PostTypeData {
  isPost: true;
}
export const isPost = /* @__PURE__ */ Kinds.dataGuard<"PostData", PostData>("Post");
/** A blog post. */
export interface PostEntity extends PostTypeEntity {
  __typename?: "PostEntity";
}
export const isPostEntity = /* @__PURE__ */ Kinds.entityGuard<"PostEntity", PostEntity>("PostEntity");
/** The archive of a post type. */
export interface PostTypeArchiveData extends ArchiveData {
  isPostTypeArchive: true;
  /** The post type. */
  type: string;
}
export const isPostTypeArchive = /* @__PURE__ */ Kinds.dataGuard<"CustomArchiveData" | "PostArchiveData", PostTypeArchiveData>("PostTypeArchive");
/** The link of one item of any post type. */
export interface PostTypeData extends Kinds.Data {
  isPostType: true;
  /** The item's id. */
  id: number;
  /** Whether this is an editor's unpublished text. */
  isPreview: boolean;
  /** The paths of the pages into which the content is split; empty if it is not. */
  pageLinks: Array<string>;
  /** The post type. */
  type: string;
}
export const isPostType = /* @__PURE__ */ Kinds.dataGuard<"AttachmentData" | "CustomPostData" | "PageData" | "PostData", PostTypeData>("PostType");
/** An item of any post type. */
export interface PostTypeEntity extends Kinds.Entity, Scalars.RestPost {
  /** The whole content, as HTML. Empty while a password protects it. */
  content: Scalars.Rendered;
  /** The excerpt, as HTML. */
  excerpt: Scalars.Rendered;
  /** WordPress's id. */
  id: number;
  /** The title, as HTML. */
  title: Scalars.Rendered;
  /** The post type, such as `post` or `page`. */
  type: string;
  link: string;
}
export const isPostTypeEntity = /* @__PURE__ */ Kinds.entityGuard<"AttachmentEntity" | "CustomPostEntity" | "PageEntity" | "PostEntity", PostTypeEntity>("PostTypeEntity");
/** A link that leads elsewhere. */
export interface RedirectionData extends Kinds.Data {
  isRedirection: true;
  /** Whether the location is outside this site. */
  isExternal: boolean;
  /** A path on this site, or the address of another. */
  location: string;
  /** The HTTP status, such as 301. */
  redirectionStatus: number;
  [status: `is${number}`]: true | undefined;
}
export const isRedirection = /* @__PURE__ */ Kinds.dataGuard<"RedirectionData", RedirectionData>("Redirection");
/** A tag's archive. */
export interface TagData extends TermData {
  isTag: true;
}
export const isTag = /* @__PURE__ */ Kinds.dataGuard<"TagData", TagData>("Tag");
/** The definition of a taxonomy. */
export interface TaxonomyEntity extends Kinds.Entity {
  /** Whether its terms can have parents. */
  hierarchical: boolean;
  /** The plural label. */
  name: string;
  /** The taxonomy's route in the REST API, such as `categories`. */
  restBase: string;
  /** The taxonomy's identifier, such as `category`. Tags are `post_tag`. */
  slug: string;
  __typename?: "TaxonomyEntity";
}
export const isTaxonomyEntity = /* @__PURE__ */ Kinds.entityGuard<"TaxonomyEntity", TaxonomyEntity>("TaxonomyEntity");
/** A term's archive. */
export interface TermData extends ArchiveData {
  isTerm: true;
  /** The term's id. */
  id: number;
  /** The taxonomy, such as `category`. Tags are `post_tag`. */
  taxonomy: string;
}
export const isTerm = /* @__PURE__ */ Kinds.dataGuard<"CategoryData" | "CustomTermData" | "TagData", TermData>("Term");
/** A category, a tag, or a term of another taxonomy. */
export interface TermEntity extends Kinds.Entity, Scalars.RestTerm {
  /** WordPress's id. */
  id: number;
  /** The taxonomy, such as `category`. Tags are `post_tag`. */
  taxonomy: string;
  link: string;
  __typename?: "TermEntity";
}
export const isTermEntity = /* @__PURE__ */ Kinds.entityGuard<"TermEntity", TermEntity>("TermEntity");
/** The definition of a post type. */
export interface TypeEntity extends Kinds.Entity {
  /** Whether its items can have parents. */
  hierarchical: boolean;
  /** The plural label. */
  name: string;
  /** The type's route in the REST API, such as `posts`. */
  restBase: string;
  /** The type's identifier, such as `post`. */
  slug: string;
  __typename?: "TypeEntity";
}
export const isTypeEntity = /* @__PURE__ */ Kinds.entityGuard<"TypeEntity", TypeEntity>("TypeEntity");
Kinds.registerTypes({"ArchiveData":["AuthorData","CategoryData","CustomArchiveData","CustomTermData","DateData","PostArchiveData","TagData"],"Data":["AttachmentData","AuthorData","CategoryData","CommentsData","CustomArchiveData","CustomPostData","CustomTermData","DateData","ErrorData","OwnRouteData","PageData","PostArchiveData","PostData","RedirectionData","TagData"],"Entity":["AttachmentEntity","AuthorEntity","CommentEntity","CustomPostEntity","PageEntity","PostEntity","TaxonomyEntity","TermEntity","TypeEntity"],"PostTypeArchiveData":["CustomArchiveData","PostArchiveData"],"PostTypeData":["AttachmentData","CustomPostData","PageData","PostData"],"PostTypeEntity":["AttachmentEntity","CustomPostEntity","PageEntity","PostEntity"],"TermData":["CategoryData","CustomTermData","TagData"]});