import { RestDocument } from "frontis/schema";
import type { Store } from "frontis/types";
import { ServerError } from "./server-error.ts";
import type Source from "./types.ts";
import type { ApiRequest } from "./types.ts";

/** Parameters as PHP reads them: `tags[]=1&tags[]=2`, `categories[terms]=5`. */
function pairs(value: unknown, name: string): string[][] {
  if (value === undefined || value === null) return [];
  if (typeof value !== "object") return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) =>
    pairs(item, name ? `${name}[${Array.isArray(value) ? "" : key}]` : key),
  );
}

/** A read of the REST API through our own server, so that WordPress needs no CORS set-up. */
export async function apiGet(
  { state, libraries }: Store<Source>,
  { endpoint, params, api }: ApiRequest,
): Promise<Response> {
  const [path = "", ownQuery] = endpoint.split(/\?(.*)/s);
  const route = path.startsWith("/") ? path : `/wp/v2/${path}`;
  const query = String(new URLSearchParams([...new URLSearchParams(ownQuery), ...pairs(params, "")]));
  const root = api?.replace(/\/$/, "");

  let response: Response;
  if (root && root !== state.source.api.replace(/\/$/, "")) {
    response = await fetch(`${root}${route}${root.includes("?") ? "&" : "?"}${query}`);
  } else {
    const { rest } = await libraries.graphql.request(RestDocument, { route, query });
    const totals = pairs({ "x-wp-total": rest.total, "x-wp-totalpages": rest.totalPages }, "") as Array<
      [string, string]
    >;
    response = Response.json(rest.body, { status: rest.status, headers: totals });
  }
  if (!response.ok)
    throw new ServerError(
      `${route} answered with status ${response.status}.`,
      response.status,
      response.status === 404 ? "Not Found" : "Error",
    );
  return response;
}
