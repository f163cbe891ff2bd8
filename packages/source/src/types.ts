import type { TypedDocumentNode } from "@apollo/client";
import type {
  AttachmentEntity,
  AuthorEntity,
  CommentEntity,
  Data,
  DataEntity,
  Entity,
  PageEntity,
  PostEntity,
  PostTypeEntity,
  TaxonomyEntity,
  TermEntity,
  TypeEntity,
} from "frontis/schema";
import type {
  Action,
  AsyncAction,
  Derived,
  LinkInput,
  LinkParts,
  Package,
  ServerAction,
  State,
  Store,
} from "frontis/types";

type Table<Value> = Record<number, Value>;
type Params = Record<string, unknown>;

export interface HandlerInput<Packages extends Package = Source> extends Omit<Store<Packages>, "actions"> {
  link: string;
  /** The same as `link`, under its older name. */
  route: string;
  params: Record<string, string>;
  force: boolean;
}

export interface HandlerResult {
  data?: object;
  /** Entities in the REST API's shape: a list, or tables by type as in `state.source`. */
  entities?: object[] | Record<string, object>;
}

export interface Handler<Packages extends Package = Source> {
  name?: string;
  /** Of one that stands for our own routing: itself as it came. It is used only once a package has changed it. */
  original?: Pick<Handler<Packages>, "pattern" | "func">;
  priority?: number;
  /** A path pattern such as `/shop/:slug`, or `RegExp:` and an expression that also sees the query. */
  pattern: string;
  func(input: HandlerInput<Packages>): HandlerResult | void | Promise<HandlerResult | void>;
}

/** Sends a link to the handler of another path. */
export interface Rewrite {
  name?: string;
  priority?: number;
  pattern: string;
  func(params: Record<string, string>): string;
}

export interface ApiRequest {
  /** `posts` means `/wp/v2/posts`; a route of another namespace starts with a slash. */
  endpoint: string;
  params?: Params;
  /** The root of another site's API. That request goes straight to it. */
  api?: string;
}

/** What settings may say. None of it is needed. */
interface Options {
  url: Derived<Source, string>;
  api: Derived<Source, string>;
  isWpCom: Derived<Source, boolean>;
  /** Whether `fetch` also loads each link's entities whole. A theme that uses hooks turns this off. */
  restEntities?: boolean;
  subdirectory?: string;
  homepage?: string;
  postsPage?: string;
  categoryBase?: string;
  tagBase?: string;
  authorBase?: string;
  postEndpoint: string;
  params: Params;
  redirections?: string | string[];
  auth?: string;
  /** Paths that are left to WordPress, each with all below it, or `RegExp:` and an expression. */
  wordpressPaths?: string[];
  /** Whether WordPress's own pages are read for every link, or never. By default, discovery decides. */
  readPages?: "always" | "never";
  /** `true`: WordPress's front end shows nothing because it was switched off for headless use. `false`: because the site is closed. */
  frontEndOff?: boolean;
  /** `false`: what plugins' forms and scripts send does not go on to WordPress. */
  forward?: boolean;
  /** `false`: pictures come from WordPress unchanged. Or an image CDN's address, with `{width}` and `{url}` or `{path}` in it. */
  pictures?: boolean | string;
  /** `true`: a React theme's pages get what plugins put on every page, such as a cookie banner or an analytics tag. */
  siteScripts?: boolean;
  /** Cookies that make no difference to WordPress's pages, so that their holders get cached ones. `*` stands for any ending. */
  ignoreCookies?: string[];
  /** The same for parameters in a link. */
  ignoreParameters?: string[];
}

interface Content {
  data: Record<string, Data>;
  post: Table<PostEntity>;
  page: Table<PageEntity>;
  attachment: Table<AttachmentEntity>;
  author: Table<AuthorEntity>;
  category: Table<TermEntity>;
  tag: Table<TermEntity>;
  comment: Table<CommentEntity>;
  type: Record<string, TypeEntity>;
  taxonomy: Record<string, TaxonomyEntity>;
}

export interface SourceState extends Options, Content {
  get: Derived<Source, LinkInput, Data>;
  entity: Derived<Source, LinkInput, Entity | null>;
  postTypes: Record<string, Table<PostTypeEntity>>;
  taxonomies: Record<string, Table<TermEntity>>;
  /** The address that WordPress gives as its home, once it is known. */
  homeUrl?: string;
  /** The same, unless the site has a type of this name. */
  home?: string;
  /** On a site with several languages, that of the page which was loaded. */
  language?: string;
  /** Which of `state.frontity`'s title and description the settings give, in place of WordPress's. */
  ownWords?: string[];
  /** The site icon's address. */
  icon?: string;
  /** By link, why the last password did not unlock a post. */
  unlockErrors: Record<string, string | undefined>;
  /** Set by the server when `url` comes from its environment, and so may be an internal address. */
  isUrlPrivate?: boolean;
}

interface WpSourceState {
  prefix: string;
  api: Derived<Source, string>;
  isWpCom: Derived<Source, boolean>;
}

export default interface Source extends Package {
  name: "frontis/source" | "@frontity/wp-source";
  state: {
    /** Each custom type has a table under its own name. */
    source: SourceState & { [type: string]: Table<PostTypeEntity> };
    wpSource: WpSourceState;
  };
  settings?: {
    source: Options & {
      [Name in keyof Content]: Record<string, object>;
    } & {
      postTypes: Array<{ type: string; endpoint: string; archive?: string }>;
      taxonomies: Array<{ taxonomy: string; endpoint: string; postTypeEndpoint?: string; params?: Params }>;
    };
    wpSource: WpSourceState;
  };
  actions: {
    source: {
      fetch: AsyncAction<Source, LinkInput, { force?: boolean } | undefined>;
      /** In a browser, loads a link, the site's title and the hooks' queries again, each if it is older than the cache time. */
      refresh: AsyncAction<Source, string>;
      /** Tries a password on the protected post at a link. */
      unlock: AsyncAction<Source, string, string>;
      init: Action<Source>;
      beforeSSR: ServerAction<Source>;
      afterSSR: ServerAction<Source>;
    };
  };
  libraries: {
    source: {
      handlers: Handler[];
      redirections: Rewrite[];
      /** Fragments on `Data` that are asked for with every link, so that hooks find their data in the cache. */
      fragments: Array<TypedDocumentNode<unknown, never>>;
      /** Each gets a link's result before it is ready, and may load what it needs to be shown. */
      preparers: Array<(route: object) => void | Promise<void>>;
      parse(link: LinkInput): LinkParts;
      stringify(parts: LinkInput): string;
      normalize(link: LinkInput): string;
      api: { get(request: ApiRequest): Promise<Response> };
      populate(input: { response: Response; state: State<Source>; force?: boolean }): Promise<DataEntity[]>;
      getTotal(response: Response, fallback?: number): number;
      getTotalPages(response: Response, fallback?: number): number;
    };
  };
}

export type { Source };
export type * from "frontis/schema";
