/** Compares a site that has plugins with WordPress's own pages: what each link leads to, and what its head says. */
import { parse } from "parse5";
import { differences, inGroups, linksOf } from "./differential.ts";

function* elementsOf(node) {
  if (node.tagName) yield node;
  for (const child of node.childNodes ?? []) yield* elementsOf(child);
}

function factOf({ tagName, attrs, childNodes, parentNode }) {
  const { name, property, content, rel, href, hreflang, type, lang, dir } = Object.fromEntries(
    attrs.map((one) => [one.name, one.value]),
  );
  const text = childNodes[0]?.value?.trim();
  if (tagName === "html") return `language ${lang} ${dir ?? "ltr"}`;
  if (type === "application/ld+json") return `data ${JSON.stringify(JSON.parse(text))}`;
  if (parentNode.tagName !== "head") return undefined;
  if (tagName === "title") return `title ${text}`;
  if (
    tagName === "meta" &&
    (property || (name && !/^(viewport|generator|color-scheme|msapplication-.*)$/.test(name)))
  )
    return `${name ?? property} ${content}`;
  return tagName === "link" && (hreflang || /^(canonical|prev|next)$/.test(rel))
    ? `${rel} ${hreflang ?? ""} ${href}`
    : undefined;
}

/** An address that is not a file's counts as right only if it is on the page's own host. */
async function read(base, link, files) {
  const response = await fetch(base + link, { redirect: "manual" });
  const elements = [...elementsOf(parse(await response.text()))];
  const robots = response.headers.get("x-robots-tag");
  const facts = [...elements.flatMap((one) => factOf(one) ?? []), ...(robots ? [`header ${robots}`] : [])];
  const hrefs = elements.flatMap(({ tagName, attrs }) =>
    tagName === "a" || attrs.some(({ name }) => name === "hreflang")
      ? (attrs.find(({ name }) => name === "href")?.value ?? [])
      : [],
  );
  return {
    status: response.status,
    facts: facts.map((fact) => fact.replaceAll(`${files}/wp-content`, "FILES").replaceAll(base, "SITE")),
    links: hrefs
      .filter((href) => href.startsWith(`${base}/`))
      .map((href) => href.slice(base.length).split("#")[0]),
  };
}

const NOT_A_PAGE =
  /wp-(admin|login|content|json)|feed\/?$|replytocom|add-to-cart|^\/(cart|checkout|my-account)\//;

/** The links are those that the site gives out, those on their pages, and `more`. */
export async function compareWithWordPress(wordpress, site, more = []) {
  const pages = new Map();
  const queue = new Set(
    [...(await linksOf(wordpress)).given, ...more].filter((link) => !NOT_A_PAGE.test(link)),
  );
  while (queue.size > pages.size)
    await Promise.all(
      [...queue].slice(pages.size, pages.size + 4).map(async (link) => {
        const page = await read(wordpress.url, link, wordpress.url);
        pages.set(link, page);
        for (const found of page.links) if (!NOT_A_PAGE.test(found) && queue.size < 500) queue.add(found);
      }),
    );

  const links = { all: queue.size, different: await differences(site, wordpress.url, [...queue]) };
  const tags = { all: 0, different: [] };
  for (const group of inGroups(
    [...pages].filter(([, { status }]) => status === 200),
    4,
  ))
    await Promise.all(
      group.map(async ([link, { facts }]) => {
        const ours = (await read(site.url, link, wordpress.url)).facts;
        const added = ours.filter((fact) => !facts.includes(fact));
        tags.all += facts.length + added.length;
        tags.different.push(
          ...facts.filter((fact) => !ours.includes(fact)).map((fact) => `${link} lacks ${fact}`),
          ...added.map((fact) => `${link} adds ${fact}`),
        );
      }),
    );
  return { links, tags };
}
