/** The pages and files of a site that keeps its WordPress theme. */
import { isUtf8 } from "node:buffer";
import { isFileLink } from "../../client/links/internal.ts";
import { plainErrorDocument } from "../render/document.ts";
import { shellOf } from "../render/parts.ts";
import { redirectAnswer, textAnswer, type Answer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { withPictures } from "../wordpress/markup/pictures.ts";
import { fileType, readFile } from "../wordpress/page/files.ts";
import { pageSourceOf } from "../wordpress/page/front-end.ts";
import { throughPlugin } from "../wordpress/page/requests.ts";
import { isPrivate, isPagePath } from "../wordpress/page/verdict.ts";
import { readWholePage } from "../wordpress/page/whole-page.ts";
import { grantOf } from "../wordpress/rest/granted.ts";
import { MOVED_CONTENT } from "../wordpress/gateway/addresses.ts";
import { frontEndBase } from "../wordpress/site/profile.ts";
import {
  BUSY_STATUSES,
  isRead,
  isText,
  TooLargeError,
  type WordPressResponse,
} from "../wordpress/transport/exchange.ts";
import { cached } from "./cache.ts";
import { isLoadedByOurPage, mirrored, mirrorFor, sendOn } from "./pass-on.ts";
import { splitQuery } from "./plugin-query.ts";
import { fileAnswerOf } from "./style-files.ts";
import type { Step, Visit } from "./visit.ts";

/**
 * A page's styles, scripts and fonts, at the paths that they have on WordPress. They name each other by those.
 * Under a React theme, a plugin's frame and a checkout are such pages.
 */
export const themeFiles: Step<Visit> = (visit) => {
  const { served, context, path, url, request } = visit;
  const isInCore = /^\/wp-(content|includes)\//.test(path);
  const isForFrame =
    context.site.forwards &&
    context.site.wordpress &&
    (isLoadedByOurPage(request) || context.site.wordpressPages.length > 0);
  if (
    !(served.replacements || isForFrame) ||
    !isRead(request) ||
    !(isInCore || MOVED_CONTENT.test(path)) ||
    !fileType(path, !path.includes("/uploads/"))
  )
    return undefined;
  const version = /^\?[\w.=&-]{1,100}$/.test(url.search) ? url.search : "";
  context.isGuardedByWordPress = context.site.forwards;
  return cached(
    visit,
    `file ${context.site.key} ${context.own.origin}${context.own.base} ${path}${version}`,
    async () => {
      const reader = await context.open();
      const folder = isInCore ? reader.profile.core : frontEndBase(reader.profile);
      const file = await readFile(reader, new URL(folder + path).pathname + version, true);
      if (!file) return textAnswer(404, "Not Found");
      return fileAnswerOf(file, Boolean(version), mirrorFor(visit, true));
    },
  );
};

async function readPreview({ context }: Visit): Promise<WordPressResponse> {
  const { reader, visitor } = context;
  const token = grantOf(reader, visitor.authorization).headers["x-frontis-authorization"]?.replace(
    /^Bearer\s+/i,
    "",
  );
  if (!token)
    throw new PublicError(
      "Previews in WordPress's own theme need the Frontis plugin.",
      401,
      "UNAUTHENTICATED",
    );
  return reader.spend(() => reader.source.api.transport.read(throughPlugin(pageSourceOf(reader), token)));
}

/** A closed site's notice or password form. A visitor whom WordPress has let in gets the page itself. */
async function readClosed(visit: Visit): Promise<WordPressResponse> {
  const response = await sendOn(visit);
  return response.status === 200 && !visit.context.visitor.isKnown ? { ...response, status: 503 } : response;
}

async function fromWordPress(visit: Visit, link: string): Promise<WordPressResponse> {
  const { context, request } = visit;
  const { visitor, site } = context;
  if (visitor.authorization) return readPreview(visit);
  if (context.reader.profile.closedBecause) return readClosed(visit);
  const { plain, hasOthers } = splitQuery(visit, link);
  if (site.forwards && (hasOthers || visitor.isKnown || !isRead(request))) return sendOn(visit);
  const maySend = site.forwards && !context.reader.profile.isEmbedded;
  const page = await readWholePage(context.reader, plain, () => context.isWanted()).catch((error) => {
    // A plugin may serve a download at a link like any page's.
    if (!maySend || !(error instanceof TooLargeError)) throw error;
  });
  return !page || (maySend && isPrivate(page)) ? sendOn(visit) : page;
}

/** `render` makes the page around the project's components. It is not called for a page that has none. */
export async function wordpressPage(
  visit: Visit,
  link: string,
  render: (shell: NonNullable<ReturnType<typeof shellOf>>) => Promise<Answer>,
): Promise<Answer> {
  const { context, served, path, id } = visit;
  context.isGuardedByWordPress = context.site.forwards;
  try {
    const { profile } = await context.open();
    if (!isPagePath(path)) return textAnswer(404, "Not Found");
    const response = await fromWordPress(visit, link);
    if (BUSY_STATUSES.has(response.status)) context.fail();
    // A picture or a download outside WordPress's folders stays on its host. A manifest or a service worker cannot.
    const isFile = response.status === 200 && !isText(response.headers["content-type"]);
    if (isFile && isFileLink(path) && !response.download) return redirectAnswer(302, profile.home + path);
    const answer = mirrored(visit, response);
    // Pictures and components read the REST API, which a closed site leaves open.
    if (profile.closedBecause || !/html/.test(String(answer.headers["content-type"]))) return answer;
    // A page in another encoding keeps its bytes.
    const encoding = isUtf8(answer.body as Buffer) ? "utf8" : "latin1";
    answer.body = Buffer.from(withPictures(answer.body.toString(encoding), context.pictures), encoding);
    const shell = shellOf(answer.body.toString(), served.replacements!);
    if (!shell) return answer;
    const rendered = await render(shell);
    return rendered.status >= 500 || rendered.headers.location
      ? rendered
      : { ...rendered, status: answer.status, headers: { ...answer.headers, ...rendered.headers } };
  } catch (error) {
    if (error instanceof PublicError && error.status < 499) throw error;
    context.report(error);
    context.fail();
    return {
      status: error instanceof PublicError ? 503 : 500,
      headers: { "content-type": "text/html; charset=utf-8" },
      body: plainErrorDocument(id),
    };
  }
}
