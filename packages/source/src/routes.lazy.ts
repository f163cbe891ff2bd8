/** Stands in for `routes.ts`, which is loaded when a link is first fetched. */
import type * as Routes from "./routes.ts";

// One promise for all, since each `import()` ends in a task of its own, which would split a batch of links.
let loading: Promise<typeof Routes> | undefined;

export const loadRoute: typeof Routes.loadRoute = async (store, link) => {
  const routes = await (loading ??= import("./routes.ts").catch((error) => {
    loading = undefined;
    throw error;
  }));
  return routes.loadRoute(store, link);
};
