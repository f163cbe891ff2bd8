/** Tells `check --live` how its own request looks from here and from WordPress. It says nothing of anyone else. */
import type { Answer } from "../runtime/answer.ts";
import { type PluginConnection, readConnection } from "../wordpress/rest/connection.ts";
import { ownReader } from "../wordpress/rest/reader.ts";
import type { Visit } from "./visit.ts";

export interface Report {
  version: 1;
  /** The origin that the request seemed to name, and the one in the site's links. */
  origin: string;
  ownOrigin: string;
  address: string;
  /** Whether a proxy has named a visitor, and is not believed. */
  hasUndeclaredProxy: boolean;
  isAtWordPressAddress: boolean;
  /** Absent if the server does not reach WordPress. */
  wordpress?: {
    /** Absent without our plugin. */
    plugin?: PluginConnection;
  };
}

export async function report(visit: Visit): Promise<Answer> {
  const { context, request, origin, trust, host } = visit;
  await context.admitWrite("maxMutations");
  const { address } = context.visitor.sender;
  const wordpress = await context.wordpress.discovery
    .profile("now")
    .then(async (profile) => ({
      plugin: await readConnection(ownReader(context.wordpress.source, profile), address),
    }))
    .catch((error) => void context.report(error));
  const body: Report = {
    version: 1,
    origin,
    ownOrigin: context.own.origin,
    address,
    hasUndeclaredProxy: request.headers.has("x-forwarded-for") && !trust(host.address ?? "", 0),
    isAtWordPressAddress: context.isAtWordPressAddress,
    wordpress,
  };
  return { status: 200, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
}
