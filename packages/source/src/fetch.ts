import { batch, dataKey, exactLink, OperationError, parseLink, raw } from "frontis";
import { isError, type Data } from "frontis/schema";
import type { LinkInput, Store } from "frontis/types";
import { agesOf } from "./ages.ts";
import { storeEntities } from "./populate.ts";
import { loadRoute } from "./routes.ts";
import type { ServerError } from "./server-error.ts";
import { replaceFields, type Fields } from "./tables.ts";
import type Source from "./types.ts";

const running = new WeakMap<object, Promise<void>>();

export function emptyData(link: LinkInput): Data {
  const { route, page, query } = parseLink(link);
  return { link: dataKey(link), route, page, query, isFetching: false, isReady: false };
}

function errorFields(error: unknown): Fields {
  const known =
    (error as ServerError | undefined)?.name === "ServerError" ? (error as ServerError) : undefined;
  const [errorStatus, errorStatusText] = known
    ? [known.status, known.statusText]
    : error instanceof OperationError
      ? [503, "Service Unavailable"]
      : [500, "Internal Server Error"];
  return { isError: true, [`is${errorStatus}`]: true, errorStatus, errorStatusText };
}

// One promise for all, since each `import()` ends in a task of its own, which would split a batch of links.
let patternsModule: Promise<typeof import("./patterns.ts")> | undefined;

/** A site with no handlers and no redirections does without the code that reads their patterns. */
export function loadPatterns({
  libraries: { source },
}: Pick<Store<Source>, "libraries">): typeof patternsModule {
  if (!source.handlers.length && !source.redirections.length) return undefined;
  return (patternsModule ??= import("./patterns.ts").catch((error) => {
    patternsModule = undefined;
    throw error;
  }));
}

async function load(store: Store<Source>, input: LinkInput, force: boolean): Promise<void> {
  const { state, libraries } = store;
  const link = dataKey(input);
  const parts = parseLink(link);
  const data = (): Fields => state.source.data[link] as unknown as Fields;
  try {
    const isExported = state.frontity.export && state.frontity.platform === "client";
    const exported = isExported && (await (await import("./exported.ts")).loadExported(store, link));
    if (exported) return batch(() => replaceFields(data(), exported));
    // A package may replace `parse`, as that for AMP does to read `/post/amp/` as `/post/`.
    const parsed = libraries.source.parse(link).route;
    const loading = loadPatterns(store);
    const patterns = loading && (await loading);
    const redirection = patterns?.firstMatch(libraries.source.redirections, parsed, link);
    const route = redirection?.entry.func(redirection.params) ?? parsed;
    const rewrite = redirection ?? parsed !== parts.route;
    const rewritten = dataKey({ ...parts, route });
    const handler = patterns?.handlerFor(libraries.source.handlers, route, rewritten);
    if (!handler) {
      const view = await loadRoute(store, rewrite ? rewritten : exactLink(input).split("#")[0]!);
      return batch(() => replaceFields(data(), rewrite ? { ...view, link, route: parts.route } : view));
    }
    const result = await handler.entry.func({
      link,
      route: link,
      params: handler.params,
      state,
      libraries,
      force,
    });
    const isHome =
      !handler.entry.pattern.startsWith("RegExp:") &&
      parts.route === `${state.frontity.base}/` &&
      !parts.query.s;
    batch(() => {
      if (result?.entities) storeEntities(state, result.entities, true);
      Object.assign(data(), isHome && { isHome }, result?.data, { isFetching: false, isReady: true });
    });
  } catch (error) {
    const fields = errorFields(error);
    if (Number(fields.errorStatus) >= 500) libraries.frontity.report(error);
    // A refresh that fails leaves what was there.
    const keeps = data().isReady && Number(fields.errorStatus) >= 500;
    batch(() =>
      replaceFields(
        data(),
        keeps ? { ...data(), isFetching: false } : { ...emptyData(link), ...fields, isReady: true },
      ),
    );
  }
}

/** Never rejects: a failure becomes the link's data. One that may pass is tried again by the next call. */
export function fetchLink(store: Store<Source>, input: LinkInput, force = false): Promise<void> {
  const link = dataKey(input);
  const table = store.state.source.data;
  const known = table[link];
  const inFlight = known && running.get(raw(known));
  if (inFlight) return force ? inFlight.then(() => fetchLink(store, input, true)) : inFlight;
  const mayPass = isError(known) && known.errorStatus >= 500 && store.state.frontity.platform === "client";
  if (known && (known.isReady ?? true) && !force && !mayPass) return Promise.resolve();

  if (known && !isError(known)) Object.assign(known, { ...emptyData(link), ...raw(known), isFetching: true });
  else table[link] = { ...emptyData(link), isFetching: true };
  agesOf(store).byLink.set(link, Date.now());
  const entry = raw(table[link]!);
  const loading = load(store, input, force).finally(() => running.delete(entry));
  running.set(entry, loading);
  return loading;
}
