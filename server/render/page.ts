import { GraphQL } from "../../client/apollo/graphql.ts";
import { pathBelow } from "../../client/links/internal.ts";
import { dataKey, exactLink } from "../../client/links/parse.ts";
import type { PageState } from "../../client/page-state.ts";
import { ROUTING_MODULE } from "../../client/react/contexts.ts";
import type { Tree } from "../../client/store/plain.ts";
import { snapshot } from "../../client/store/reactive.ts";
import { createStore, runActions, type Store } from "../../client/store/store.ts";
import type {
  Context as ActionContext,
  Frontity,
  FrontityState,
  PostedForm,
} from "../../client/types/package.ts";
import { builtInShape } from "../../schema/generated/built-in-shape.ts";
import { UNPOLLED_TIME } from "../cache/lifetimes.ts";
import type { Context } from "../context/context.ts";
import { inProcess } from "../graphql/in-process.ts";
import type { Project } from "../project/built-project.ts";
import type { ServedSite } from "../project/served-sites.ts";
import { redirectAnswer, type Answer } from "../runtime/answer.ts";
import { traced } from "../runtime/tracing.ts";
import { siteAdditions } from "../styles/regions.ts";
import { escapeHtml } from "../wordpress/markup/html.ts";
import { adminBarOf } from "../wordpress/page/admin-bar.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import { documentText, plainErrorDocument, templateInput } from "./document.ts";
import { Renderer } from "./markup.tsx";
import { outcomeNamed, withOutcome } from "./outcomes.ts";
import { PageContext } from "./page-context.ts";
import { shellDocument } from "./shell-page.ts";
import type { Shell } from "./shell.ts";

export interface PageRequest {
  project: Project;
  served: ServedSite;
  context: Context;
  widen?(this: void, ctx: ActionContext): ActionContext;
  link: string;
  /** Without the grant, which no package sees and so none can leak. */
  options: Record<string, string>;
  form?: PostedForm;
  /** WordPress's own page, of which React renders only parts. */
  shell?: Shell;
  /** Whether nothing of the page hydrates, so that it has no script. */
  isStatic?: boolean;
  /** Renders the shell's parts in place of the packages' own. */
  Part?: Frontity["libraries"]["frontity"]["Part"];
  /** State that middleware has set for this request. */
  state?: Tree;
}

const HTML = { "content-type": "text/html; charset=utf-8" };

function storeFor(
  { project, served, context, link, options, state, shell, Part }: PageRequest,
  overrides?: Tree,
): [Store, Renderer] {
  const { settings, site, layers } = served;
  const { origin, base } = context.own;
  const { sourceUrl } = context.services.config;
  const libraries = {
    graphql: new GraphQL({ execute: inProcess(context), shape: site.cacheShape }),
    frontity: { serializers: [], report: context.report, head: [], scripts: [], template: documentText },
  };
  const frontity: Partial<FrontityState> = {
    url: origin + base,
    base,
    name: settings.name,
    mode: settings.mode,
    packages: settings.packages.map(({ name }) => name),
    platform: "server",
    rendering: "ssr",
    initialLink: link,
    options,
    cacheTime: context.services.config.cacheTtl ?? UNPOLLED_TIME / 1000,
    sites: settings.sites,
    export: project.export,
    parts: shell?.places.map(({ part }) => part),
  };
  const store = createStore(
    { libraries, state: { frontity: { title: "", description: "", language: "", timezone: "" } } },
    ...layers,
    { state, libraries: Part && { frontity: { Part } } },
    { state: { frontity, ...overrides } },
  );
  const source = store.state.source as Tree | undefined;
  delete source?.auth;
  delete (store.state.wpSource as Tree | undefined)?.auth;
  if (source && site.wordpress && (sourceUrl || site.wordpress.address.authorization)) {
    Object.assign(source, { url: site.wordpress.address.bases[0], isUrlPrivate: true });
  }
  const renderer = new Renderer(store, context.report, shell);
  Object.assign(store.libraries.frontity as object, { App: renderer.App, render: renderer.render });
  return [store, renderer];
}

const byName = <Value>(
  table: Record<string, Value>,
  each = (value: Value): Value => value,
): Record<string, Value> =>
  Object.fromEntries(
    Object.keys(table)
      .sort()
      .map((name) => [name, each(table[name]!)]),
  );

function pageState({ project, served, context }: PageRequest, store: Store, modules: Set<string>): PageState {
  const { graphql, frontity } = store.libraries as Frontity["libraries"];
  const state = snapshot(store.state);
  for (const serializer of frontity.serializers) serializer(state as never);
  const { cacheShape, selector } = served.site;
  return {
    state,
    // Queries finish in any order. The same content should make the same page, for its ETag and for an export.
    cache: byName(graphql.records, (record) => byName(record!)),
    shape: cacheShape === builtInShape ? undefined : cacheShape,
    hasFailedHook: graphql.hasFailedHook || undefined,
    endpoint: `${project.export?.server ?? context.own.base}/graphql${selector}`,
    modules: [...modules],
  };
}

