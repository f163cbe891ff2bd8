/** The server as a function from `Request` to `Response`, on a host that has the build on its disk. */
import { createServices } from "../cache/services.ts";
import type { Host } from "../pipeline/host.ts";
import { createPipeline } from "../pipeline/pipeline.ts";
import type { Project } from "../project/built-project.ts";
import { Sites } from "../project/served-sites.ts";
import type { Config } from "../runtime/config.ts";
import { serveNode } from "./express.ts";
import { assetsOnDisk } from "./folder.ts";
import { throughNode } from "./node-messages.ts";
import { withSharp } from "./sharp.ts";

export interface FetchHandler {
  (request: Request, host?: Host): Promise<Response>;
  close(this: void): void;
}

export function fetchHandlerOf(sites: Sites): FetchHandler {
  const { project } = sites;
  const [pipeline, onDisk] = [createPipeline(sites), assetsOnDisk(project.folders)];
  const handle = (request: Request, given: Host = {}): Promise<Response> => {
    // A platform's own context may be passed as it is, and its methods need their `this`.
    const host = {
      address: given.address,
      waitUntil: given.waitUntil?.bind(given),
      assets: given.assets?.bind(given) ?? onDisk,
    };
    if (!sites.needsNode) return pipeline(request, { ...host, convertPicture: withSharp });
    return throughNode(
      request,
      (incoming, outgoing) => void serveNode(pipeline, incoming, outgoing, host, project.frontity),
    );
  };
  return Object.assign(handle, { close: sites.services.close });
}

export const createFetchHandler = (project: Project, options?: Partial<Config>): FetchHandler =>
  fetchHandlerOf(new Sites(project, createServices(options)));
