import { fileURLToPath } from "node:url";
import { Router } from "express";
import { hashOf } from "../cache/persisted-queries.ts";
import { createServices } from "../cache/services.ts";
import { Context } from "../context/context.ts";
import type { ServerExtension } from "../context/extension.ts";
import { addListeners, createSiteApi } from "../graphql/schema.ts";
import { withEntrance } from "../pipeline/entrance.ts";
import { endpoint } from "../pipeline/graphql.ts";
import { refuseLoops } from "../pipeline/loops.ts";
import { originOf } from "../pipeline/proxies.ts";
import type { Incoming, StepResult } from "../pipeline/visit.ts";
import { identify } from "../pipeline/visitor.ts";
import type { Config } from "../runtime/config.ts";
import { readText } from "../runtime/text-file.ts";
import { connectWordPress } from "../wordpress/wordpress.ts";
import { serveNode } from "./express.ts";
import { assetsOnDisk } from "./folder.ts";
import { toRequest, writeResponse } from "./node-messages.ts";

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
  const wordpress = connectWordPress(
    {
      url: config.sourceUrl,
      auth: config.sourceAuth,
      ownUrl: config.siteUrl,
      frontEndOff: config.frontEndOff,
    },
    services,
  );
  const site = createSiteApi(
    {
      key: `${wordpress.source.id} ${hashOf(siteTypes ?? "")}`,
      services,
      wordpress,

      selector: "",
      forwards: false,
    },
    extensions,
    siteTypes,
  );
  addListeners(services, extensions);
  const assets = assetsOnDisk({ graphiql: fileURLToPath(new URL("../../graphiql", import.meta.url)) });

  async function answer(incoming: Incoming): Promise<StepResult> {
    refuseLoops(incoming);
    const { origin, pathname } = new URL(config.siteUrl ?? originOf(incoming));
    const own = { origin, base: pathname.replace(/\/$/, "") };
    const visitor = await identify(incoming, site, own, {
      authorization: incoming.request.headers.get("authorization") ?? undefined,
    });
    return endpoint(Object.assign(incoming, { context: new Context(site, own, visitor, incoming) }));
  }
  const pipeline = withEntrance(services, answer, () => true);

  const router = Router();
  router.all("/", (request, response) => serveNode(pipeline, request, response, {}));
  router.get("/:name", async (request, response, next) => {
    const file = await assets("graphiql", request.params.name, toRequest(request, response));
    return file ? writeResponse(file, response) : next();
  });
  return Object.assign(router, { close: services.close });
}
