import type { FieldMergeFunction, InMemoryCacheConfig, StoreObject, TypePolicies } from "@apollo/client";
import { keyField, type CacheShape } from "../../schema/cache-keys.ts";
import { builtInShape } from "../../schema/generated/built-in-shape.ts";
import { exactLink, withoutHash } from "../links/parse.ts";

function idOf(object: Record<string, unknown>): string | undefined {
  const typename = String(object.__typename);
  const key = object[keyField(typename) ?? "id"];
  // Only a whole thread is known by its post. A page of one belongs to the field that asked for it.
  if (key === undefined || key === null || (typename === "CommentList" && object.page)) return undefined;
  return `${typename.endsWith("Data") ? "Data" : typename}:${key}`;
}

/** An embedded entity is the short form of its reply, and must not replace the whole one. */
const keepsRest = { rest: { merge: (known: object, incoming: object) => ({ ...known, ...incoming }) } };

/** Two queries may each want other fields of the same list. */
const mergeItems: FieldMergeFunction<StoreObject[] | null> = (known, incoming, { mergeObjects }) =>
  incoming && known?.length === incoming.length
    ? incoming.map((item, index) => mergeObjects(known[index]!, item))
    : incoming;

/** The record that answers a field of Query, whichever operation loaded it. */
const rootPolicy: TypePolicies[string] = {
  fields: {
    route: (known, { args, toReference }) =>
      known ??
      toReference(
        `Data:${withoutHash(exactLink(args?.page ? { path: args.link, page: args.page } : String(args?.link)))}`,
      ),
    comments: (known, { args, toReference }) =>
      known ??
      (args?.page || args?.perPage || args?.around ? undefined : toReference(`CommentList:${args?.postId}`)),
  },
};

/** Options for Apollo's `InMemoryCache` that fit our schema, or a project's own. */
export function cacheOptions({
  possibleTypes,
  unkeyedLists,
}: CacheShape = builtInShape): InMemoryCacheConfig {
  const policies: TypePolicies = {
    Query: rootPolicy,
    AttachmentEntity: { fields: keepsRest },
    TermEntity: { fields: keepsRest },
  };
  for (const [typename, names] of Object.entries(unkeyedLists))
    policies[typename] = {
      fields: {
        ...policies[typename]?.fields,
        ...Object.fromEntries(names.map((name) => [name, { merge: mergeItems }])),
      },
    };
  return {
    dataIdFromObject: idOf,
    // The pattern takes in each type that has no interface. Its objects are merged, so that no query erases another's fields.
    possibleTypes: { ...possibleTypes, Merged: [".*"] },
    typePolicies: { ...policies, Merged: { merge: true } },
  };
}
