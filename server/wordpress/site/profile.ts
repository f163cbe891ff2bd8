import type { HeadTag } from "../../../schema/scalars.ts";
import type { SamplePage, Sheet } from "./page-styles.ts";

export interface ApiRoot {
  /** `path`: the route follows the URL. `query`: it goes in `rest_route`. `wpcom`: the site goes after its namespace. */
  style: "path" | "query" | "wpcom";
  url: string;
  /** Whether the site refuses anonymous reads. Only then do public reads carry the credentials. */
  needsCredentials: boolean;
  /** What the account of those credentials is called, and its address, which forms like to fill in. */
  accountWords?: string[];
  /** Whether replies are rendered for a WordPress account, and so have to be checked against what a visitor is shown. */
  isAccount?: boolean;
}

/** How the links of a type's items, a taxonomy's terms or the authors are built, as far as one sample shows. */
export interface LinkShape {
  /** The start that all of them have, such as `/books/`. */
  prefix: string;
  /** The query parameter that holds the id or slug, under plain permalinks. */
  queryVar?: string;
  /** Otherwise: which segment holds it, counted from the end, and an expression that finds it there. */
  fromEnd: number;
  pattern: string;
  by: "slug" | "id";
}

interface Collection {
  slug: string;
  name: string;
  restBase: string;
  /** Such as `/wp/v2/posts`. */
  route: string;
  hierarchical: boolean;
  shape?: LinkShape;
  /** Whether the front end has pages for its items or terms. The REST API lists others too. */
  isViewable: boolean;
  /** Whether its list answered with a server error. It is then asked only for what can be nowhere else. */
  isFailing?: boolean;
}

export interface PostType extends Collection {
  taxonomies: string[];
  /** Whether its items are in the front end's searches and in terms' archives. */
  isSearchable: boolean;
  /** The likely path of its archive. */
  archive?: string;
}

export interface Taxonomy extends Collection {
  types: string[];
}

/** Names an entity. */
export interface Reference {
  kind: "post" | "term" | "author";
  /** The post type or the taxonomy; empty for an author. */
  of: string;
  id: number;
}

export interface Permalinks {
  isPretty: boolean;
  hasTrailingSlash: boolean;
  /** `/index.php` on a server without rewrite rules; else empty. */
  script: string;
  /** The fixed start of the structure, such as `/archives/`. */
  front: string;
  isDayFirst: boolean;
  /** The word before a page's number, which some sites translate. */
  pageBase: string;
}

export interface Language {
  /** Its short name in links, such as `fr`. */
  code: string;
  /** BCP 47, such as `fr-FR`. */
  tag: string;
  name: string;
  /** The address of its home on WordPress. */
  url: string;
  isDefault: boolean;
  isRtl: boolean;
}

export interface MenuItem {
  title: string;
  link: string;
  depth: number;
  target?: string;
  classes: string[];
}

export interface Menu {
  location: string;
  items: MenuItem[];
}

export interface CommentBox {
  name: string;
  /** As HTML. */
  label: string;
  isRequired: boolean;
}

/** What the site's own pages have that the REST API lacks. */
export interface RestHead {
  field: string;
  /** The tags that every page has besides. */
  others: HeadTag[];
  /** The breadcrumbs that a post has only on its page, and their place in the list. */
  crumbs?: { at: number; items: Array<Record<string, unknown>> };
  /** Whether this holds for more than posts. */
  isOfAllTypes: boolean;
}

export interface PageFindings {
  /** Whether heads are read from the pages. */
  hasOwnHead: boolean;
  /** Whether those that were seen are WordPress's bare ones, which tell social sites nothing. */
  isHeadBare: boolean;
  /** Where the REST API's posts carry their head, as Yoast's do: the field, and the tags that every page adds to it. */
  restHead?: RestHead;
  /** The `robots` tag that the sampled pages share. */
  robots?: string;
  hasOwnLists: boolean;
  hasClassicMenu: boolean;
  /** As the home page showed them. They stand in while that page is slow or fails. */
  homeMenus: Menu[];
  /** Whether the comment form asks for a name and an e-mail address. */
  requiresNameAndEmail?: boolean;
  /** The boxes that plugins add to the comment form. */
  commentBoxes?: CommentBox[];
  samples: SamplePage[];
  /** A block theme's global styles and fonts. */
  designSheets: Sheet[];
  /** When the pages were read. */
  at: number;
}

export interface ProbePost {
  link: string;
  type: string;
  /** The letters of some passages of its text, or else of its title. */
  passages: string[];
  hasText: boolean;
  /** The letters of its title, if the REST API gives all posts the same text, such as a paywall's notice. */
  title?: string;
}

