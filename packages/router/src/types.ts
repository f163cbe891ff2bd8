import type { Data } from "frontis/schema";
import type {
  Action,
  AsyncAction,
  LinkInput,
  OwnRoute,
  Package,
  RouterOptions,
  ServerAction,
} from "frontis/types";

/** What the router uses of whichever package implements the `source` contract, if one does. */
interface AnySource extends Package {
  state: { source?: { get: () => (link: LinkInput) => Data } };
  actions: { source?: { fetch: AsyncAction<Package, LinkInput>; refresh?: AsyncAction<Package, string> } };
  libraries: {
    source?: { fragments: object[] };
    theme?: { views?: object[] };
    router?: { routes: Record<string, OwnRoute> };
  };
}

export type Packages = Router & AnySource;

export default interface Router extends Package {
  name: "frontis/router" | "@frontity/tiny-router";
  state: {
    router: {
      link: string;
      previous?: string;
      /** Equal to `history.state`. */
      state: Record<string, unknown>;
      /** The names of the theme's own query parameters. They stay in the address, and out of `link`. */
      ownParameters?: string[];
      /** The values that the address has for those. */
      query?: Record<string, string | undefined>;
      /** Whether going to a link also fetches it. */
      autoFetch: boolean;
      /** Set by the server where the theme has no place for the project's routes. */
      showsRoutesAlone?: boolean;
    };
  };
  actions: {
    router: {
      set: Action<Packages, LinkInput, RouterOptions | undefined>;
      /** Replaces the current history entry's state. */
      updateState: Action<Packages, Record<string, unknown>>;
      init: Action<Packages>;
      afterCSR: Action<Packages>;
      beforeSSR: ServerAction<Packages>;
    };
  };
}
