/** Reads an operation from a request, as the GraphQL over HTTP and multipart request specs say. */

import { z } from "zod";
import { badInput, PublicError } from "../runtime/errors.ts";
import { readBody, readForm } from "./body.ts";
import type { Incoming } from "./visit.ts";

const object = z.record(z.string(), z.unknown());

const parameters = z.object({
  query: z.string().nullish(),
  operationName: z.string().nullish(),
  variables: object.nullish(),
  extensions: z
    .looseObject({ persistedQuery: z.object({ sha256Hash: z.string().regex(/^[\da-f]{64}$/) }).optional() })
    .nullish(),
});

function readJson(text: unknown, what: string): unknown {
  try {
    return JSON.parse(String(text).replace(/^\uFEFF/, ""));
  } catch {
    throw badInput(`${what} is not JSON.`);
  }
}

function placeFile(operation: unknown, path: string, file: unknown): void {
  const keys = path.split(".");
  const own = (parent: unknown, key: string): unknown =>
    parent && Object.hasOwn(parent, key) ? (parent as Record<string, unknown>)[key] : undefined;
  const parent = keys.slice(0, -1).reduce(own, operation);
  if (keys[0] !== "variables" || own(parent, keys.at(-1)!) !== null || !(file instanceof Blob))
    throw badInput("The map must lead from a file of the request to a null in the variables.");
  (parent as Record<string, unknown>)[keys.at(-1)!] = file;
}

async function readMultipart(incoming: Incoming): Promise<unknown> {
  const parts = new Map(await readForm(incoming));
  const operation = readJson(parts.get("operations"), "The operations field");
  const map = z
    .record(z.string(), z.array(z.string()).max(1))
    .safeParse(readJson(parts.get("map") ?? "{}", "The map field"));
  if (!map.success) throw badInput("The map must give each file's name one path.");
  for (const [name, paths] of Object.entries(map.data))
    for (const path of paths) placeFile(operation, path, parts.get(name));
  return operation;
}

async function readRaw(incoming: Incoming): Promise<unknown> {
  const { request, url } = incoming;
  if (request.method !== "POST") {
    const params = url.searchParams;
    const json = (name: string): unknown =>
      params.get(name) ? readJson(params.get(name), `The ${name} parameter`) : undefined;
    return {
      query: params.get("query"),
      operationName: params.get("operationName") || undefined,
      variables: json("variables"),
      extensions: json("extensions"),
    };
  }
  const type = request.headers.get("content-type") ?? "";
  if (/^multipart\/form-data/i.test(type)) return readMultipart(incoming);
  if (!/^application\/json\s*(;\s*charset="?utf-?8"?\s*)?$/i.test(type))
    throw new PublicError("Send the operation as application/json, in UTF-8.", 415, "BAD_REQUEST");
  return readJson(await readBody(incoming), "The body");
}

export async function readParameters(incoming: Incoming): Promise<z.output<typeof parameters>> {
  const result = parameters.safeParse(await readRaw(incoming));
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw badInput(
    path.length
      ? `The ${path.join(".")} parameter is not valid. ${message}.`
      : "The body must be one JSON object with a query.",
  );
}
