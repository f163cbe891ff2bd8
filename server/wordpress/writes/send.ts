/** What comments and forms have in common: they are sent once, on a visitor's behalf. */
import { vouchFor, sendOnce } from "../gateway/fetch.ts";
import type { Reader } from "../rest/reader.ts";
import { type WordPressRequest, type WordPressResponse } from "../transport/exchange.ts";

export interface Sender {
  address: string;
  userAgent?: string;
  /** The page of ours that they are on, as a link below the site's base. */
  page?: string;
}

export function post(reader: Reader, visitor: Sender, request: WordPressRequest): Promise<WordPressResponse> {
  const { gateway } = reader;
  const headers = {
    accept: "application/json",
    // Contact Form 7 takes a missing agent for spam.
    "user-agent": visitor.userAgent?.replace(/[^\x20-\x7e]/g, "").trim() || "Frontis",
    // Spam checks read this, and so does the mail tag `[_url]`, which takes only an address below WordPress's home.
    ...(visitor.page && { referer: URL.parse(reader.profile.home + visitor.page)?.href ?? "" }),
    ...vouchFor(gateway, visitor.address),
    ...request.headers,
  };
  return reader.spend(() => sendOnce(gateway.transport, { method: "POST", ...request, headers }));
}
