/** Chooses a few links that stand for a whole site. */
import { isFileLink } from "../../../client/links/internal.ts";
import { isPagePath } from "../../../server/wordpress/gateway/paths.ts";
import { classesIn, plainText } from "../../../server/wordpress/markup/html.ts";
import { readMainMenu } from "../../../server/wordpress/page/menus.ts";
import { listPosts } from "../../../server/wordpress/rest/posts.ts";
import type { Reader } from "../../../server/wordpress/rest/reader.ts";
import type { Post } from "../../../server/wordpress/rest/replies.ts";
import { defaultLanguage } from "../../../server/wordpress/site/languages.ts";

export type Sample = [link: string, kind: string];

const MOST_WITH_PLUGINS = 15;
const MOST_OF_MENU = 6;
const CORE_STEM =
  /^(wp|is|has|are|align\w*|size|attachment|columns|screen|items|entry|post|page|wp-block-[a-z]+)$/;

/** The first word of each class, and the name of each shortcode: most plugins have one of their own. */
const marksOf = ({ content = "" }: Post): string[] => [
  ...classesIn(content)
    .map((name) => /^(wp-block-[a-z]+-[a-z]+|wp-block-[a-z]+|[a-z]+)/i.exec(name)?.[0] ?? "wp")
    .filter((stem) => !CORE_STEM.test(stem)),
  ...Array.from(content.matchAll(/\[([a-z][\w-]+)/g), ([shortcode]) => shortcode),
];

function withUnseenMarks(posts: Post[]): Post[] {
  const seen = new Set<string>();
  return posts
    .toSorted((a, b) => new Set(marksOf(b)).size - new Set(marksOf(a)).size)
    .filter((post) => marksOf(post).filter((mark) => !seen.has(mark) && seen.add(mark)).length > 0)
    .slice(0, MOST_WITH_PLUGINS);
}

/** `extra` are links that the owner names. */
export async function chooseSamples(reader: Reader, extra: string[]): Promise<Sample[]> {
  const { profile, links } = reader;
  const { isPretty, script, pageBase, front } = profile.permalinks;
  const types = profile.types.filter(
    ({ isViewable, isFailing, slug }) => isViewable && !isFailing && slug !== "attachment",
  );
  const posts: Post[] = [];
  for (const type of types) {
    const filter = { per_page: type.slug === "page" || type.slug === "post" ? 50 : 1 };
    posts.push(
      ...(await listPosts(reader, type, filter, { fields: ["content", "title"], embed: [] }).then(
        ({ items }) => items,
        () => [],
      )),
    );
  }
  const newest = posts.find(({ type }) => type === "post");
  const known = Object.entries(profile.known);
  const word = plainText(newest?.title ?? "").match(/\p{L}{4,}/u)?.[0] ?? "a";
  const menu = await readMainMenu(reader, defaultLanguage(profile), MOST_OF_MENU).catch(() => []);
  const all: Array<[string | undefined | false, string]> = [
    ["/", "the home"],
    ...types.flatMap(({ slug, archive }): typeof all => [
      [posts.find(({ type }) => type === slug)?.link, `a ${slug}`],
      [archive, `the archive of ${slug}`],
    ]),
    ...profile.taxonomies.map(({ slug, isViewable }): (typeof all)[0] => [
      isViewable && known.find(([, { kind, of }]) => kind === "term" && of === slug)?.[0],
      `a ${slug}`,
    ]),
    [known.find(([, { kind }]) => kind === "author")?.[0], "an author"],
    [
      newest &&
        (isPretty
          ? `${script}${front.replace(script, "") || "/"}${newest.date.slice(0, 7).replace("-", "/")}/`
          : `/?m=${newest.date.slice(0, 7).replace("-", "")}`),
      "a month",
    ],
    [
      !profile.frontPage &&
        posts.filter(({ type }) => type === "post").length > profile.perPage &&
        (isPretty ? `${script}/${pageBase}/2/` : "/?paged=2"),
      "a second page",
    ],
    [`/?s=${encodeURIComponent(word)}`, "a search"],
    [isPretty ? `${script}/no-page-has-this-link/` : "/?p=999999999", "a missing page"],
    [isPretty ? `${script}/feed/` : "/?feed=rss2", "the feed"],
    ...profile.languages.map(({ url, name }): Sample => [url, `the home in ${name}`]),
    ...withUnseenMarks(posts).map(({ link, type }): Sample => [link, `a ${type} with a plugin's content`]),
    ...menu
      .flatMap(({ link }): Sample[] =>
        link.startsWith("/") && !isFileLink(link) && !link.includes("?")
          ? [[link.split("#")[0]!, "a link of the menu"]]
          : [],
      )
      .slice(0, MOST_OF_MENU),
  ];
  const samples = new Map<string, string>();
  for (const [url, kind] of [...all, ...extra.map((link): Sample => [link, "a link that you named"])]) {
    const link = url && (url.startsWith("/") ? url : links.belowHome(url));
    if (link && isPagePath(link.split("?")[0]!) && !samples.has(link)) samples.set(link, kind);
  }
  return [...samples];
}