/** What discovery found out about a site. It is plain data, so that servers can share it. */
export interface Profile {
  api: ApiRoot;
  /** The address of the home, as WordPress gives it and without a trailing slash. */
  home: string;
  /** The address of WordPress's own files, in the same form. */
  siteUrl: string;
  /** Where we reach those files. */
  core: string;
  /** Where we reach the front end; absent if it is switched off. */
  frontEnd?: string;
  /** The headers by which a request names the home's own host, where WordPress redirects any other. */
  homeHeaders?: Record<string, string>;
  /** Why visitors are not shown the site's pages, such as "a maintenance page". Absent if they are. */
  closedBecause?: string;
  /** The posts by whose pages it is told whether the site is closed. */
  probes: ProbePost[];
  /** Whether the web server shows WordPress's files only with the credentials. */
  hasLockedFiles?: boolean;
  /** A name or an offset. */
  timezone?: string;
  /** Whether its theme prints nothing, as those made for headless sites do. It still says what a link means. */
  isFrontEndBlank: boolean;
  /** How the front end is asked about a link. Some firewalls refuse HEAD. */
  askMethod: "HEAD" | "GET";
  namespaces: string[];
  hasPlugin: boolean;
  /** Whether anyone may register. Only our plugin tells. */
  canRegister?: boolean;
  /** Whether our plugin shows our pages on WordPress's own domain. */
  isEmbedded?: boolean;
  /** Whether our plugin is there in a version that is too old to be used. */
  isPluginOutdated?: boolean;
  /** Other plugins that may have a say in links, lists and heads. */
  plugins: string[];
  /** The routes that give nothing. */
  closed: string[];
  /** What was refused by something other than WordPress. That may pass. */
  blocked: string[];
  /** The path of the API as the site's own pages name it. */
  apiPath?: string;
  /** Whether a post's link says nothing of its language. */
  hidesLanguages?: boolean;
  /** At least one. */
  languages: Language[];
  pages: PageFindings;
  title: string;
  language: string;
  types: PostType[];
  taxonomies: Taxonomy[];
  authorShape?: LinkShape;
  /** Whether authors are better read from their list than embedded in posts. */
  listsAuthors: boolean;
  permalinks: Permalinks;
  /** The id of the static front page, or 0. */
  frontPage: number;
  /** The id of the page that lists the posts, or 0; absent if only asking about each page can tell. */
  postsPage?: number;
  perPage: number;
  /** False if `perPage` is a guess among several that fit. */
  isPerPageSure: boolean;
  /** Where a public menu may be found, best first. */
  menus: Array<"plugin" | "classic" | "navigation">;
  /** The site's own presets and layout rules for blocks. */
  globalStyles: string;
  /** Links seen during discovery. */
  known: Record<string, Reference>;
  /** A digest of the index's settings, which changes when they do. */
  settingsMark: string;
  indexMark: string;
}

/** What Frontity's settings may say about a site. */
export interface Hints {
  /** The API root, if it is not at the usual place. */
  api?: string;
  isWpCom?: boolean;
  homepage?: string;
  postsPage?: string;
  postEndpoint?: string;
  postTypes?: Array<{ type: string; endpoint?: string; archive?: string }>;
  taxonomies?: Array<{ taxonomy: string; endpoint?: string }>;
  /** Whether WordPress's own pages are read for every link, or never. By default, discovery decides. */
  readPages?: "always" | "never";
  /** Whether a front end that shows no content was switched off for headless use, or is closed to visitors. By default, its pages tell. */
  frontEndOff?: boolean;
  /** Paths that are left to WordPress, each with all below it. */
  wordpressPaths?: string[];
  /** The blocks that the theme has components for. */
  blocks?: string[];
  params?: Record<string, unknown>;
  redirections?: string | string[];
}

export const typeNamed = (profile: Profile, slug: string): PostType | undefined =>
  profile.types.find((type) => type.slug === slug);

export const taxonomyNamed = (profile: Profile, slug: string): Taxonomy | undefined =>
  profile.taxonomies.find((taxonomy) => taxonomy.slug === (slug === "tag" ? "post_tag" : slug));

/** Whether nothing on the site is known to change what WordPress does with a link. */
export const isStock = ({ plugins, pages, languages }: Profile): boolean =>
  !plugins.length && !pages.hasOwnHead && !pages.hasOwnLists && languages.length === 1;

/** The namespaces of plugins that can redirect a post's own link. `others` is what our plugin says of any plugin. */
const REDIRECTING = /redirect|301|rankmath|aioseo|seopress|^(wc|others)$/;

/** Whether the front end has to be asked about a link that the REST API knows as a post's own. */
export const hasRules = ({ plugins, pages, languages }: Profile): boolean =>
  plugins.some((name) => REDIRECTING.test(name)) ||
  (pages.hasOwnHead && !pages.restHead) ||
  languages.length > 1;

/** Where the front end is reached, also when it is switched off. */
export const frontEndBase = ({ frontEnd, core, home }: Profile): string =>
  frontEnd ?? new URL(core).origin + new URL(home).pathname.replace(/\/$/, "");
