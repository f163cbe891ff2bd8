import { dataKey, isDerived, normalizeLink, parseLink } from "frontis";
import { isAuthor, isPostType, isPostTypeArchive, isTerm } from "frontis/schema";
import * as addresses from "./addresses.ts";
import { agesOf, isOld } from "./ages.ts";
import { emptyData, fetchLink, loadPatterns } from "./fetch.ts";
import { startMirror } from "./mirror.ts";
import { populate } from "./populate.ts";
import SourceRoot from "./root.tsx";
import { loadSite } from "./site.ts";
import { tableAt } from "./tables.ts";
import type Source from "./types.ts";
import type { SourceState } from "./types.ts";

export * from "frontis/schema";
export { isTerm as isTaxonomy, type TermData as TaxonomyData } from "frontis/schema";
export { ServerError } from "./server-error.ts";
export type { Handler, Source } from "./types.ts";

const { api, isWpCom, url } = addresses;

const countHeader =
  (name: string) =>
  (response: Response, fallback = 0): number =>
    Number(response.headers.get(name) ?? fallback);

const sourceState: SourceState = {
  url,
  api,
  isWpCom,
  postEndpoint: "posts",
  params: {},
  get:
    ({ state }) =>
    (link) =>
      state.source.data[dataKey(link)] ?? emptyData(link),
  entity:
    ({ state: { source } }) =>
    (link) => {
      const data = source.get(link);
      if (isPostType(data)) return source.postTypes[data.type]?.[data.id] ?? null;
      if (isTerm(data)) return source.taxonomies[data.taxonomy]?.[data.id] ?? null;
      if (isAuthor(data)) return source.author[data.id] ?? null;
      return (isPostTypeArchive(data) && source.type[data.type]) || null;
    },
  data: {},
  post: {},
  page: {},
  attachment: {},
  author: {},
  category: {},
  tag: {},
  comment: {},
  type: {},
  taxonomy: {},
  unlockErrors: {},
  // Frontity's lists of hints. Each also gets the tables as named members, which a page's state leaves out.
  postTypes: [] as never,
  taxonomies: [] as never,
};

const source: Source = {
  name: "frontis/source",
  roots: { source: SourceRoot },
  state: { source: sourceState as Source["state"]["source"], wpSource: { prefix: "/wp-json", api, isWpCom } },
  actions: {
    source: {
      fetch: (store) => (link, options) => fetchLink(store, link, options?.force),
      refresh: (store) => async (link) => {
        if (isOld(store) && !store.state.frontity.export)
          await import("./refresh.ts").then(
            ({ refresh }) => refresh(store, link),
            () => undefined,
          );
      },

      unlock: (store) => async (link, password) =>
        void (await (await import("./unlock.ts")).unlock(store, link, password)),

      init(store) {
        const { state, libraries } = store;
        if (!isDerived(state.source, "url") && state.source.url.startsWith("/"))
          state.source.url = new URL(state.source.url, state.frontity.url).href;
        for (const table of ["post", "page", "attachment"]) tableAt(state, { table, index: "postTypes" });
        for (const table of ["category", "tag"]) tableAt(state, { table, index: "taxonomies" });
        // Data from the settings needs no more than its own flags.
        for (const [link, data] of Object.entries(
          state.frontity.platform === "server" ? state.source.data : {},
        )) {
          delete state.source.data[link];
          state.source.data[dataKey(link)] = { ...emptyData(link), ...{ isReady: true }, ...data };
        }
        libraries.source.api.get = async (request) => (await import("./api.ts")).apiGet(store, request);
        startMirror(store);
        const ages = agesOf(store);
        libraries.graphql.onMutation = async (data) => {
          ages.writtenAt = Date.now();
          if (!data.signOut && !Object(data.signIn).viewer) return;
          const link = (state as { router?: { link: string } }).router?.link ?? state.frontity.initialLink;
          (await import("./refresh.ts")).forgetOthers(store, link);
          await store.actions.source.refresh(link);
        };
        loadPatterns(store)?.catch(() => undefined);
        if (state.source.restEntities !== false) import("./entities-fragment.ts").catch(() => undefined);
        for (const data of Object.values(state.source.data)) {
          if (isPostType(data) && data.type) tableAt(state, { table: data.type, index: "postTypes" });
          if (isTerm(data) && data.taxonomy) tableAt(state, { table: data.taxonomy, index: "taxonomies" });
        }
      },

      // The address that WordPress gives for itself is public in its content. An error page has none of that.
      afterSSR:
        ({ state }) =>
        ({ ctx }) => {
          if (state.source.isUrlPrivate && ctx.status >= 500)
            Object.assign(state.source, { url: state.frontity.url, home: undefined, homeUrl: undefined });
          delete state.source.isUrlPrivate;
        },

      beforeSSR:
        (store) =>
        async ({ ctx }) => {
          const { state } = store;
          const site = await loadSite(store);
          if (state.source.isUrlPrivate) state.source.url = site?.url ?? state.frontity.url;
          if (!site) return;
          const ownWords = (["title", "description"] as const).filter((name) => state.frontity[name]);
          if (ownWords.length) state.source.ownWords = ownWords;
          for (const name of ["title", "description", "language", "timezone"] as const)
            state.frontity[name] ||= site[name];
          Object.assign(state.source, { homeUrl: site.url, icon: site.icon ?? undefined });
          state.source.home ??= site.url;
          if (ctx.form?.name !== "password") return;
          const [link, password] = [
            state.frontity.initialLink,
            String(new Map(ctx.form.fields).get("password") ?? ""),
          ];
          if (await (await import("./unlock.ts")).unlock(store, link, password)) ctx.redirect(link, 303);
        },
    },
  },
  libraries: {
    source: {
      handlers: [],
      redirections: [],
      fragments: [],
      preparers: [],
      parse: parseLink,
      stringify: normalizeLink,
      normalize: normalizeLink,
      api: {
        get: () =>
          Promise.reject(
            new Error(
              "libraries.source.api works once the `init` actions have run. Call it from a handler or a later action.",
            ),
          ),
      },
      populate,
      getTotal: countHeader("x-wp-total"),
      getTotalPages: countHeader("x-wp-totalpages"),
    },
  },
};

export default source;