/** What plugins put on every one of WordPress's pages, such as a cookie banner or an analytics tag. */
async function addSiteScripts(
  context: Context,
  { head, scripts }: Frontity["libraries"]["frontity"],
): Promise<void> {
  const added = await context
    .open()
    .then((reader) => siteAdditions(reader, context.site))
    .catch(context.report);
  if (!added) return;
  head.push(
    ...added.stylesheets.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`),
    added.headHtml,
  );
  scripts.unshift(added.html);
  scripts.push(added.endHtml);
}

/** At WordPress's own address, whoever is signed in to it keeps its bar on a React page. */
async function addAdminBar(
  { context, link }: PageRequest,
  { head, scripts }: Frontity["libraries"]["frontity"],
): Promise<void> {
  const page = await context
    .open()
    .then((reader) => readPage(reader, pathBelow(link, context.own.base) ?? "/", { isNeeded: true }))
    .catch(context.report);
  const bar = page && adminBarOf(page);
  if (!bar) return;
  head.push(bar.head);
  scripts.push(bar.end);
}

async function render(page: PageRequest, overrides?: Tree): Promise<Answer> {
  const { served, context, project } = page;
  // A second try must not send the form again.
  const ctx = new PageContext(
    page.link,
    overrides ? undefined : page.form,
    context.visitor.headers,
    context.cacheability,
  );
  if (page.options.outcome) ctx.outcome = await outcomeNamed(context.services, page.options.outcome);
  const [store, renderer] = storeFor(page, overrides);
  const { frontity, graphql } = store.libraries as Frontity["libraries"];
  const input = { ctx: page.widen?.(ctx) ?? ctx };
  await runActions(store, "init", input);
  await runActions(store, "beforeSSR", input);
  // An error page must not give away where WordPress is.
  if (ctx.status < 500 && context.pictures)
    (store.state.frontity as FrontityState).pictures = context.pictures;
  const markup =
    ctx.location === undefined && ctx.body === undefined
      ? await renderer.markup().finally(() => graphql.client.stop())
      : undefined;
  if (served.replacements && !page.shell) markup?.modules.add(ROUTING_MODULE);
  if (markup) await runActions(store, "afterSSR", input);
  if (markup && served.hasSiteScripts && !page.shell) await addSiteScripts(context, frontity);
  if (markup && !page.shell && context.isAtWordPressAddress && context.identity?.nonce)
    await addAdminBar(page, frontity);
  if (ctx.location !== undefined) {
    const redirect = redirectAnswer(
      ctx.status,
      ctx.nextOutcome ? await withOutcome(context.services, ctx.location, ctx.nextOutcome) : ctx.location,
    );
    return { ...redirect, headers: { ...ctx.responseHeaders, ...redirect.headers } };
  }
  const { publicPath } = project.assets;
  const assetRoot = publicPath === "/static/" ? context.own.base + publicPath : publicPath;
  const parts = { markup: markup!, assets: served.assets, assetRoot };
  const stateOf =
    served.assets.entry && !page.isStatic
      ? (modules: Set<string>) => pageState(page, store, modules)
      : undefined;
  const body =
    ctx.body ??
    (page.shell
      ? shellDocument(page.shell, context, parts, frontity, stateOf)
      : frontity.template(
          templateInput({ ...parts, page: stateOf?.(markup!.modules), onLoad: stateOf && markup }, frontity),
        ));
  const robots = context.robots.get(exactLink(page.link));
  return {
    status: ctx.status,
    headers: { ...HTML, ...(robots && { "x-robots-tag": robots }), ...ctx.responseHeaders },
    body,
  };
}

/** Never fails: if rendering throws, the theme shows its error page, and if that throws too, a plain one does. */
export async function renderPage(page: PageRequest): Promise<Answer> {
  const { context, project } = page;
  try {
    return await traced("frontis.render", {}, () => render(page));
  } catch (error) {
    context.report(error);
    if (project.showError) return { status: 500, headers: HTML, body: project.showError(error) };
  }
  const status = context.hasFailed ? 503 : 500;
  try {
    const data = {
      isError: true,
      [`is${status}`]: true,
      errorStatus: status,
      errorStatusText: "Internal Server Error",
    };
    return { ...(await render(page, { source: { data: { [dataKey(page.link)]: data } } })), status };
  } catch (error) {
    context.report(error);
    return { status, headers: HTML, body: plainErrorDocument(String(context.log.bindings().requestId)) };
  }
}
