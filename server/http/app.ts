import type { IncomingMessage, ServerResponse } from "node:http";
import express, { type Request, type Response } from "express";
import { pathBelow } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import { parseExact } from "../../client/links/parse.ts";
import type { Config } from "../runtime/config.ts";
import { Context } from "../graphql/context.ts";
import { badInput, limitError, PublicError } from "../runtime/errors.ts";
import type { Project } from "../project/built-project.ts";
import { createServices, type Services } from "../runtime/services.ts";
import { Sites, type ServedSite } from "../project/served-sites.ts";
import type { PublicAddress } from "../wordpress/markup/links.ts";
import { send, textAnswer } from "./answer.ts";
import { BodyReader } from "./body.ts";
import { respectMiddleware } from "./cached.ts";
import { Facts } from "./facts.ts";
import { Files } from "./files.ts";
import { GraphQLEndpoint } from "./graphql.ts";
import { admit, answerErrors, logOf } from "./guard.ts";
import { Pages } from "./pages.ts";
import { siteFile } from "./site-files.ts";

export interface Handler {
  (request: IncomingMessage, response: ServerResponse): void;
  /** Prepares every site, and fails if one cannot be served, as with a source URL that is no address. */
  ready(): Promise<void>;
  /** Discovers each site's WordPress, and gives a message for each that could not be. Serving does not wait for this. */
  check(): Promise<string[]>;
  close(this: void): void;
}

const isEndpoint = (path: string): boolean => /^\/graphql\/?$/.test(path);

/** The settings say where the site is. Failing that, in embedded mode it is WordPress's home, and otherwise the request does. */
export async function addressOf(
  { url, subdirectory, site }: ServedSite,
  origin: string,
  isEmbedded: boolean,
): Promise<PublicAddress> {
  const home =
    url ?? (isEmbedded && site.wordpress ? new URL((await site.wordpress.profile()).home) : undefined);
  return {
    origin: home?.origin ?? origin,
    base: parseExact(`/${(subdirectory ?? home?.pathname ?? "").replace(/^\/+/, "")}`).route.replace(
      /\/$/,
      "",
    ),
  };
}

/** The whole server of a built project, as a request handler. */
export function createHandler(project: Project, options?: Partial<Config>): Handler {
  const services = createServices(options);
  return handlerOf(project, services, new Sites(project, services));
}

export function handlerOf(project: Project, services: Services, sites: Sites): Handler {
  const { config } = services;
  const [facts, bodies] = [new Facts(config), new BodyReader(config)];
  const [pages, graphql] = [new Pages(project, services, facts, bodies), new GraphQLEndpoint(bodies)];
  const { folders } = project;
  const assets = folders.assets
    ? new Files(folders.assets, "public, max-age=31536000, immutable")
    : undefined;
  const publicFiles = folders.public ? new Files(folders.public, "public, max-age=600") : undefined;
  const graphiql = new Files(folders.graphiql, "public, max-age=3600");
  const assetPaths = [
    ...new Set([new URL(project.assets.publicPath, "http://localhost").pathname, "/static/"]),
  ];

  async function dispatch(request: Request, response: Response): Promise<void> {
    const origin = facts.checkedOrigin(request);
    if (!request.originalUrl.startsWith("/")) throw badInput("The request must name a path.");
    const { link, options: given } = splitOptions(request.originalUrl);
    const parts = parseExact(link.replace(/^\/{2,}/, "/"));
    const isOurs = /\/(graphql|_frontis)(\/|$)/.test(request.path);
    if (link.length > config.maxLinkLength && !isOurs)
      throw limitError("The link has too many characters", config, "maxLinkLength", 414);

    const served =
      (await sites.find({ name: given.name, url: origin + link })) ??
      (isOurs && !given.name ? (await sites.all())[0] : undefined);
    if (!served)
      throw new PublicError(
        given.name ? "No site has that name." : "No site matches this address.",
        404,
        "NOT_FOUND",
      );
    if (served.middleware)
      await new Promise<void>((resolve, reject) =>
        served.middleware!(request, response, (error) => (error ? reject(error) : resolve())),
      );

    const own = await addressOf(served, origin, Boolean(given.embedded));
    // Frontity made nothing of a path in the site's address, and some projects give WordPress's there.
    if (project.older && !served.subdirectory && !pathBelow(parts.route, own.base)) own.base = "";
    const context = new Context(
      served.site,
      { ...facts.read(request, own), onBug: project.onBug },
      logOf(response),
    );
    const path = pathBelow(parts.route, own.base) ?? parts.route;
    if (isEndpoint(path)) return graphql.handle(request, response, context);
    if (path.startsWith("/graphql/") && graphiql.send(request, response, path.slice(9))) return;
    if (publicFiles?.send(request, response, path.slice(1))) return;
    if (link.length > config.maxLinkLength)
      throw limitError("The link has too many characters", config, "maxLinkLength", 414);
    const file = await siteFile(request, context, path, parts);
    if (file) return send(request, response, file.answer, respectMiddleware(request, response, file));
    await pages.handle(request, response, served, context);
  }

  const app = express().disable("x-powered-by").set("etag", false);
  app.use((request, response, next) => {
    const { path } = request;
    if (path === "/healthz") return send(request, response, textAnswer(200, "ok"));
    // A site under a path of its own has its assets below that path.
    const name = assetPaths.map((prefix) => path.split(prefix).slice(1).join(prefix)).find(Boolean);
    if (name && assets?.send(request, response, name)) return;
    if (name && assets && /\.(js|css|map)$/.test(name) && !/\/wp-|\/_frontis\//.test(path))
      return send(request, response, textAnswer(404, "Not Found"));
    next();
  });
  app.use(
    admit(services),
    dispatch,
    answerErrors(services, (path) => /\/graphql\/?$/.test(path)),
  );

  const handler = (request: IncomingMessage, response: ServerResponse): void => {
    if (sites.hasMiddleware || !pages.serveFresh(request, response)) app(request, response);
  };
  const check = async (): Promise<string[]> => {
    const sources = new Set((await sites.all()).flatMap(({ site }) => site.wordpress ?? []));
    const describe = (error: Error): string[] => [
      error instanceof PublicError ? error.detail : error.message,
    ];
    return (
      await Promise.all([...sources].map((wordpress) => wordpress.profile().then(() => [], describe)))
    ).flat();
  };
  return Object.assign(handler, {
    ready: async () => void (await sites.all()),
    check,
    close: services.close,
  });
}
