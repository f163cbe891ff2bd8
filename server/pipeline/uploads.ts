/** Uploads such as a PDF or a video's subtitles. A browser that reads one for a page refuses a redirect to another origin. */
import { contentType } from "mime-types";
import { PRIVATE } from "../cache/cdn.ts";
import { redirectAnswer, textAnswer, type Answer } from "../runtime/answer.ts";
import { isPlainPath } from "../wordpress/page/files.ts";
import { DOCUMENT, MOVED_CONTENT } from "../wordpress/gateway/addresses.ts";
import { frontEndBase } from "../wordpress/site/profile.ts";
import { notJsonError } from "../wordpress/transport/json.ts";
import { withHeaders } from "./respond.ts";
import type { Step, Visit } from "./visit.ts";

/** Browsers say what a request is for only to HTTPS and to localhost. */
function isReadByPage({ headers }: Request): boolean {
  const use = headers.get("sec-fetch-dest");
  return use
    ? /^(empty|track)$/.test(use)
    : headers.has("referer") && !headers.get("accept")?.includes("html");
}

async function uploadAnswer({ context, path, request, loadShare, served }: Visit): Promise<Answer | undefined> {
  context.isGuardedByWordPress = Boolean(served.replacements);
  const reader = await context.open();
  const { profile, source } = reader;
  const isInCore = path.startsWith("/wp-content/");
  const known = (isInCore ? profile.siteUrl : profile.home) + path;
  // In embedded mode the request came from WordPress, which has no such file.
  if (new URL(known).origin === context.own.origin) return undefined;
  // A CDN would give this redirect to a page's script too.
  if (!isReadByPage(request)) return withHeaders(redirectAnswer(302, known), { "cache-control": PRIVATE });

  loadShare.admit();
  const url = (isInCore ? profile.core : frontEndBase(profile)) + path;
  const response = await source.api.transport.readFollowing({ url, lane: "guess", mayStream: true });
  const { status, headers, body, download } = response;
  if (status >= 429) throw notJsonError(response);
  if (status !== 200 || /html/.test(headers["content-type"] ?? "")) return textAnswer(404, "Not Found");
  const type = contentType(path.split(".").at(-1)!) || "application/octet-stream";
  return {
    status,
    body,
    download,
    headers: {
      "content-type": type,
      "cache-control": "public, max-age=600",
      // An XML format may have a script in it, which must not run as our site.
      ...(type !== "application/pdf" && { "content-security-policy": "sandbox" }),
      ...(download && headers["content-length"] && { "content-length": headers["content-length"] }),
    },
  };
}

export const uploads: Step<Visit> = (visit) => {
  const { context, path, request } = visit;
  const isDocument = DOCUMENT.test(path) && MOVED_CONTENT.test(path) && isPlainPath(path);
  return isDocument && request.method === "GET" && context.site.forwards && context.site.wordpress
    ? uploadAnswer(visit)
    : undefined;
};
