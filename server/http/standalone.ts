import { fileURLToPath } from "node:url";
import { Router } from "express";
import { hashOf } from "../cache/persisted-queries.ts";
import { Context } from "../graphql/context.ts";
import type { ServerExtension } from "../graphql/extension.ts";
import { announcePurges, createSiteApi } from "../graphql/schema.ts";
import type { Config } from "../runtime/config.ts";
import { createServices } from "../runtime/services.ts";
import { readText } from "../runtime/text-file.ts";
import { upkeepOf } from "../wordpress/freshness/upkeep.ts";
import { WordPress } from "../wordpress/wordpress.ts";
import { BodyReader } from "./body.ts";
import { Facts } from "./facts.ts";
import { Files } from "./files.ts";
import { GraphQLEndpoint } from "./graphql.ts";
import { admit, answerErrors, logOf } from "./guard.ts";

export interface GraphQLOptions extends Partial<Config> {
  extensions?: Array<Omit<ServerExtension, "middleware">>;
  /** The schema file that `frontis pull` wrote. */
  schemaFile?: string | URL;
}

/** The GraphQL layer alone: `app.use("/graphql", createGraphQL({ sourceUrl }))`. */
export function createGraphQL({ extensions = [], schemaFile, ...options }: GraphQLOptions = {}): Router & {
  close(): void;
} {
  const services = createServices(options);
  const { config } = services;
  if (!config.sourceUrl)
    throw new Error(
      "createGraphQL needs the address of WordPress. Pass `sourceUrl`, or set FRONTITY_SOURCE_URL.",
    );
  const siteTypes = schemaFile && readText(schemaFile);
  const wordpress = new WordPress({ url: config.sourceUrl, auth: config.sourceAuth }, services);
  const site = createSiteApi(
    {
      key: `${wordpress.id} ${hashOf(siteTypes ?? "")}`,
      services,
      wordpress,
      upkeep: upkeepOf(wordpress),
      selector: "",
    },
    extensions,
    siteTypes,
  );
  announcePurges(services, extensions);
  const [facts, endpoint] = [new Facts(config), new GraphQLEndpoint(new BodyReader(config))];
  const graphiql = new Files(
    fileURLToPath(new URL("../../graphiql", import.meta.url)),
    "public, max-age=3600",
  );

  const router = Router();
  router.all("/", admit(services), (request, response) => {
    const { origin, pathname } = new URL(config.siteUrl ?? facts.checkedOrigin(request));
    return endpoint.handle(
      request,
      response,
      new Context(site, facts.read(request, { origin, base: pathname.replace(/\/$/, "") }), logOf(response)),
    );
  });
  router.get(
    "/:name",
    (request, response, next) => graphiql.send(request, response, request.params.name) || next(),
  );
  router.use(answerErrors(services, () => true));
  return Object.assign(router, { close: services.close });
}
