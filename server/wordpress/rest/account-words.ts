import { escapeHtml } from "../markup/html.ts";

/** Takes the account's address out of a reply, and empties the form fields that were filled in with its names. */
export function withoutAccount(body: unknown, [email = "", ...names]: string[]): unknown {
  let text = JSON.stringify(body);
  const inJson = (words: string): string => JSON.stringify(words).slice(1, -1);
  if (email) text = text.replaceAll(inJson(email), "");
  for (const name of names.filter(Boolean))
    text = text.replaceAll(inJson(` value="${escapeHtml(name)}"`), inJson(' value=""'));
  return JSON.parse(text);
}
