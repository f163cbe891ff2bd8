export const typeDefs: string = `
"The link of a list of posts."
interface ArchiveData implements Data {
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

"The archive of a post type."
interface PostTypeArchiveData implements ArchiveData & Data {
  "The post type."
  type: String!
  "The post type's definition."
  postType: TypeEntity!
}

"The blog, or a search of the whole site."
type PostArchiveData implements PostTypeArchiveData & ArchiveData & Data {
  "The title of the page that is set as the posts page, as HTML; null on any other link."
  postsPageTitle: String
}

"The archive of a custom type."
type CustomArchiveData implements PostTypeArchiveData & ArchiveData & Data

"An author's archive."
type AuthorData implements ArchiveData & Data {
  "The author's id."
  id: Int!
  "The author, if WordPress shows them."
  author: AuthorEntity
}

"The archive of a year, month or day."
type DateData implements ArchiveData & Data {
  "The year."
  year: Int!
  "The month, from 1."
  month: Int
  "The day of the month."
  day: Int
}

"A user as the REST API gives it."
scalar RestAuthor

extend type Query {
  "One author, or null if WordPress does not show them."
  author(
    "The user's id. Give this or \`slug\`."
    id: Int
    "The name in the link."
    slug: String
  ): AuthorEntity
  "The people with published content, by name."
  authors(
    "The page; 1 by default."
    page: Int
    "Items on a page; 100 by default."
    perPage: Int
  ): AuthorList!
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
  "Their posts, newest first."
  posts(
    "The post type; \`post\` by default."
    type: String
    "The page; 1 by default."
    page: Int
    "Posts on a page; 10 by default."
    perPage: Int
  ): PostList!
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply."
  rest: RestAuthor!
}

"Any JSON value."
scalar JSON

"Makes a kind of Data out of a field: \`is<name>\` holds when the field is neither null nor false."
directive @kind(
  "The kind's name, such as \`Search\`."
  name: String!
) on FIELD_DEFINITION

"In \`state.source\`, the field's value is wrapped as \`{ rendered }\`, as in the REST API."
directive @rendered on FIELD_DEFINITION

"Something that WordPress stores: a post, term, author or comment, or the definition of a type or taxonomy."
interface Entity {
  "The path of the entity on this site, if it has one."
  link: String
}

"Which way a list runs."
enum Order {
  "From the least: the oldest, or A."
  ASC
  "From the greatest: the newest, or Z."
  DESC
}

"A package's field that must be resolved for every request. No cache keeps a page or a result that has it."
directive @uncached on FIELD_DEFINITION

"A comment as the REST API gives it."
scalar RestComment

"A list of \`{ type, id, children }\`, newest first at every level."
scalar CommentTree

extend type Query {
  "The approved comments on a post: all, or one page of them. Empty for a post that the request may not see."
  comments(
    "The post's id."
    postId: Int!
    "The page, from the newest. A page counts top-level comments, and brings their replies."
    page: Int
    "Top-level comments on a page; 50 by default."
    perPage: Int
    "Gives the page that has the comment with this id, or else the first."
    around: Int
  ): CommentList!
  "Whether a comment that was held is still shown to its writer. Null if that cannot be told."
  isStillHeld(
    "The \`receipt\` that \`submitComment\` gave."
    receipt: String!
  ): Boolean
  "The newest approved comments of the whole site."
  recentComments(
    "How many; 10 by default."
    perPage: Int
  ): [CommentEntity!]!
}

"Everything that can be sent. A page of another site cannot send any of it."
type Mutation {
  "Posts a comment, under the site's own discussion settings."
  submitComment(
    "The comment."
    input: CommentInput!
  ): CommentResult!
}

"The approved comments on one post."
type CommentList {
  "The post's id."
  postId: Int!
  "The number of comments, replies included, on all pages."
  total: Int!
  "Which page this is; null for a whole thread."
  page: Int
  "The number of pages."
  totalPages: Int!
  "The comments, flat and newest first."
  items: [CommentEntity!]!
}

"An approved comment, or a member's own that awaits moderation."
type CommentEntity implements Entity {
  "WordPress's id."
  id: Int!
  "The path of the comment on this site."
  link: String!
  "The id of the comment that it answers; 0 at the top level, and when that one is not public."
  parent: Int!
  "Whether it awaits moderation. Only its writer, signed in, is given such a comment."
  isHeld: Boolean!
  "The commenter's name, as HTML."
  authorName: String!
  "The commenter's web address. Only \`http\` and \`https\` are given."
  authorUrl: String
  "The text, as HTML that WordPress has filtered."
  content: String! @rendered
  "When it was written, in the site's time zone and without a suffix."
  date: String!
  "The same in ISO 8601, with the site's offset on that day."
  publishedAt: String!
  "The address of the commenter's largest avatar, if the site shows avatars."
  avatarUrl: String
  "The post that it is on."
  post: PostTypeEntity
  "The REST reply without the content."
  rest: RestComment!
}

"What is at the link \`@comments/<post id>\`."
type CommentsData implements Data {
  "The post's id."
  postId: Int!
  "The number of comments."
  total: Int!
  "The comments' ids, as a tree."
  items: CommentTree!
  "The comments."
  comments: CommentList!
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
  "The names of the \`commentBoxes\` that the visitor has ticked."
  boxes: [String!]
  "Whether the visitor writes as a member. If their session has ended, it is rejected as \`signed_out\`."
  asMember: Boolean
}

"A box that a plugin adds to the comment form."
type CommentBox {
  "Its name, for \`boxes\` of a comment."
  name: String!
  "Its label, as HTML."
  label: String!
  "Whether the form marks it as required."
  isRequired: Boolean!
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
  "Of a comment that is held: a sealed text, for \`isStillHeld\`."
  receipt: String
  "Of one that was rejected: the boxes that this post's form has."
  boxes: [CommentBox!]
}

"A file, sent as the GraphQL multipart request spec says."
scalar Upload

extend type Mutation {
  "Sends a Contact Form 7 form."
  sendForm(
    "The number in the form's \`_wpcf7\` field."
    id: Int!
    "The fields; a name may repeat."
    fields: [FormFieldInput!]!
  ): FormResult!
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

"A field that failed validation."
type InvalidField {
  "The name, without \`[]\`."
  field: String!
  "What is wrong, as plain text."
  message: String!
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

"A file in the media library. Its content is its description, and its excerpt its caption."
type AttachmentEntity implements PostTypeEntity & Entity {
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
  "An image at one of the site's sizes, or whole if it has no such size. Null for other files."
  size(
    "Such as \`thumbnail\`, \`medium\` or \`large\`."
    name: String!
  ): MediaSize
}

"An image at one size."
type MediaSize {
  "The address of the file."
  url: String!
  "The width in pixels. 0 for an image that has none, such as an SVG."
  width: Int!
  "The height in pixels, or 0."
  height: Int!
}

"The member who is signed in."
type Viewer {
  "Their user id."
  id: Int!
  "The name that the site shows for them."
  name: String!
  "Their e-mail address."
  email: String!
  "Their roles, such as \`subscriber\`."
  roles: [String!]!
  "Their biography."
  description: String!
  "The address of their own site."
  url: String!
}

"A failure that a visitor can be told of."
type VisitorError {
  "A word for programs, such as WordPress's own \`rest_cannot_create\`."
  code: String!
  "A sentence for people, as plain text."
  message: String!
}

"Where a visitor gets an account, or gets back into one."
type SignInLinks {
  "WordPress's page for a lost password."
  lostPassword: String!
  "WordPress's page for registering, if anyone may."
  register: String
  "With the plugin: a path on this site that signs in on WordPress's own page. Add \`?return=\` with the link to come back to."
  onWordPress: String
}

"The outcome of signing in, or of changing a profile."
type ViewerResult {
  "The member, unless there is an error."
  viewer: Viewer
  "Why not."
  error: VisitorError
}

"The outcome of a write."
type PostResult {
  "The post as it is now. Null after an error, and after a deletion."
  post: PostTypeEntity
  "Why WordPress refused."
  error: VisitorError
}

"Whether a post is shown, and to whom."
enum PostStatus {
  "Not finished."
  DRAFT
  "Waiting for an editor."
  PENDING
  "Shown only to those who may read private posts."
  PRIVATE
  "Shown to everyone."
  PUBLISH
  "Published at the \`date\` in \`fields\`."
  FUTURE
}

"A post's fields. Those that are left out stay as they are."
input PostInput {
  "The post type of a new post; \`post\` by default."
  type: String
  "Its title."
  title: String
  "Its content, as HTML."
  content: String
  "Its excerpt."
  excerpt: String
  "Its slug."
  slug: String
  "By default a new post is a draft."
  status: PostStatus
  "The id of its featured image, or 0 for none."
  featuredMedia: Int
  "Any other fields of the REST API, such as \`categories\`, \`meta\` or \`acf\`."
  fields: JSON
}

"A member's own fields. Those that are left out stay as they are."
input ProfileInput {
  "The name that the site shows."
  name: String
  "Their e-mail address."
  email: String
  "Their biography."
  description: String
  "The address of their own site."
  url: String
}

extend type Query {
  "The member who is signed in; null for an anonymous visitor."
  viewer: Viewer
  "Null where signing in is off."
  signInLinks: SignInLinks
}

extend type Mutation {
  "Starts a session in a cookie."
  signIn(
    "A user name or an e-mail address."
    login: String!
    "The password."
    password: String!
    "Whether the session outlasts the browser, for 14 days."
    remember: Boolean
  ): ViewerResult!
  "Ends the session, here and in WordPress."
  signOut: Boolean!
  "Remembers a post's password in a cookie, as WordPress does. Null if it is the right one."
  unlockPost(
    "The post's id."
    id: Int!
    "The post's type, which saves a look-up."
    type: String
    "The password."
    password: String!
  ): VisitorError
  "Makes a post of any type, as the member."
  createPost(
    "The fields to set."
    input: PostInput!
  ): PostResult!
  "Changes a post, as the member."
  updatePost(
    "The post's id."
    id: Int!
    "The fields to set."
    input: PostInput!
  ): PostResult!
  "Moves a post to the trash, as the member. With \`force\` it is deleted for good."
  deletePost(
    "The post's id."
    id: Int!
    "Whether to pass the trash."
    force: Boolean
  ): PostResult!
  "Adds a file to the media library, as the member."
  uploadFile(
    "The file."
    file: Upload!
    "Its title in the library."
    title: String
    "What a picture shows."
    altText: String
  ): PostResult!
  "Changes the member's own profile."
  updateProfile(
    "The fields to set."
    input: ProfileInput!
  ): ViewerResult!
}

"A post as the REST API gives it."
scalar RestPost

extend type Query {
  "One post of any type, or null if there is none that the request may see."
  post(
    "WordPress's id. Give this or \`slug\`."
    id: Int
    "The name in the link. For a page, also its whole path, such as \`about/staff\`."
    slug: String
    "The post type. Without it, every type is tried."
    type: String
    "Unlocks a protected post. A wrong one is an error with the code INCORRECT_PASSWORD."
    password: String
  ): PostTypeEntity
  "Published posts, newest first, or by relevance in a search. Filters combine."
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
    "Several post types, in place of \`type\`."
    types: [String!]
    "Only posts with these ids."
    ids: [Int!]
    "No posts with these ids."
    excludeIds: [Int!]
    "Only posts with these terms, or terms below them."
    terms: [TermInput!]
    "Whether a post needs all of \`terms\`, which is the default, or any."
    match: TermMatch
    "No posts with any of these terms, or terms below them."
    excludeTerms: [TermInput!]
    "Only posts published after this. ISO 8601; with no zone it is the site's, and with no time it is midnight."
    after: String
    "Only posts published before this."
    before: String
    "Only posts changed after this."
    modifiedAfter: String
    "Only sticky posts, or only the others."
    sticky: Boolean
    "Only the children of this post; 0 for the top level."
    parent: Int
    "Only posts in this language: a code or a tag."
    language: String
    "What to sort by."
    orderBy: PostOrder
    "Which way; DESC by default, as in WordPress."
    order: Order
    "Posts to pass over before the first page."
    offset: Int
    "The \`nextCursor\` of the same list, in place of \`page\` and \`offset\`."
    cursor: String
  ): PostList!
}

"Names one term."
input TermInput {
  "The taxonomy, such as \`category\` or \`post_tag\`."
  taxonomy: String!
  "The term's id. Give this or \`slug\`."
  id: Int
  "The term's name in the link."
  slug: String
}

"How several terms combine."
enum TermMatch {
  "A post needs each of them."
  ALL
  "One is enough."
  ANY
}

"What posts can be sorted by."
enum PostOrder {
  "When they were published."
  DATE
  "When they were last changed."
  MODIFIED
  "Their titles."
  TITLE
  "The order that an editor gave them."
  MENU_ORDER
  "How well they fit \`search\`, best first."
  RELEVANCE
  "The order of \`ids\`."
  IDS
}

"A block of a post's content."
type Block {
  "Such as \`core/paragraph\`. Without the plugin it is read off the block's classes."
  name: String!
  "0 at the top level. A block belongs to the nearest earlier one with a smaller depth."
  depth: Int!
  "What the editor set. Without the plugin, only what the HTML gives away."
  attributes: JSON!
  "The block as a visitor gets it, with the blocks inside it."
  html: String!
}

"One page of posts."
type PostList {
  "Posts on all pages."
  total: Int!
  "The number of pages."
  totalPages: Int!
  "The posts on this page."
  items: [PostTypeEntity!]!
  "Where the list goes on; null at its end. It neither repeats nor skips a post when another is published meanwhile."
  nextCursor: String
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
  "The title, as plain text."
  plainTitle: String!
  "The excerpt, as plain text."
  plainExcerpt: String!
  "When it was published: ISO 8601, with the site's offset on that day."
  publishedAt: String!
  "When it was last changed, in the same form."
  modifiedAt: String!
  "The order that an editor gave it."
  menuOrder: Int!
  "Its template; empty for the default one."
  template: String!
  "The post above it, or the one that a file belongs to."
  parent: PostTypeEntity
  "The posts above it, from the top."
  ancestors: [PostTypeEntity!]!
  "The posts just below it, by menu order and then by title."
  children: [PostTypeEntity!]!
  "The post of its type that was published just before it."
  previousPost: PostTypeEntity
  "The one just after it."
  nextPost: PostTypeEntity
  "The blocks that WordPress rendered. Flat, with each parent before its children."
  blocks: [Block!]!
  "Its language as a BCP 47 tag."
  language: String!
  "The same post in the site's other languages. Each post's are read from its page."
  translations: [Translation!]!
  "What its page tells search engines. With an SEO plugin that the REST API does not show, each post's page is read."
  seo: Seo!
  "Whether a password protects the content."
  isProtected: Boolean!
  "Whether it is stuck to the top of the blog."
  isSticky: Boolean!
  "The address of its editor in WordPress, for a member who may edit it."
  editUrl: String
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

"A blog post."
type PostEntity implements PostTypeEntity & Entity

"A page."
type PageEntity implements PostTypeEntity & Entity

"An item of a type that a plugin or theme adds."
type CustomPostEntity implements PostTypeEntity & Entity

"A part of WordPress's own page."
enum RegionName {
  "The site's header."
  HEADER
  "The site's footer."
  FOOTER
  "The first sidebar."
  SIDEBAR
  "What the page itself is about."
  MAIN
}

"A region, with what it needs to look and work as on WordPress."
type Region {
  "Its HTML, inside the wrappers that its styles apply to."
  html: String!
  "Paths on this site of its styles. They apply to nothing outside \`html\`."
  stylesheets: [String!]!
  "HTML for the document's head, with the scripts of WordPress's page."
  headHtml: String!
  "The same for the end of the body."
  endHtml: String!
}

extend type Query {
  "A region of WordPress's page at a link, by default of the home. Null if that page has none."
  region(
    "Which region."
    name: RegionName!
    "The link of the page."
    link: String
  ): Region
}

extend type Query {
  "A read-only pass-through to WordPress's REST API, for handlers. It shows what an anonymous visitor would see."
  rest(
    "A REST route, such as \`/wp/v2/posts\`."
    route: String!
    "The parameters, as a query string."
    query: String
  ): RestReply!
}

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

extend type Query {
  "A post's revisions and autosaves, newest first. The request's Authorization header must grant that post."
  revisions(
    "The post's id."
    id: Int!
    "The post type. Without it, every type is tried."
    type: String
    "How many; 10 by default."
    first: Int
  ): [Revision!]!
}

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

"A list of \`{ tag, attributes, text }\`."
scalar HeadTags

extend type Query {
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
  "Tags for the document's head. With an SEO or language plugin, those of WordPress's own page."
  head: HeadTags!
  "The main things that the head tells search engines."
  seo: Seo!
  "The language as a BCP 47 tag, such as \`fr-FR\`."
  language: String!
  "Whether that language is written from right to left."
  isRtl: Boolean!
  "The same page in the site's other languages."
  translations: [Translation!]!
  "Under \`frontis/wordpress-theme\` with a layout: \`{ kind, entity }\` if the project's \`pages\` replace this one."
  reactPage: JSON
}

"A link that one of the project's own routes has."
type OwnRouteData implements Data {
  "The pattern under which the route is listed, such as \`/quote/:id\`."
  pattern: String!
  "The values of the pattern's parameters."
  params: JSON!
  "The HTTP status."
  status: Int!
}

"A link that leads elsewhere."
type RedirectionData implements Data {
  "A path on this site, or the address of another."
  location: String!
  "The HTTP status, such as 301."
  redirectionStatus: Int!
  "Whether the location is outside this site."
  isExternal: Boolean!
}

"A link that has nothing to show."
type ErrorData implements Data {
  "The HTTP status: 404 if there is nothing, 503 if WordPress could not say."
  errorStatus: Int!
  "The name of the status, such as \`Not Found\`."
  errorStatusText: String!
  "The cause, in words fit for a visitor."
  errorMessage: String
}

"What a page tells search engines and social sites. All of it is plain text."
type Seo {
  "The document's title."
  title: String
  "Its description."
  description: String
  "Its canonical address, on this site."
  canonical: String
  "The \`robots\` tag, and the \`X-Robots-Tag\` header if WordPress sends one, such as \`noindex, follow\`."
  robots: String
  "The address of the image for social sites."
  image: String
  "Each block of JSON-LD."
  jsonLd: [JSON!]!
}

"Something in another language."
type Translation {
  "A BCP 47 tag."
  language: String!
  "A path on this site, or the address of another."
  link: String!
}

"The link of one item of any post type."
interface PostTypeData implements Data {
  "The post type."
  type: String!
  "The item's id."
  id: Int!
  "The item."
  entity: PostTypeEntity!
  "This page of the content, as the HTML that \`stylesheets\` fit. It is the whole content unless \`<!--nextpage-->\` splits it."
  pageContent: String!
  "The paths of the pages into which the content is split; empty if it is not."
  pageLinks: [String!]!
  "Whether this is an editor's unpublished text."
  isPreview: Boolean!
  "Paths on this site of the styles that \`pageContent\` needs. They apply only inside \`looks.wrappers\`."
  stylesheets: [String!]!
  "What else \`pageContent\` needs to look and behave as in WordPress."
  looks: ContentLooks!
  """
  One page of the comments, 50 top-level ones to a page. The link chooses it: \`?comments=2\`, or \`?comment=<id>\` for the
  page that has that comment. Null if they cannot be read.
  """
  thread: CommentList
}

"The link of a blog post."
type PostData implements PostTypeData & Data

"The link of a page."
type PageData implements PostTypeData & Data

"The link of a file's own page."
type AttachmentData implements PostTypeData & Data

"The link of an item of a custom type."
type CustomPostData implements PostTypeData & Data

"What a post's content needs around it."
type ContentLooks {
  "One \`<div>\` inside the other, outermost first. They stand for the elements around the content in WordPress's page."
  wrappers: [ContentWrapper!]!
  "Whether a block theme or a page builder lays the content out. It then wants the window's width, and no other styles."
  isLaidOut: Boolean!
  "Whether WordPress's page shows the post's title above it. A landing page often does not."
  hasTitle: Boolean!
  "The styles of a preview, which has no \`stylesheets\`."
  css: String
  "SVG with the filters that the content's styles refer to, such as an image's duotone. It goes anywhere in the page."
  filters: String!
  "HTML for the document's head, with WordPress's scripts if the content needs them."
  headHtml: String!
  "The same for the end of the body."
  endHtml: String!
  "Whether those scripts may change any of the content, so that nothing else may."
  isStatic: Boolean!
}

"An element around the content."
type ContentWrapper {
  "Its \`class\` attribute."
  className: String!
  "Its \`style\` attribute."
  style: String!
}

"In a project's schema file: the type of a post type's items, which gets two root fields."
directive @postType(
  "WordPress's name for the type."
  name: String!
  "The root field for one item."
  one: String!
  "The root field for a list."
  many: String!
) on OBJECT

"In a project's schema file: the same for a taxonomy's terms."
directive @taxonomy(
  "WordPress's name for the taxonomy."
  name: String!
  "The root field for one term."
  one: String!
  "The root field for a list."
  many: String!
) on OBJECT

"In a project's schema file: where a field's value is in the REST reply. The field's type says how it is read."
directive @from(
  "The key in the reply, or in the group around the field. On a value of an enum, the choice as WordPress spells it."
  name: String!
  "How a text is formatted."
  as: TextFormat
  "The taxonomy of a term."
  taxonomy: String
  "With \`as: LABEL\`: pairs of a choice and its label."
  labels: [[String!]!]
  "What \`frontis pull\` took it for. A field that differs from this was corrected, and is left alone."
  pulled: String
) on FIELD_DEFINITION | ENUM_VALUE

"How a custom field's text is formatted."
enum TextFormat {
  "As HTML, with paragraphs, and with links into the site as paths."
  RICH_TEXT
  "As an ISO 8601 date, with a time if it has one."
  DATE
  "As a path on this site, if it leads there."
  LINK
  "As the label of a choice."
  LABEL
}

"What a custom field's text must be. Letter case does not count. Of a list, one item must be."
input CustomTextWhere {
  "This."
  eq: String
  "Not this."
  ne: String
  "One of these."
  in: [String!]
  "With this in it."
  contains: String
  "Whether it has no value."
  isEmpty: Boolean
}

"What a custom field's number must be."
input CustomNumberWhere {
  "This."
  eq: Float
  "More than this."
  gt: Float
  "At least this."
  gte: Float
  "Less than this."
  lt: Float
  "At most this."
  lte: Float
  "Whether it has no value."
  isEmpty: Boolean
}

"What a custom field's date must be: ISO 8601, \`today\` or \`now\`. A date with no time stands for its whole day."
input CustomDateWhere {
  "This."
  eq: String
  "After this."
  gt: String
  "This or later."
  gte: String
  "Before this."
  lt: String
  "This or earlier."
  lte: String
  "Whether it has no value."
  isEmpty: Boolean
}

"What a custom field's switch must be."
input CustomBooleanWhere {
  "This."
  eq: Boolean
}

"Which entity a custom field must name. Of a list, one item must."
input CustomRelationWhere {
  "The one with this id."
  eq: Int
  "Not that one."
  ne: Int
  "One with any of these ids."
  in: [Int!]
  "Whether it names none."
  isEmpty: Boolean
}

"Everything that can be read. No field shows more than an anonymous visitor may see, unless the request carries a grant."
type Query {
  "The WordPress site itself."
  site(
    "Gives the title, tagline and menus in this language: a code or a tag."
    language: String
  ): Site!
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
  "The site's logo, if one is set."
  logo: AttachmentEntity
  "The site's languages; at least one."
  languages: [Language!]!
  "The menu at a location, or the main one, for which top-level pages stand in. Flat, with each parent before its children."
  menu(
    "A location of \`menus\`. An unknown one gives no items."
    location: String
    "How many pages may stand in for the main menu. By default all, or 12 on a site with over 200."
    pages: Int
  ): [MenuItem!]!
  "Every menu that has a location."
  menus: [Menu!]!
  "The boxes that plugins add to WordPress's comment form, such as one for consent."
  commentBoxes: [CommentBox!]!
  "Whether WordPress's comment form requires a name and an e-mail address of someone who is not signed in."
  commentsRequireName: Boolean!
  "The fonts, colours and widths of a block theme. Null for a classic one."
  design: SiteDesign
  "Paths of style sheets with all of WordPress's blocks and the site's presets. A post's own \`stylesheets\` are smaller, and have more."
  stylesheets: [String!]!
  "The public post types."
  types: [TypeEntity!]!
  "The public taxonomies."
  taxonomies: [TaxonomyEntity!]!
}

"One link in a menu."
type MenuItem {
  "The label, as HTML."
  title: String!
  "A path on this site, or the address of another."
  link: String!
  "0 at the top level. An item belongs to the nearest earlier item with a smaller depth."
  depth: Int!
  "Where the link opens, such as \`_blank\`."
  target: String
  "The classes that an editor gave it."
  classes: [String!]!
}

"A menu, and where it stands."
type Menu {
  "The theme's name for the place. Without the plugin it is read off the home page, such as \`header\` or \`footer\`."
  location: String!
  "Flat, with each parent before its children."
  items: [MenuItem!]!
}

"One of a site's languages."
type Language {
  "Its short name, such as \`fr\`."
  code: String!
  "Its BCP 47 tag, such as \`fr-FR\`."
  tag: String!
  "Its name for itself."
  name: String!
  "Its home: a path on this site, or the address of another."
  link: String!
  "Whether it is the site's main language."
  isDefault: Boolean!
  "Whether it is written from right to left."
  isRtl: Boolean!
}

"A block theme's main choices, as CSS values. Each is null if the theme leaves it open."
type SiteDesign {
  "The page's colour."
  background: String
  "The text's colour."
  text: String
  "The colour of links."
  link: String
  "The font family of text."
  font: String
  "The size of text."
  fontSize: String
  "The weight of text."
  fontWeight: String
  "The font family of headings."
  headingFont: String
  "The weight of headings."
  headingWeight: String
  "The colour of buttons."
  button: String
  "The colour of their labels."
  buttonText: String
  "The width of the content."
  contentWidth: String
  "The width of wide blocks."
  wideWidth: String
  "The space at the window's sides."
  gutter: String
  "The \`@font-face\` rules of those two fonts, with addresses on this site."
  fontFaces: String!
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
  "The taxonomy, such as \`category\`. Tags are \`post_tag\`."
  taxonomy: String!
  "The term's id."
  id: Int!
  "The term."
  term: TermEntity!
}

"A category's archive."
type CategoryData implements TermData & ArchiveData & Data

"A tag's archive."
type TagData implements TermData & ArchiveData & Data

"The archive of a term of another taxonomy."
type CustomTermData implements TermData & ArchiveData & Data

"A term as the REST API gives it."
scalar RestTerm

extend type Query {
  "One term, or null if there is none."
  term(
    "The term's id. Give this or \`slug\`."
    id: Int
    "The name in the link."
    slug: String
    "The taxonomy; \`category\` by default."
    taxonomy: String
  ): TermEntity
  "The terms of a taxonomy."
  terms(
    "The taxonomy; \`category\` by default."
    taxonomy: String
    "The page; 1 by default."
    page: Int
    "Items on a page; 100 by default."
    perPage: Int
    "Words to search for in names and slugs."
    search: String
    "Only the terms just below this one; 0 for the top level."
    parent: Int
    "Whether to leave out terms with no posts."
    hideEmpty: Boolean
    "What to sort by; NAME by default."
    orderBy: TermOrder
    "Which way; ASC by default, as in WordPress."
    order: Order
  ): TermList!
}

"What terms can be sorted by."
enum TermOrder {
  "Their names."
  NAME
  "Their names in links."
  SLUG
  "How many posts they have."
  COUNT
  "Their ids."
  ID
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
  "What its archive tells search engines."
  seo: Seo!
  "Published items that have this very term."
  count: Int!
  "The id of the term above it, or 0."
  parent: Int!
  "The terms above it, from the top."
  ancestors: [TermEntity!]!
  "The terms just below it, by name."
  children: [TermEntity!]!
  "The posts with this term or one below it, newest first."
  posts(
    "The post type. By default, those that the term's archive lists."
    type: String
    "The page; 1 by default."
    page: Int
    "Posts on a page; 10 by default."
    perPage: Int
  ): PostList!
  "Any other field of the REST reply, such as \`acf\`, \`meta\` or \`yoast_head_json\`."
  field(
    "The field's name in the REST reply."
    name: String!
  ): JSON
  "The REST reply. For a term reached through a post, its short form."
  rest: RestTerm!
}
`;
