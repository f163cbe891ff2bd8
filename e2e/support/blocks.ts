import { insertPost } from "./wordpress.ts";

export const block = (name, attributes, html = "") =>
  `<!-- wp:${name} ${attributes ? `${JSON.stringify(attributes)} ` : ""}${html ? `-->${html}<!-- /wp:${name} ` : "/"}-->`;
export const paragraph = (html) => block("paragraph", null, `<p>${html}</p>`);
export const grid = (columns, colour) =>
  block(
    "group",
    {
      layout: { type: "grid", columnCount: columns },
      style: { elements: { link: { color: { text: colour } } } },
    },
    `<div class="wp-block-group grid has-link-color">${paragraph('<a href="/about/">One</a>')}${paragraph("Two")}${paragraph("Three")}</div>`,
  );
export const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
export const columnsOf = async (page, selector = ".grid") =>
  (await styleOf(page, selector, "grid-template-columns")).split(" ").length;
export const addPage = (wordpress, post_title, post_content, more) =>
  insertPost(wordpress, { post_type: "page", post_title, post_content, ...more });
export const CLOSED = `add_action('template_redirect', function () { wp_die('Closed', '', 403); }, 0); add_action('wp', function () { if (!is_admin()) { status_header(403); exit; } });`;
