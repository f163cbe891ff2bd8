/** Points the addresses in WordPress's HTML at where they work from our site. */
import { isFileLink } from "../../../client/links/internal.ts";
import { toOurSite } from "../gateway/addresses.ts";
import { isEmbedLink, type Links } from "../site/links.ts";
import { type Attributes, editTags } from "./edit-tags.ts";
import { escapeHtml } from "./html.ts";

const TAGS = /^(a|area|form|option|input|img|source|video|audio|track|iframe|embed|object|script)$/;
const ATTRIBUTES = ["href", "action", "value", "src", "srcset", "poster", "data"];
/** A loop's numbered links have only the query, in which our own parameters give the REST request away. */
const IS_REST =
  /\/wp-json\/|[?&;]rest_route=|^\?(.*[&;])?(_fields|_embed|_frontis|per_page|frontis|include|slug)=/;
const OWN_PAGING = /(?<=[?&;])query-(?:\d+-)?page=\d+/g;
const IS_RELATIVE = /^(?![a-z][a-z\d+.-]*:|[/#?]|$)/i;

/** Content that is rendered for a REST request takes that request's address for its own. */
function inPlaceOfRest(url: string, ownPath: string): string {
  const paging = url.match(OWN_PAGING)?.join("&amp;");
  return (
    escapeHtml(ownPath) +
    (paging ? (ownPath.includes("?") ? "&amp;" : "?") + paging : "") +
    (/#(?!0?38;).*/.exec(url)?.[0] ?? "")
  );
}

function rewriteTag(links: Links, name: string, attributes: Attributes, ownUrl?: string): Attributes {
  const ownPath = ownUrl && links.path(ownUrl);
  const absolute = (url: string): string =>
    links.file(
      ownUrl && IS_RELATIVE.test(url) ? (URL.parse(url, ownUrl)?.href ?? url) : links.onWordPress(url),
    );

  function moved(attributeName: string, url: string): string {
    if (attributeName === "srcset") return url.replace(/(?<=^\s*|,\s+)\S+/g, absolute);
    if (/^(src|poster|data)$/.test(attributeName))
      return name === "iframe" && isEmbedLink(url) ? links.href(url) : absolute(url);
    if (name === "input") {
      if (attributes.name !== "redirect_to") return url;
      return ownPath && IS_REST.test(url)
        ? escapeHtml(links.own.origin + ownPath)
        : toOurSite(links.profile, links.own, {}, url);
    }
    if (name === "option") return /^https?:/.test(url) ? links.href(url) : url;
    if (ownPath && /wp-login\.php\?.*redirect_to=/.test(url))
      return url.replace(/(?<=redirect_to=)[^&]*/, () => encodeURIComponent(links.own.origin + ownPath));
    if (ownPath && IS_REST.test(url) && (name === "form" || url.startsWith("?") || url.match(OWN_PAGING)))
      return inPlaceOfRest(url, ownPath);
    return links.href(IS_RELATIVE.test(url) && isFileLink(url) ? absolute(url) : url);
  }
  return Object.fromEntries(
    ATTRIBUTES.flatMap((one) => (attributes[one] ? [[one, moved(one, attributes[one])]] : [])),
  );
}

/** `ownUrl` is the address, on WordPress, of the post that the HTML belongs to. */
export function rewriteHtml(links: Links, html: string, ownUrl?: string): string {
  return editTags(html, {
    tag: (name, attributes) => (TAGS.test(name) ? rewriteTag(links, name, attributes, ownUrl) : undefined),
    // The drop-down of categories has the home's address in its script.
    script: (code) => (code.includes("location.href") ? toOurSite(links.profile, links.own, {}, code) : code),
  });
}
