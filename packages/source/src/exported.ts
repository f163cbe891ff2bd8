/** In an export, a link's data comes from the state that its own page carries. */
import { batch, dataKey, merge, OperationError, parseLink, readPageState } from "frontis";
import type { Store } from "frontis/types";
import { fetchedData } from "./mirror.ts";
import { ServerError } from "./server-error.ts";
import type { Fields } from "./tables.ts";
import type Source from "./types.ts";
import { dataView, type Records } from "./views.ts";

/** Undefined if the link is left to the running server. */
export async function loadExported(
  { state, libraries }: Store<Source>,
  link: string,
): Promise<Fields | undefined> {
  const hasServer = Boolean(state.frontity.export!.server);
  const { route, queryString } = parseLink(link);
  if (queryString || !route.startsWith("/")) {
    if (hasServer) return undefined;
    throw new ServerError(`${link} needs a server, and this is a static export.`, 404, "Not Found");
  }
  const response = await fetch(link, { redirect: "manual" }).catch(() => undefined);
  if (!response || response.status >= 500)
    throw new OperationError(`${link} could not be loaded.`, "NETWORK_ERROR");
  const page = response.ok
    ? readPageState(new DOMParser().parseFromString(await response.text(), "text/html"))
    : undefined;
  const common = { link, route, page: parseLink(link).page, query: {}, isReady: true, isFetching: false };
  // A redirect or a file is for the browser to follow.
  if (response.type === "opaqueredirect" || (response.ok && !page))
    return { ...common, isRedirection: true, isExternal: true, redirectionStatus: 302, location: link };

  const { data = {}, ...tables } =
    (page?.state as { source?: { data?: Record<string, Fields> } })?.source ?? {};
  const records = (page?.cache ?? {}) as Records;
  const routes = fetchedData(records);
  const record = routes.find((one) => dataKey(String(one.link)) === link);
  if (!record && !data[link]) {
    if (hasServer) return undefined;
    throw new ServerError(`The export has no ${link}.`, 404, "Not Found");
  }
  await libraries.graphql.ready();
  await Promise.all(libraries.source.preparers.flatMap((prepare) => routes.map(prepare)));
  batch(() => {
    // What handlers wrote for that page. The settings are the same in every page.
    for (const [name, table] of Object.entries(tables))
      if (typeof table === "object" && !Array.isArray(table)) merge(state.source as never, { [name]: table });
    libraries.graphql.adopt(page!.cache);
    for (const [other, fields] of Object.entries(data))
      if (fields.isReady) state.source.data[other] ??= fields as never;
  });
  return { ...common, ...(record && dataView(record, records)), ...data[link] };
}
