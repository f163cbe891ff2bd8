import type { FieldPolicy, TypePolicies } from "@apollo/client";
import { keyField } from "../../schema/cache-keys.ts";
import { exactLink, withoutHash } from "../links/parse.ts";

export function idOf(object: Record<string, unknown>): string | undefined {
  const typename = String(object.__typename);
  const key = object[keyField(typename) ?? "id"];
  return key === undefined || key === null
    ? undefined
    : `${typename.endsWith("Data") ? "Data" : typename}:${key}`;
}

/** An embedded entity is the short form of its reply, and must not replace the whole one. */
export const KEEPS_REST = ["AttachmentEntity", "TermEntity"];

/** The record that answers a field of Query, whichever operation loaded it. */
export const redirects: Record<string, (args: Record<string, unknown>) => string> = {
  route: ({ link, page }) =>
    `Data:${withoutHash(exactLink(page ? { path: link as string, page: page as number } : String(link)))}`,
  comments: ({ postId }) => `CommentList:${postId}`,
};

const keepsRest = {
  fields: { rest: { merge: (known: object, incoming: object) => ({ ...known, ...incoming }) } },
};

const redirected = Object.entries(redirects).map(([name, idFor]): [string, FieldPolicy] => [
  name,
  { read: (known, { args, toReference }) => known ?? toReference(idFor(args ?? {})) },
]);

export const typePolicies: TypePolicies = {
  Site: { merge: true },
  Query: { fields: Object.fromEntries(redirected) },
  ...Object.fromEntries(KEEPS_REST.map((typename) => [typename, keepsRest])),
};
