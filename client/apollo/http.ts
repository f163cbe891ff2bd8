import type { OperationVariables } from "@apollo/client";
import type { DocumentNode, FormattedExecutionResult } from "graphql";
import { OperationError, type Execute } from "./graphql.ts";
import { print } from "./library.tsx";

const LONGEST_URL = 4000;
const READ_TIMEOUT = 30_000;
const hashes = new WeakMap<DocumentNode, string>();

async function hashOf(document: DocumentNode): Promise<string | undefined> {
  // Browsers offer `subtle` only to secure pages. Elsewhere the whole query is sent.
  if (!hashes.has(document) && crypto.subtle) {
    const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(print(document)));
    hashes.set(
      document,
      Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join(""),
    );
  }
  return hashes.get(document);
}

async function send(url: string, init: RequestInit): Promise<FormattedExecutionResult> {
  const response = await fetch(url, init).catch(() => {
    throw new OperationError("The server could not be reached. Check your connection.", "NETWORK_ERROR");
  });
  const result = await response.json().catch(() => undefined);
  if (result?.data || result?.errors) return result;
  throw new OperationError(`The server answered with status ${response.status}.`, "NETWORK_ERROR");
}

/** The body of a POST: JSON, or the multipart form of the GraphQL multipart request spec if there are files. */
function postBody(operation: {
  query: string;
  variables: OperationVariables;
  extensions?: object;
}): RequestInit {
  const files = new Map<string, Blob>();
  const withoutFiles = (value: unknown, path: string): unknown => {
    if (value instanceof Blob) return files.set(path, value) && null;
    if (Array.isArray(value)) return value.map((item, index) => withoutFiles(item, `${path}.${index}`));
    if (typeof value !== "object" || value === null || "toJSON" in value) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, withoutFiles(item, `${path}.${key}`)]),
    );
  };
  const json = JSON.stringify({ ...operation, variables: withoutFiles(operation.variables, "variables") });
  if (!files.size) return { method: "POST", headers: { "content-type": "application/json" }, body: json };
  const body = new FormData();
  body.set("operations", json);
  body.set("map", JSON.stringify({ ...[...files.keys()].map((path) => [path]) }));
  [...files.values()].forEach((file, index) => body.set(String(index), file));
  return { method: "POST", body };
}

/** Queries go by their hash over GET, which caches can keep; the text follows if the server does not know the hash. */
export function httpExecute(endpoint: string): Execute {
  return async (document, variables) => {
    const query = print(document);
    const isMutation = document.definitions.some((one) => "operation" in one && one.operation === "mutation");
    // A password must stay out of addresses, which end up in logs and histories.
    if (isMutation || variables.password) return send(endpoint, postBody({ query, variables }));

    const signal = AbortSignal.timeout(READ_TIMEOUT);
    const sha256Hash = await hashOf(document);
    const extensions = sha256Hash ? { persistedQuery: { version: 1, sha256Hash } } : undefined;
    const params = new URLSearchParams({
      variables: JSON.stringify(variables),
      extensions: JSON.stringify(extensions),
    });
    const url = `${endpoint}${endpoint.includes("?") ? "&" : "?"}${params}`;
    if (extensions && url.length <= LONGEST_URL) {
      const result = await send(url, { signal });
      if (result.errors?.[0]?.message !== "PersistedQueryNotFound") return result;
    }
    return send(endpoint, { ...postBody({ query, variables, extensions }), signal });
  };
}
