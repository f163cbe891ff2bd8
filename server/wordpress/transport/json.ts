import { isFault, WordPressError } from "../../runtime/errors.ts";
import { BUSY_STATUSES, LOOP_MESSAGE, type WordPressResponse } from "./exchange.ts";

const MOST_TRIES = 200;
const JSON_START = /\{\s*["}]|\[\s*[{\]["\d]/g;

/** The index just after the bracket that closes the one at `start`. */
function endOf(text: string, start: number): number | undefined {
  let depth = 0;
  let isInString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (isInString) {
      if (character === "\\") index++;
      else if (character === '"') isInString = false;
      else if (character === "\n") return index;
    } else if (character === '"') isInString = true;
    else if (character === "<") return index;
    else if (character === "{" || character === "[") depth++;
    else if ((character === "}" || character === "]") && --depth === 0) return index + 1;
  }
  return undefined;
}

/** What may follow the JSON: nothing, a cache plugin's comment, or notices from PHP's shutdown. */
const TRAILER = /^\s*($|<!--|<br\s*\/?>|(PHP )?(Notice|Warning|Deprecated)\b)/;

/** Finds the JSON among PHP notices, byte-order marks and comments. Undefined if there is none, or only part of it. */
export function readDirtyJson(text: string): { value: unknown; wasDirty: boolean } | undefined {
  try {
    return { value: JSON.parse(text), wasDirty: /^\s/.test(text) };
  } catch {
    // A whole page may well contain JSON, in a script, and is still no reply.
    if (/^[\s\uFEFF]*<(!doctype|html)/i.test(text)) return undefined;
  }
  const starts = new RegExp(JSON_START);
  for (let tries = 0, found; tries < MOST_TRIES && (found = starts.exec(text)); tries++) {
    const end = endOf(text, found.index);
    // The reply was cut off. Something inside it may be whole, and would pass for the reply.
    if (end === undefined) return undefined;
    starts.lastIndex = end;
    if (!TRAILER.test(text.slice(end, end + 200))) continue;
    try {
      return { value: JSON.parse(text.slice(found.index, end)), wasDirty: true };
    } catch {
      continue;
    }
  }
  return undefined;
}

const NEEDS_AUTH = "If the site is behind a password, set FRONTITY_SOURCE_AUTH.";

/** Says what WordPress, or whatever stands before it, sent in place of JSON. */
export function notJsonError({ url, status, headers, body }: WordPressResponse): WordPressError {
  const text = body.toString("utf8", 0, 50_000);
  const location = headers.location ?? "";
  if (status === 508 && text.includes(LOOP_MESSAGE))
    return new WordPressError(
      "is this Frontis server itself",
      url,
      "Set FRONTITY_SOURCE_URL or state.source.url to the address of WordPress. If that address leads here on purpose, set FRONTITY_SOURCE_ADDRESS to where WordPress's host is.",
    );
  // An error page may have any words in it, so its status comes first.
  if (status === 429 || status >= 500)
    return new WordPressError(
      `answered with ${/maintenance|coming soon/i.test(text) ? `a maintenance page (status ${status})` : `status ${status}`}`,
      url,
      "It is tried again by itself.",
      BUSY_STATUSES.has(status) ? "busy" : "broken",
    );
  if (status === 401 || /login/i.test(location) || /id=["']?loginform|type=["']?password/i.test(text))
    return new WordPressError(
      `answered with a login page (status ${status})`,
      url,
      NEEDS_AUTH,
      status === 401 ? "unauthorized" : "refused",
    );
  if (location)
    return new WordPressError(
      `answered with a redirect (status ${status})`,
      url,
      `It leads to ${location.split("?")[0]}; if the site has moved there, use that address.`,
    );
  if (status === 403 || /captcha|firewall|access denied|just a moment/i.test(text))
    return new WordPressError(
      `answered with a firewall page (status ${status})`,
      url,
      "Let this server's address reach the REST API.",
      "refused",
    );
  if (/maintenance|coming soon/i.test(text))
    return new WordPressError(
      `answered with a maintenance page (status ${status})`,
      url,
      "It is tried again by itself.",
      "refused",
    );
  return new WordPressError(`answered with something other than JSON (status ${status})`, url);
}

/** A closed route is a fact about the site. A fault is not, and must not end up in its profile. */
export function tolerate(error: unknown): undefined {
  if (isFault(error, "unauthorized", "refused", "unexpected")) return undefined;
  throw error;
}
