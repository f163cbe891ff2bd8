import type { GraphQLSchema } from "graphql";
import type { CacheShape } from "../../schema/cache-keys.ts";
import type { Services } from "../cache/services.ts";
import type { Seal } from "../runtime/sealed.ts";
import type { PictureSetting } from "../wordpress/markup/pictures.ts";
import type { WordPress } from "../wordpress/wordpress.ts";
import type { OwnRoute } from "../../client/types/routes.ts";
import type { Patterned } from "./own-paths.ts";
import type { RouteResolver, ServerExtension } from "./extension.ts";

/** The GraphQL layer of one site: its WordPress, and its schema with the packages' additions. */
export interface SiteApi {
  /** Sets this site's results apart in the cache. */
  key: string;
  services: Services;
  wordpress: WordPress | undefined;
  /** The query that picks this site among several, for addresses that its `match` does not cover. */
  selector: string;
  schema: GraphQLSchema;
  /** `builtInShape` itself, unless the project's types make it another. */
  cacheShape: CacheShape;
  /** Whether plugins' forms and scripts reach WordPress through this server. */
  forwards: boolean;
  /** Absent where pictures come from WordPress itself. */
  pictures?: PictureSetting;
  /** Present where visitors can sign in. */
  seal?: Seal;
  /** Present in `dev`, where an error also shows its cause. */
  onBug?(this: void, error: unknown): void;
  /** The GraphQL types of the project's schema file, by post type or taxonomy. */
  typenames: { posts: Map<string, string>; terms: Map<string, string> };
  wordpressPages: Array<NonNullable<ServerExtension["wordpressPages"]>>;
  /** `libraries.router.routes` */
  ownRoutes: Array<Patterned<OwnRoute>>;
  /** The kinds of page that are wholly React: those that are replaced on a site with a layout. */
  reactPages: string[];
  /** The names of the properties that the project's code reads. */
  names: Set<string>;
  /** Each with the cache tag of its package. */
  routes: Array<{ resolveOwn: RouteResolver; tag: string }>;
}
