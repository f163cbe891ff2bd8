/** What comments and forms have in common: they are sent once, on a visitor's behalf. */
import { PublicError } from "../../runtime/errors.ts";
import type { Reader } from "../rest/reader.ts";
import { NoAnswerError, type WordPressRequest, type WordPressResponse } from "../transport/exchange.ts";
import { signToken } from "../transport/tokens.ts";

export interface Sender {
  address: string;
  userAgent?: string;
  /** The page of ours that they are on, as a link below the site's base. */
  page?: string;
}

export const outcomeUnknown = (detail: string): PublicError =>
  new PublicError(
    "WordPress gave no clear answer, so this may or may not have arrived. It was not sent again.",
    503,
    "OUTCOME_UNKNOWN",
    detail,
  );

export async function post(reader: Reader, visitor: Sender, request: WordPressRequest): Promise<WordPressResponse> {
  const { api, config } = reader.source;
  const key = reader.profile.hasPlugin && config.previewAuthKey;
  const headers = {
    accept: "application/json",
    // Contact Form 7 takes a missing agent for spam.
    "user-agent": visitor.userAgent?.replace(/[^\x20-\x7e]/g, "").trim() || "Frontis",
    // Spam checks read this, and so does the mail tag `[_url]`, which takes only an address below WordPress's home.
    ...(visitor.page && { referer: URL.parse(reader.profile.home + visitor.page)?.href ?? "" }),
    ...(key && { "x-frontis-visitor": signToken(key, "visitor", { address: visitor.address }) }),
    ...request.headers,
  };
  try {
    return await reader.spend(() =>
      api.transport.send({ method: "POST", ...request, headers }, { option: "sourceWriteTimeout" }),
    );
  } catch (error) {
    throw error instanceof NoAnswerError && error.reason !== "never sent"
      ? outcomeUnknown(error.detail)
      : error;
  }
}
