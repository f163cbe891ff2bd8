/** A React page, for which WordPress is asked by the visitor's own request where the link may be a plugin's. */
import { takeCookies } from "../context/wordpress-cookies.ts";
import { isWholePageLink } from "../routing/whole-pages.ts";
import type { Answer } from "../runtime/answer.ts";
import { requestFor } from "../wordpress/gateway/fetch.ts";
import { isPagePath } from "../wordpress/gateway/paths.ts";
import { isPrivate, variesBy } from "../wordpress/gateway/sharing.ts";
import { markedContent } from "../wordpress/page/find-content.ts";
import { readAsVisitor } from "../wordpress/page/front-end.ts";
import { parsePage } from "../wordpress/page/page.ts";
import { linkedApi } from "../wordpress/page/verdict.ts";
import type { OwnRequest } from "../wordpress/rest/reader.ts";
import { type WordPressResponse, isRead } from "../wordpress/transport/exchange.ts";
import { isFetchedByScript, isLoadedByOurPage } from "./classify.ts";
import { LEFT_TO_THEME } from "./left-to-wordpress.ts";
import { readPageLink } from "./page-link.ts";
import { visitorsRequest, relayed, passVisitOn, strangersRequest } from "./pass-on.ts";
import type { Visit } from "./visit.ts";

/** WordPress gives the body of each of its theme's pages one of these classes. */
const THEME_PAGE = /<body[^>]*\sclass=["']([^"']*\s)?(home|blog|archive|search|single|page|error404)[\s"']/;

const isHtml = ({ headers, download }: WordPressResponse): boolean =>
  !download && /html/.test(headers["content-type"] ?? "");

/** Whether a plugin has answered in place of the theme, as with a download, a notice, or a redirect for this visitor. */
function isPluginsOwn(visit: Visit, reply: WordPressResponse): boolean {
  const { status, headers, body } = reply;
  const isOwn = isPrivate(reply) || Boolean(headers["set-cookie"]);
  if (headers.location) return isOwn;
  // A firewall's refusal, or a file that lies on WordPress's host, is left to routing.
  const isLeft =
    status >= 300
      ? !isOwn || status >= 429
      : /\.\w+$/.test(visit.path) &&
        !visit.url.search &&
        !isOwn &&
        !headers["content-disposition"] &&
        !isLoadedByOurPage(visit.request);
  return (
    !isLeft && status !== 404 && !(isHtml(reply) && (linkedApi(reply) || THEME_PAGE.test(body.toString())))
  );
}

/** A stranger's page may be shared, by the gateway's rules. What is missing is missing for everyone. */
async function read(visit: Visit, link: string): Promise<WordPressResponse> {
  const { context } = visit;
  const { reader, visitor, cacheability } = context;
  const isPersonal = visitor.isPersonal || isFetchedByScript(visit.request);
  const given = isPersonal
    ? { ...visitorsRequest(visit, link), method: "GET" }
    : await strangersRequest(visit, link);
  const request = requestFor(reader.gateway, given);
  const reply = await readAsVisitor(reader, request, isPersonal);
  const isShared = isPersonal
    ? reply.status === 404 && !reply.headers["set-cookie"]
    : reader.source.sharing.isShared(link, reply) && !variesBy(reply).length;
  if (!isShared && reply.status < 429) cacheability.restrict("private");
  if (reply.status !== 404) await takeCookies(context, reply);
  return reply;
}

/** Under a React theme, a page that a package leaves to WordPress's own. */
async function wholePage(visit: Visit): Promise<Answer> {
  const { context } = visit;
  context.cacheability.restrict("private");
  return context.reader.profile.isEmbedded ? LEFT_TO_THEME : relayed(visit, await passVisitOn(visit), true);
}

/**
 * `isSubmission` says that the request is a plugin's form or a link that acts. WordPress's answer then gives the page's content.
 * If `render` gives nothing, neither does this, and a reply that WordPress has given is left in the context's `ownRequest`.
 */
export async function reactPage<Rendered extends Answer | undefined>(
  visit: Visit,
  link: string,
  isSubmission: boolean,
  render: () => Promise<Rendered>,
): Promise<Answer | Rendered> {
  const { context, path, request } = visit;
  const { site, visitor } = context;
  if (!site.wordpress || !site.forwards) return render();
  // Rendering reports a failure, as the theme's error page.
  const reader = await context.open().catch((error) => (isSubmission ? Promise.reject(error) : undefined));
  if (!reader) return render();
  if (await isWholePageLink(context, path + visit.parts.queryString)) return wholePage(visit);

  const { frontEnd, isFrontEndBlank, isEmbedded } = reader.profile;
  const { asked, unknown } = readPageLink(visit, link);
  const showsPages =
    frontEnd && !isFrontEndBlank && !isEmbedded && isPagePath(path) && !visitor.authorization;
  if (!isSubmission && (!showsPages || !asked || !isRead(request))) return render();
  const whole = unknown.length ? link.slice(context.own.base.length) : asked;
  const own: OwnRequest = {
    link: asked ?? "",
    isSubmission,
    send: (given = whole) => (own.reply ??= isSubmission ? passVisitOn(visit) : read(visit, given!)),
  };
  context.ownRequest = own;

  if (isSubmission) {
    const reply = await own.send();
    const hasContent =
      reply.status === 200 &&
      isHtml(reply) &&
      markedContent(parsePage(reader.profile.home, reply.body.toString()));
    // The rest of the page is what everyone gets at that link.
    own.link = "";
    return hasContent ? render() : relayed(visit, reply, false);
  }
  // One of our pages may load a frame, an image or data from a link such as `/?donation-form=7`.
  const early = unknown.length > 0 && isLoadedByOurPage(request) && (await own.send().catch(context.report));
  if (early && isPluginsOwn(visit, early)) return relayed(visit, early, false);
  const rendered = await render();
  if (!rendered) return rendered;
  const reply = await own.reply?.catch(() => undefined);
  // Routing has followed WordPress's redirect within the site, or a package has a page at this link.
  if (
    reply?.headers.location &&
    (rendered.status === 200 || /^\/(?!\/)/.test(String(rendered.headers.location)))
  )
    return rendered;
  // At WordPress's own address, whatever else its host has is still there, such as another program in a folder.
  const isOnlyThere = context.isAtWordPressAddress && rendered.status === 404 && reply?.status !== 404;
  if (reply && (isOnlyThere || isPluginsOwn(visit, reply))) return relayed(visit, reply, false);
  void reply?.download?.cancel();
  return rendered;
}
