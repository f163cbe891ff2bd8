/** The routes and endpoints that a project's packages list, by their path patterns. */
import { match } from "path-to-regexp";
import type { OwnRoute } from "../../client/types/routes.ts";
import type { Endpoint, ServerExtension } from "./extension.ts";

type Params = Record<string, string>;

export interface Patterned<Value> {
  pattern: string;
  paramsOf(path: string): Params | undefined;
  value: Value;
}

function patterned<Value>(place: string, pattern: string, value: Value): Patterned<Value> {
  if (!pattern.startsWith("/") || /^\/(graphql|_frontis|static|healthz|readyz|metrics)(\/|$)/.test(pattern))
    throw new Error(
      `${place} needs a path that begins with a slash, such as /quote/:id, and that is not one of Frontis's own.`,
    );
  try {
    const matches = match<Record<string, string | string[]>>(pattern.replace(/(?<=.)\/$/, ""));
    const paramsOf = (path: string): Params | undefined => {
      const found = matches(path);
      if (!found) return undefined;
      // A broken percent-escape stays as it is.
      const decoded = (text: string): string =>
        new URLSearchParams(`a=${text.replace(/[+&]/g, encodeURIComponent)}`).get("a")!;
      return Object.fromEntries(
        Object.entries(found.params).map(([name, given]) => [name, decoded([given].flat().join("/"))]),
      );
    };
    return { pattern, paramsOf, value };
  } catch (cause) {
    throw new Error(
      `${place} is no path pattern (${(cause as Error).message}). Write one such as /quote/:id.`,
      { cause },
    );
  }
}

/** The first entry whose pattern fits a path below the site's base. */
export function findByPath<Value>(
  entries: Array<Patterned<Value>> = [],
  path: string,
): (Patterned<Value> & { params: Params }) | undefined {
  for (const entry of entries) {
    const params = entry.paramsOf(path);
    if (params) return { ...entry, params };
  }
  return undefined;
}

export const ownRoutesOf = (routes: object = {}): Array<Patterned<OwnRoute>> =>
  Object.entries(routes).map(([pattern, route]) => {
    const place = `libraries.router.routes[${JSON.stringify(pattern)}]`;
    if (!route?.Component)
      throw new Error(`${place} has no Component. Write it as { Component, head, links }.`);
    return patterned(place, pattern, route);
  });

/** By method. */
export type Endpoints = Partial<Record<string, Array<Patterned<Endpoint>>>>;

export function endpointsOf(extensions: ServerExtension[]): Endpoints {
  const all: Endpoints = {};
  for (const [key, handler] of extensions.flatMap(({ endpoints = {} }) => Object.entries(endpoints))) {
    const place = `The endpoint ${JSON.stringify(key)}`;
    const [, method, pattern] = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS) (\S+)$/.exec(key) ?? [];
    if (!method) throw new Error(`${place} needs a method and a path, as in "POST /api/hook".`);
    if (typeof handler !== "function")
      throw new Error(`${place} must be a function from a request to a Response.`);
    for (const name of method === "GET" ? ["GET", "HEAD"] : [method])
      (all[name] ??= []).push(patterned(place, pattern!, handler));
  }
  return all;
}
