import type { Fields, Form, GivenFields } from "./types.ts";

const NAMES = [
  ["author", "authorName"],
  ["email", "authorEmail"],
  ["comment", "content"],
  ["url", "authorURL"],
] as const;

/** `given` over `known`, with each field under both of its names. */
export function withFields(given: GivenFields = {}, known?: Form["fields"]): Form["fields"] {
  const fields = { ...known, ...given, parent: Number(given.parent ?? known?.parent) || 0 } as Form["fields"];
  for (const [name, later] of NAMES)
    fields[name] = fields[later] = given[name] ?? given[later] ?? known?.[name] ?? "";
  return fields;
}

export const sentFields = ({ author, email, comment, url, parent, boxes, asMember }: Fields): Fields => ({
  ...(asMember && { asMember }),
  ...(boxes?.length && { boxes: [...boxes] }),
  author,
  email,
  comment,
  url,
  parent,
});

export const noError = { isError: false, errorMessage: "", errorCode: "", errorStatusCode: undefined };

export const newForm = (): Form => ({
  fields: withFields(),
  isSubmitting: false,
  isSubmitted: false,
  ...noError,
});
