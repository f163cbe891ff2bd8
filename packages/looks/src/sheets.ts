/** Each sheet applies only inside its own post's wrappers. So it can stay in the document, ready for a return. */

const LONGEST_WAIT = 3000;
const loading = new Map<string, Promise<void>>();

export const sheetTag = (href: string): string =>
  `<link rel="stylesheet" href="${href.replace(/[&"]/g, (character) => `&#${character.charCodeAt(0)};`)}">`;

function load(href: string): Promise<void> {
  if (
    [...document.querySelectorAll("link[rel=stylesheet]")].some((link) => link.getAttribute("href") === href)
  )
    return Promise.resolve();
  return new Promise((resolve) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
    link.onload = () => resolve();
    link.onerror = () => (link.remove(), loading.delete(href), resolve());
    setTimeout(resolve, LONGEST_WAIT);
    // Before the theme's own, as in the server's page.
    document.head.insertBefore(link, document.head.querySelector("link[rel=stylesheet], style"));
  });
}

/** Content is shown only once its styles are there. */
export async function loadSheets({ stylesheets = [] }: { stylesheets?: string[] }): Promise<void> {
  if (typeof document === "undefined") return;
  await Promise.all(stylesheets.map((href) => loading.get(href) ?? loading.set(href, load(href)).get(href)));
}
