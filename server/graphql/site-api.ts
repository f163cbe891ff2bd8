import type { GraphQLSchema } from "graphql";
import type { PossibleTypes } from "../../schema/kinds.ts";
import type { Services } from "../runtime/services.ts";
import type { WordPress } from "../wordpress/wordpress.ts";
import type { RouteResolver } from "./extension.ts";

/** The GraphQL layer of one site: its WordPress, and its schema with the packages' additions. */
export interface SiteApi {
  /** Sets this site's results apart in the cache. */
  key: string;
  services: Services;
  wordpress: WordPress | undefined;
  /** The query that picks this site among several, for addresses that its `match` does not cover. */
  selector: string;
  schema: GraphQLSchema;
  possibleTypes: PossibleTypes;
  routes: RouteResolver[];
}
