export const typeDefs: string = `
"Makes a kind of Data out of a field: \`is<name>\` holds when the field is neither null nor false."
directive @kind(
  "The kind's name, such as \`Search\`."
  name: String!
) on FIELD_DEFINITION

"In \`state.source\`, the field's value is wrapped as \`{ rendered }\`, as in the REST API."
directive @rendered on FIELD_DEFINITION

"The link of a list of posts."
interface ArchiveData implements Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
}

"The link of a file's own page."
type AttachmentData implements PostTypeData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The post type."
  type: String!
  "The item's id."
  id: Int!
  "The item."
  entity: PostTypeEntity!
  "This page of the content, as HTML. It is the whole content unless \`<!--nextpage-->\` splits it."
  pageContent: String!
  "The paths of the pages into which the content is split; empty if it is not."
  pageLinks: [String!]!
  "Whether this is an editor's unpublished text."
  isPreview: Boolean!
}

"A file in the media library. Its content is its description, and its excerpt its caption."
type AttachmentEntity implements PostTypeEntity & Entity {
  "WordPress's id."
  id: Int!
  "The post type, such as \`post\` or \`page\`."
  type: String!
  "The path on this site."
  link: String!
  "The name in the link. A draft's may be empty."
  slug: String!
  "The title, as HTML."
  title: String! @rendered
  "The whole content, as HTML. Empty while a password protects it."
  content: String! @rendered
  "The excerpt, as HTML."
  excerpt: String! @rendered
  "When it was published, in the site's time zone and without a suffix."
  date: String!
  "When it was last changed, in the site's time zone and without a suffix."
  modified: String!
  "Whether a password protects the content."
  isProtected: Boolean!
  "Whether it is stuck to the top of the blog."
  isSticky: Boolean!
  "Whether WordPress reports that it takes comments."
  commentsOpen: Boolean!
  "The author, if WordPress shows them."
  author: AuthorEntity
  "The featured image, if there is one and it is public."
  featuredMedia: AttachmentEntity
  "Its terms, of every public taxonomy."
  terms: [TermEntity!]!
  "Its approved comments. Null if they cannot be read."
  comments: CommentList
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply without the title, content and excerpt."
  rest: RestPost!
  "The address of the file."
  sourceUrl: String!
  "The text alternative, as plain text."
  altText: String!
  "The file's media type, such as \`image/jpeg\`."
  mimeType: String!
  "An image's width in pixels."
  width: Int
  "An image's height in pixels."
  height: Int
  "The sizes with the image's own proportions, as a \`srcset\` attribute."
  srcSet: String
}

"An author's archive."
type AuthorData implements ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The author's id."
  id: Int!
  "The author, if WordPress shows them."
  author: AuthorEntity
}

"Someone who has published."
type AuthorEntity implements Entity {
  "WordPress's id."
  id: Int!
  "The display name, as HTML."
  name: String!
  "The name in the link."
  slug: String!
  "The path of their archive."
  link: String!
  "Their biography, as HTML."
  description: String!
  "The address of their largest avatar."
  avatarUrl: String
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply."
  rest: RestAuthor!
}

"One page of authors."
type AuthorList {
  "Authors on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The authors on this page."
  items: [AuthorEntity!]!
}

"A category's archive."
type CategoryData implements TermData & ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The taxonomy, such as \`category\`. Tags are \`post_tag\`."
  taxonomy: String!
  "The term's id."
  id: Int!
  "The term."
  term: TermEntity!
}

"An approved comment."
type CommentEntity implements Entity {
  "WordPress's id."
  id: Int!
  "The path of the comment on this site."
  link: String!
  "The id of the comment that it answers; 0 at the top level, and when that one is not public."
  parent: Int!
  "The commenter's name, as HTML."
  authorName: String!
  "The commenter's web address. Only \`http\` and \`https\` are given."
  authorUrl: String
  "The text, as HTML that WordPress has filtered."
  content: String! @rendered
  "When it was written, in the site's time zone and without a suffix."
  date: String!
  "The REST reply without the content."
  rest: RestComment!
}

"A visitor's comment."
input CommentInput {
  "The post's id."
  postId: Int!
  "The visitor's name."
  author: String!
  "The visitor's e-mail address, which is never shown."
  email: String!
  "The text."
  comment: String!
  "The visitor's web address."
  url: String
  "The id of the comment that it answers."
  parent: Int
}

"The approved comments on one post."
type CommentList {
  "The post's id."
  postId: Int!
  "The number of comments."
  total: Int!
  "The comments, flat and newest first."
  items: [CommentEntity!]!
}

"WordPress's answer to a comment."
type CommentResult {
  "What became of it."
  status: CommentStatus!
  "Its id, if it was stored."
  id: Int
  "Why it was rejected, the same in every language, such as \`comment_duplicate\`."
  errorCode: String
  "WordPress's own words for that, as plain text."
  errorMessage: String
  "The HTTP status that fits the rejection."
  errorStatus: Int
}

"What became of a comment."
enum CommentStatus {
  "It is public."
  APPROVED
  "WordPress stored it, and does not show it yet."
  ON_HOLD
  "WordPress did not store it."
  REJECTED
}

"A list of \`{ type, id, children }\`, newest first at every level."
scalar CommentTree

"What is at the link \`@comments/<post id>\`."
type CommentsData implements Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The post's id."
  postId: Int!
  "The number of comments."
  total: Int!
  "The comments' ids, as a tree."
  items: CommentTree!
  "The comments."
  comments: CommentList!
}

"The archive of a custom type."
type CustomArchiveData implements PostTypeArchiveData & ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The post type."
  type: String!
  "The post type's definition."
  postType: TypeEntity!
}

"The link of an item of a custom type."
type CustomPostData implements PostTypeData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The post type."
  type: String!
  "The item's id."
  id: Int!
  "The item."
  entity: PostTypeEntity!
  "This page of the content, as HTML. It is the whole content unless \`<!--nextpage-->\` splits it."
  pageContent: String!
  "The paths of the pages into which the content is split; empty if it is not."
  pageLinks: [String!]!
  "Whether this is an editor's unpublished text."
  isPreview: Boolean!
}

"An item of a type that a plugin or theme adds."
type CustomPostEntity implements PostTypeEntity & Entity {
  "WordPress's id."
  id: Int!
  "The post type, such as \`post\` or \`page\`."
  type: String!
  "The path on this site."
  link: String!
  "The name in the link. A draft's may be empty."
  slug: String!
  "The title, as HTML."
  title: String! @rendered
  "The whole content, as HTML. Empty while a password protects it."
  content: String! @rendered
  "The excerpt, as HTML."
  excerpt: String! @rendered
  "When it was published, in the site's time zone and without a suffix."
  date: String!
  "When it was last changed, in the site's time zone and without a suffix."
  modified: String!
  "Whether a password protects the content."
  isProtected: Boolean!
  "Whether it is stuck to the top of the blog."
  isSticky: Boolean!
  "Whether WordPress reports that it takes comments."
  commentsOpen: Boolean!
  "The author, if WordPress shows them."
  author: AuthorEntity
  "The featured image, if there is one and it is public."
  featuredMedia: AttachmentEntity
  "Its terms, of every public taxonomy."
  terms: [TermEntity!]!
  "Its approved comments. Null if they cannot be read."
  comments: CommentList
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply without the title, content and excerpt."
  rest: RestPost!
}

"The archive of a term of another taxonomy."
type CustomTermData implements TermData & ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The taxonomy, such as \`category\`. Tags are \`post_tag\`."
  taxonomy: String!
  "The term's id."
  id: Int!
  "The term."
  term: TermEntity!
}

"What is at a link."
interface Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
}

"The archive of a year, month or day."
type DateData implements ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The year."
  year: Int!
  "The month, from 1."
  month: Int
  "The day of the month."
  day: Int
}

"Something that WordPress stores: a post, term, author or comment, or the definition of a type or taxonomy."
interface Entity {
  "The path of the entity on this site, if it has one."
  link: String
}

"A link that has nothing to show."
type ErrorData implements Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The HTTP status: 404 if there is nothing, 503 if WordPress could not say."
  errorStatus: Int!
  "The name of the status, such as \`Not Found\`."
  errorStatusText: String!
  "The cause, in words fit for a visitor."
  errorMessage: String
}

"One field of a form. With neither value nor file, it is a file field left empty."
input FormFieldInput {
  "The name as in the markup, with \`[]\` if it has them."
  name: String!
  "The text."
  value: String
  "The file."
  file: Upload
}

"Contact Form 7's answer."
type FormResult {
  "Its own word in upper case, such as MAIL_SENT or VALIDATION_FAILED. Add-ons have more; a refused request is ERROR."
  status: String!
  "Its message, as plain text."
  message: String!
  "The fields at fault."
  invalidFields: [InvalidField!]!
  "The quiz questions for the next try."
  quizzes: [Quiz!]!
}

"A list of \`{ tag, attributes, text }\`."
scalar HeadTags

"A field that failed validation."
type InvalidField {
  "The name, without \`[]\`."
  field: String!
  "What is wrong, as plain text."
  message: String!
}

"Any JSON value."
scalar JSON

"One link in a menu."
type MenuItem {
  "The label, as HTML."
  title: String!
  "A path on this site, or the address of another."
  link: String!
  "0 at the top level. An item belongs to the nearest earlier item with a smaller depth."
  depth: Int!
}

"Everything that can be sent. A page of another site cannot send any of it."
type Mutation {
  "Sends a Contact Form 7 form."
  sendForm(
    "The number in the form's \`_wpcf7\` field."
    id: Int!
    "The fields; a name may repeat."
    fields: [FormFieldInput!]!
  ): FormResult!
  "Posts a comment, under the site's own discussion settings."
  submitComment(
    "The comment."
    input: CommentInput!
  ): CommentResult!
}

"The link of a page."
type PageData implements PostTypeData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The post type."
  type: String!
  "The item's id."
  id: Int!
  "The item."
  entity: PostTypeEntity!
  "This page of the content, as HTML. It is the whole content unless \`<!--nextpage-->\` splits it."
  pageContent: String!
  "The paths of the pages into which the content is split; empty if it is not."
  pageLinks: [String!]!
  "Whether this is an editor's unpublished text."
  isPreview: Boolean!
}

"A page."
type PageEntity implements PostTypeEntity & Entity {
  "WordPress's id."
  id: Int!
  "The post type, such as \`post\` or \`page\`."
  type: String!
  "The path on this site."
  link: String!
  "The name in the link. A draft's may be empty."
  slug: String!
  "The title, as HTML."
  title: String! @rendered
  "The whole content, as HTML. Empty while a password protects it."
  content: String! @rendered
  "The excerpt, as HTML."
  excerpt: String! @rendered
  "When it was published, in the site's time zone and without a suffix."
  date: String!
  "When it was last changed, in the site's time zone and without a suffix."
  modified: String!
  "Whether a password protects the content."
  isProtected: Boolean!
  "Whether it is stuck to the top of the blog."
  isSticky: Boolean!
  "Whether WordPress reports that it takes comments."
  commentsOpen: Boolean!
  "The author, if WordPress shows them."
  author: AuthorEntity
  "The featured image, if there is one and it is public."
  featuredMedia: AttachmentEntity
  "Its terms, of every public taxonomy."
  terms: [TermEntity!]!
  "Its approved comments. Null if they cannot be read."
  comments: CommentList
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply without the title, content and excerpt."
  rest: RestPost!
}

"The blog, or a search of the whole site."
type PostArchiveData implements PostTypeArchiveData & ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The post type."
  type: String!
  "The post type's definition."
  postType: TypeEntity!
}

"The link of a blog post."
type PostData implements PostTypeData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The post type."
  type: String!
  "The item's id."
  id: Int!
  "The item."
  entity: PostTypeEntity!
  "This page of the content, as HTML. It is the whole content unless \`<!--nextpage-->\` splits it."
  pageContent: String!
  "The paths of the pages into which the content is split; empty if it is not."
  pageLinks: [String!]!
  "Whether this is an editor's unpublished text."
  isPreview: Boolean!
}

"A blog post."
type PostEntity implements PostTypeEntity & Entity {
  "WordPress's id."
  id: Int!
  "The post type, such as \`post\` or \`page\`."
  type: String!
  "The path on this site."
  link: String!
  "The name in the link. A draft's may be empty."
  slug: String!
  "The title, as HTML."
  title: String! @rendered
  "The whole content, as HTML. Empty while a password protects it."
  content: String! @rendered
  "The excerpt, as HTML."
  excerpt: String! @rendered
  "When it was published, in the site's time zone and without a suffix."
  date: String!
  "When it was last changed, in the site's time zone and without a suffix."
  modified: String!
  "Whether a password protects the content."
  isProtected: Boolean!
  "Whether it is stuck to the top of the blog."
  isSticky: Boolean!
  "Whether WordPress reports that it takes comments."
  commentsOpen: Boolean!
  "The author, if WordPress shows them."
  author: AuthorEntity
  "The featured image, if there is one and it is public."
  featuredMedia: AttachmentEntity
  "Its terms, of every public taxonomy."
  terms: [TermEntity!]!
  "Its approved comments. Null if they cannot be read."
  comments: CommentList
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply without the title, content and excerpt."
  rest: RestPost!
}

"One page of posts."
type PostList {
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The posts on this page."
  items: [PostTypeEntity!]!
}

"The archive of a post type."
interface PostTypeArchiveData implements ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The post type."
  type: String!
  "The post type's definition."
  postType: TypeEntity!
}

"The link of one item of any post type."
interface PostTypeData implements Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The post type."
  type: String!
  "The item's id."
  id: Int!
  "The item."
  entity: PostTypeEntity!
  "This page of the content, as HTML. It is the whole content unless \`<!--nextpage-->\` splits it."
  pageContent: String!
  "The paths of the pages into which the content is split; empty if it is not."
  pageLinks: [String!]!
  "Whether this is an editor's unpublished text."
  isPreview: Boolean!
}

"An item of any post type."
interface PostTypeEntity implements Entity {
  "WordPress's id."
  id: Int!
  "The post type, such as \`post\` or \`page\`."
  type: String!
  "The path on this site."
  link: String!
  "The name in the link. A draft's may be empty."
  slug: String!
  "The title, as HTML."
  title: String! @rendered
  "The whole content, as HTML. Empty while a password protects it."
  content: String! @rendered
  "The excerpt, as HTML."
  excerpt: String! @rendered
  "When it was published, in the site's time zone and without a suffix."
  date: String!
  "When it was last changed, in the site's time zone and without a suffix."
  modified: String!
  "Whether a password protects the content."
  isProtected: Boolean!
  "Whether it is stuck to the top of the blog."
  isSticky: Boolean!
  "Whether WordPress reports that it takes comments."
  commentsOpen: Boolean!
  "The author, if WordPress shows them."
  author: AuthorEntity
  "The featured image, if there is one and it is public."
  featuredMedia: AttachmentEntity
  "Its terms, of every public taxonomy."
  terms: [TermEntity!]!
  "Its approved comments. Null if they cannot be read."
  comments: CommentList
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply without the title, content and excerpt."
  rest: RestPost!
}

"Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant."
type Query {
  "One author, or null if WordPress does not show them."
  author(
    "The user's id."
    id: Int!
  ): AuthorEntity
  "The people with published content, by name."
  authors(
    "The page; 1 by default."
    page: Int
    "Items on a page; 100 by default."
    perPage: Int
  ): AuthorList!
  "Every approved comment on a post. Empty for a post that the request may not see."
  comments(
    "The post's id."
    postId: Int!
  ): CommentList!
  "One post of any type, or null if there is none that the request may see."
  post(
    "WordPress's id."
    id: Int!
    "The post type. Without it, every type is tried."
    type: String
    "Unlocks a protected post. A wrong one is an error with the code INCORRECT_PASSWORD."
    password: String
  ): PostTypeEntity
  "Published posts of one type, newest first, or by relevance in a search."
  posts(
    "The post type; \`post\` by default."
    type: String
    "Words to search for."
    search: String
    "The page; 1 by default. A page past the end is empty."
    page: Int
    "Posts on a page; 10 by default."
    perPage: Int
    "Only posts by the author with this id."
    author: Int
    "Only posts with this term or one below it."
    term: TermInput
  ): PostList!
  "A read-only pass-through to WordPress's REST API, for handlers. It shows what an anonymous visitor would see."
  rest(
    "A REST route, such as \`/wp/v2/posts\`."
    route: String!
    "The parameters, as a query string."
    query: String
  ): RestReply!
  "A post's revisions and autosaves, newest first. The request's Authorization header must grant that post."
  revisions(
    "The post's id."
    id: Int!
    "The post type. Without it, every type is tried."
    type: String
    "How many; 10 by default."
    first: Int
  ): [Revision!]!
  "What WordPress shows at a link. A redirect is reported, not followed."
  route(
    "A path or an address, whose domain is dropped."
    link: String!
    "Wins over a page in the link."
    page: Int
  ): Data!
  "What WordPress shows at each link, in the same order."
  routes(
    "Paths or addresses."
    links: [String!]!
  ): [Data!]!
  "The WordPress site itself."
  site: Site!
  "One term, or null if there is none."
  term(
    "The term's id."
    id: Int!
    "The taxonomy; \`category\` by default."
    taxonomy: String
  ): TermEntity
  "The terms of a taxonomy, by name."
  terms(
    "The taxonomy; \`category\` by default."
    taxonomy: String
    "The page; 1 by default."
    page: Int
    "Items on a page; 100 by default."
    perPage: Int
  ): TermList!
}

"A quiz field's question."
type Quiz {
  "The field's name."
  field: String!
  "The question, as plain text."
  question: String!
  "The value for the hidden \`_wpcf7_quiz_answer_<field>\`."
  hash: String!
}

"A link that leads elsewhere."
type RedirectionData implements Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "A path on this site, or the address of another."
  location: String!
  "The HTTP status, such as 301."
  redirectionStatus: Int!
  "Whether the location is outside this site."
  isExternal: Boolean!
}

"A user as the REST API gives it."
scalar RestAuthor

"A comment as the REST API gives it."
scalar RestComment

"A post as the REST API gives it."
scalar RestPost

"A reply of the REST API."
type RestReply {
  "The HTTP status."
  status: Int!
  "The \`X-WP-Total\` header."
  total: Int
  "The \`X-WP-TotalPages\` header."
  totalPages: Int
  "The body."
  body: JSON
}

"A term as the REST API gives it."
scalar RestTerm

"A saved state of a post."
type Revision {
  "The revision's own id."
  id: Int!
  "The title, as HTML."
  title: String!
  "The content, as HTML."
  content: String!
  "The excerpt, as HTML."
  excerpt: String!
  "When it was saved, in the site's time zone and without a suffix."
  date: String!
}

"A WordPress site."
type Site {
  "The site's title, as plain text."
  title: String!
  "The site's tagline, as plain text."
  description: String!
  "The site's language as a BCP 47 tag, such as \`en-US\`."
  language: String!
  "A time zone name such as \`Europe/Madrid\`, or an offset such as \`+05:30\`."
  timezone: String!
  "The address that WordPress gives as its home."
  url: String!
  "The address of the site icon, if one is set."
  icon: String
  "The main menu that WordPress makes public, else its top-level pages. Flat, with each parent before its children."
  menu: [MenuItem!]!
  "Paths of style sheets for the blocks in this site's content."
  stylesheets: [String!]!
  "The public post types."
  types: [TypeEntity!]!
  "The public taxonomies."
  taxonomies: [TaxonomyEntity!]!
}

"A tag's archive."
type TagData implements TermData & ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The taxonomy, such as \`category\`. Tags are \`post_tag\`."
  taxonomy: String!
  "The term's id."
  id: Int!
  "The term."
  term: TermEntity!
}

"The definition of a taxonomy."
type TaxonomyEntity implements Entity {
  "The taxonomy's identifier, such as \`category\`. Tags are \`post_tag\`."
  slug: String!
  "The plural label."
  name: String!
  "Always null: a taxonomy has no page of its own."
  link: String
  "The taxonomy's route in the REST API, such as \`categories\`."
  restBase: String!
  "Whether its terms can have parents."
  hierarchical: Boolean!
}

"A term's archive."
interface TermData implements ArchiveData & Data {
  "The link, with its page and query."
  link: String!
  "The link's path without its page."
  route: String!
  "The page, from 1."
  page: Int!
  "Whether this is the site's front page, or a later page of it."
  isHome: Boolean! @kind(name: "Home")
  "Tags for the document's head: title, canonical link, Open Graph, or Yoast's own."
  head: HeadTags!
  "The posts, in WordPress's order. The blog's first page has the sticky posts on top."
  items: [PostTypeEntity!]!
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The link of the next page, if there is one."
  next: String
  "The link of the previous page, if there is one."
  previous: String
  "What was searched for, as plain text; null outside a search."
  searchQuery: String @kind(name: "Search")
  "The taxonomy, such as \`category\`. Tags are \`post_tag\`."
  taxonomy: String!
  "The term's id."
  id: Int!
  "The term."
  term: TermEntity!
}

"A category, a tag, or a term of another taxonomy."
type TermEntity implements Entity {
  "WordPress's id."
  id: Int!
  "The taxonomy, such as \`category\`. Tags are \`post_tag\`."
  taxonomy: String!
  "The name, as HTML."
  name: String!
  "The name in the link."
  slug: String!
  "The path of its archive."
  link: String!
  "The description, as HTML."
  description: String!
  "Published items that have this very term."
  count: Int!
  "The id of the term above it, or 0."
  parent: Int!
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply. For a term reached through a post, its short form."
  rest: RestTerm!
}

"Names one term."
input TermInput {
  "The taxonomy, such as \`category\` or \`post_tag\`."
  taxonomy: String!
  "The term's id."
  id: Int!
}

"One page of terms."
type TermList {
  "Terms on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The terms on this page."
  items: [TermEntity!]!
}

"The definition of a post type."
type TypeEntity implements Entity {
  "The type's identifier, such as \`post\`."
  slug: String!
  "The plural label."
  name: String!
  "The path of the type's archive, if it has one."
  link: String
  "The type's route in the REST API, such as \`posts\`."
  restBase: String!
  "Whether its items can have parents."
  hierarchical: Boolean!
}

"A file, sent as the GraphQL multipart request spec says."
scalar Upload
`;
