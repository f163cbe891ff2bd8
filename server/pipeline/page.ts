/** The last step: any link that no other step has answered is a page. */
import { isActionLink } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import type { PostedForm } from "../../client/types/package.ts";
import { renderPage, type PageRequest } from "../render/page.ts";
import { redirectAnswer, textAnswer, withParameters, type Answer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { splitIgnored } from "../wordpress/gateway/ignored.ts";
import { isSameSite } from "../wordpress/transport/address.ts";
import { readBody, readForm } from "./body.ts";
import { cached, sharedCopy } from "./cache.ts";
import { isFetchedByScript, isLoadedByOurPage } from "./classify.ts";
import { isKnownAsReact, layoutPage } from "./layout-page.ts";
import { checkLinkLength } from "./limits.ts";
import { optimized } from "./optimized.ts";
import { readPageLink } from "./page-link.ts";
import { reopenedPreview } from "./previews.ts";
import { reactPage } from "./react-page.ts";
import { withHeaders } from "./respond.ts";
import { isLeftUntouched, untouched } from "./untouched.ts";
import type { StepResult, Visit } from "./visit.ts";
import { originalOf } from "./with-parts.ts";
import { wordpressPage } from "./wordpress-page.ts";

const PREVIEW_HEADERS = { "x-robots-tag": "noindex, nofollow", "referrer-policy": "no-referrer" };
/** Plain permalinks have one or two short parameters. Any other query, visitors can vary without end. */
const PLAIN_LINK = /^[^?]*(\?(p|page_id|cat|tag|author|m|paged)=[\w-]+(&paged=\d+)?)?$/;

/** Undefined for a form that is not a package's, and so a plugin's. */
async function readOwnForm(visit: Visit): Promise<PostedForm | undefined> {
  const { visitor, site } = visit.context;
  const fields = (await readBody(visit)).includes("frontis-form") ? await readForm(visit) : [];
  const name = new Map(fields).get("frontis-form");
  if (typeof name !== "string" && site.forwards && site.wordpress) return undefined;
  if (visitor.isCrossSite)
    throw new PublicError("A page of another site cannot send this form.", 403, "CROSS_SITE");
  if (typeof name === "string") return { name, fields };
  throw new PublicError("This page takes only its own forms.", 400, "BAD_REQUEST");
}

/** A payment provider that calls a link must hear that WordPress is down, and call again. */
const isProgram = ({ headers }: Request): boolean =>
  headers.has("user-agent") &&
  !headers.has("sec-fetch-mode") &&
  !headers.get("accept")?.includes("text/html");

export async function page(visit: Visit): Promise<StepResult> {
  const { request, url, project, served, context, state, origin, host } = visit;
  const { site, visitor, cacheability, own } = context;
  const isPassedOn = site.forwards && site.wordpress && (served.replacements || url.search);
  if (!(isPassedOn ? /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/ : /^(GET|HEAD|POST)$/).test(request.method))
    return textAnswer(405, "Use GET or POST.", { allow: "GET, HEAD, POST" });
  if (url.pathname.includes("//"))
    return redirectAnswer(301, url.pathname.replace(/\/{2,}/g, "/") + url.search);

  const { link: untracked, ignored } = splitIgnored(
    url.pathname + url.search,
    site.wordpress?.source.ignored,
  );
  const {
    link,
    options: { sourceAuth, ...options },
  } = splitOptions(untracked);
  if (context.isAtWordPressAddress) {
    if (
      new URL(origin).hostname !== new URL(own.origin).hostname &&
      isSameSite(new URL(origin), new URL(own.origin))
    )
      return redirectAnswer(request.method === "POST" ? 308 : 301, own.origin + url.pathname + url.search);
    if (await isLeftUntouched(visit, link)) return untouched(visit);
  }
  checkLinkLength(context.services.config, link);
  const reopening = sourceAuth && (await reopenedPreview(context, sourceAuth, visit.parts.query));
  if (reopening) return reopening;
  const isPost = request.method === "POST";
  const form = isPost ? await readOwnForm(visit) : undefined;
  const isPlainRead = request.method === "GET" || request.method === "HEAD";
  const isForPlugin = isPlainRead ? site.forwards && isActionLink(url.search) : !form;
  const isPersonal =
    served.replacements && site.forwards
      ? (visitor.isPersonal || isFetchedByScript(request)) && !(await isKnownAsReact(visit, link))
      : url.search && isLoadedByOurPage(request);
  if (!isPlainRead || isForPlugin || state || options.outcome || isPersonal) cacheability.restrict("private");
  if (!PLAIN_LINK.test(link) || Object.keys(options).some((name) => name !== "embedded"))
    cacheability.restrict("minor");

  const render = (how: Pick<PageRequest, "shell" | "isStatic"> = {}): Promise<Answer> => {
    if (served.runsOwnCode) context.usePackageData();
    if (!how.shell) served.site.wordpress?.readAhead?.visit();
    return renderPage({ project, served, context, link, options, form, state, ...how, widen: host.widen });
  };
  // Servers on one Redis may run one build for different addresses.
  const keyOf = (of: string): string => `page ${site.key} ${own.origin}${own.base} ${origin} ${of}`;
  const make = async (wasShown: boolean): Promise<Answer> => {
    // A form of our own is no business of WordPress's, which is only asked for the page.
    const read = form
      ? {
          ...visit,
          log: visit.log,
          request: new Request(url, {
            headers: [...request.headers].filter(([name]) => name !== "content-type"),
          }),
        }
      : visit;
    const made = !served.replacements
      ? await reactPage(visit, link, isForPlugin, render)
      : ((options.part ? undefined : await layoutPage(visit, link, isForPlugin, render)) ??
        (await wordpressPage(read, link, wasShown, (shell) =>
          options.part ? originalOf(shell, options.part) : render({ shell }),
        )));
    const mayStandIn =
      context.hasFailed &&
      isPlainRead &&
      cacheability.sharing === "private" &&
      !visitor.authorization &&
      !state;
    if (!mayStandIn || !context.reader || (url.search && isProgram(request))) return made;
    const shared = served.replacements ? own.base + readPageLink(visit, link).plain : untracked;
    return (await sharedCopy(visit, keyOf(shared))) ?? made;
  };
  if (served.optimizes && request.headers.get("sec-purpose")?.includes("prefetch")) {
    // A link that has not given a shared page before may work only once, or do something.
    const isShared = cacheability.isShared && (await context.services.cache.lastCopy(keyOf(untracked)));
    if (!isShared) return textAnswer(412, "Only pages that everyone shares can be fetched ahead.");
  }
  const plain = await cached(visit, keyOf(untracked), make);
  const answer = served.optimizes ? optimized(visit, plain) : plain;
  // A form in a preview leads back to that preview.
  const kept = isPost && sourceAuth ? `frontity_source_auth=${encodeURIComponent(sourceAuth)}` : ignored;
  const { location } = answer.headers;
  const isOwn = typeof location === "string" && (kept === ignored || location.startsWith(`${url.pathname}?`));
  const sent =
    kept && isOwn
      ? { ...answer, headers: { ...answer.headers, location: withParameters(location, kept) } }
      : answer;
  return sourceAuth ? withHeaders(sent, PREVIEW_HEADERS) : sent;
}
