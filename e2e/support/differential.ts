import { describeWith, found } from "./needs.ts";
import { startSite, stoppedAfter } from "./site.ts";
import { addManyPosts, importThemeContent, newWordPress, readPhp, setOptions } from "./wordpress.ts";

const DEFAULTS = {
  category_base: "",
  tag_base: "",
  posts_per_page: 10,
  show_on_front: "posts",
  timezone_string: "",
  wp_attachment_pages_enabled: 0,
  acme_namespace: "wp/v2",
};
// A REST namespace gives a plugin away, and links are then read from WordPress's pages. The other set-ups are stock.
const WITH_PLUGIN = { acme_namespace: "acme/v1" };
const STATIC_FRONT = { show_on_front: "page", page_on_front: 701, page_for_posts: 703 };

export const NAMES_ONLY = {
  "names only, and a plugin": { permalink_structure: "/%postname%/", ...WITH_PLUGIN },
};

export const PLAIN_WITH_PLUGIN = {
  "plain permalinks, and a plugin": { permalink_structure: "", ...WITH_PLUGIN },
};

export const HARDENED = {
  "names only, translated bases, no Link headers and HEAD refused, 6 a page": {
    permalink_structure: "/%postname%/",
    posts_per_page: 6,
    ...STATIC_FRONT,
    plugin: "hardened.php",
  },
};

const SETUPS = {
  "plain permalinks, 12 a page": { permalink_structure: "", posts_per_page: 12 },
  "dates, a static front page and a posts page, 5 a page": {
    permalink_structure: "/%year%/%monthnum%/%day%/%postname%/",
    posts_per_page: 5,
    timezone_string: "Asia/Kolkata",
    ...STATIC_FRONT,
  },
  "numbers under a prefix, without trailing slashes": {
    permalink_structure: "/archives/%post_id%",
    wp_attachment_pages_enabled: 1,
  },
  "the category and .html, with changed bases": {
    permalink_structure: "/%category%/%postname%.html",
    category_base: "topics",
    tag_base: "labels/all",
    posts_per_page: 7,
  },
  "index.php in the path": { permalink_structure: "/index.php/%year%/%postname%/", ...STATIC_FRONT },
};

const QUERY = `query ($links: [String!]!) { routes(links: $links) {
  __typename
  ... on PostTypeData { id } ... on TermData { id } ... on AuthorData { id }
  ... on ArchiveData { searchQuery items { id } }
  ... on RedirectionData { location redirectionStatus }
  ... on ErrorData { errorStatus }
} }`;

const KINDS = {
  single: /^(Post|Page|Attachment|CustomPost)Data/,
  term: /Category|Tag|Term/,
  author: /Author/,
  date: /Date/,
  type: /Archive/,
};

/** One spelling for a redirect's target. */
function spelled(location) {
  const url = new URL(location, "http://site");
  url.searchParams.sort();
  return decodeURI(url.href);
}

function ourAnswer({ __typename, id, items, searchQuery, location, redirectionStatus, errorStatus }) {
  if (location) return { kind: redirectionStatus, location: spelled(location) };
  if (errorStatus) return { kind: errorStatus === 404 ? "error" : errorStatus };
  const kind = Object.keys(KINDS).find((name) => KINDS[name].test(__typename));
  return {
    kind,
    id,
    items: items?.map((item) => item.id),
    isSearch: typeof searchQuery === "string" || undefined,
  };
}

async function theirAnswer(home, link) {
  const response = await fetch(home + link, { redirect: "manual", headers: { "x-judge": "1" } });
  const body = await response.text();
  const location = response.headers.get("location");
  if (location)
    return {
      kind: response.status,
      location: spelled(/\/wp-(content|admin)/.test(location) ? location : location.replace(home, "")),
    };
  return JSON.parse(body);
}

export const inGroups = (list, size) =>
  Array.from({ length: Math.ceil(list.length / size) }, (_, index) =>
    list.slice(index * size, (index + 1) * size),
  );

export async function differences(site, home, links) {
  const found = [];
  for (const group of inGroups(links, 40)) {
    const [{ routes }, theirs] = await Promise.all([
      site.data(QUERY, { links: group }),
      Promise.all(group.map((link) => theirAnswer(home, link))),
    ]);
    group.forEach((link, index) => {
      const [ours, wordpress] = [ourAnswer(routes[index]), theirs[index]].map((answer) =>
        JSON.stringify(answer),
      );
      if (ours !== wordpress) found.push(`${link}\n  WordPress ${wordpress}\n  Frontis   ${ours}`);
    });
  }
  return found;
}

/** Every link that the site gives out, and some near misses. */
export async function linksOf(wordpress) {
  const lists = await wordpress.php(readPhp("links.php"));
  return Object.fromEntries(
    Object.entries(lists).map(([name, urls]) => [
      name,
      urls.map((url) => url.slice(wordpress.url.length) || "/"),
    ]),
  );
}

/** Asks WordPress and `route` about the same links, under each set-up. */
export function describeDifferential(title, needs, ownSetups, options) {
  describeWith(["native PHP", ...needs], title, () => {
    const keep = stoppedAfter();
    const keepForTest = stoppedAfter(afterEach);
    let wordpress;
    const usePlugin = (file) => wordpress.addMustUsePlugin("set-up", file ? readPhp(file) : "");
    beforeAll(async () => {
      wordpress = await keep(newWordPress(options(found)));
      wordpress.addMustUsePlugin("custom-types", readPhp("custom-types.php"));
      wordpress.addMustUsePlugin("judge", readPhp("judge.php"));
      await (found["the theme test content"] ? importThemeContent : addManyPosts)(wordpress);
      await wordpress.php(readPhp("awkward-content.php"));
    });

    test.each(Object.entries({ ...ownSetups, ...SETUPS }))(
      "at least 99%% of links agree with %s",
      async (name, { plugin, ...setup }) => {
        usePlugin(plugin);
        await setOptions(wordpress, { ...DEFAULTS, ...setup });
        const { given, near } = await linksOf(wordpress);
        const links = [...new Set([...given, ...near])];
        const site = await keepForTest(
          startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "600" }),
        );
        const different = await differences(site, wordpress.url, links);
        process.stderr.write(
          `${title}, ${name}: ${links.length - different.length} of ${links.length} agree\n${different.map((one) => `${one}\n`).join("")}`,
        );
        expect(links.length).toBeGreaterThan(350);
        expect(different.length / links.length).toBeLessThanOrEqual(0.01);
      },
      600_000,
    );

    test("with the front end answering 403, every published post, page and term still resolves", async () => {
      usePlugin();
      await setOptions(wordpress, {
        ...DEFAULTS,
        ...WITH_PLUGIN,
        permalink_structure: "/%year%/%category%/%postname%/",
        ...STATIC_FRONT,
      });
      const entities = await wordpress.php(`
        foreach (get_posts(['post_type' => ['post', 'page', 'acme_book', 'acme_film'], 'numberposts' => -1]) as $post) $ids[get_permalink($post)] = $post->ID;
        foreach (get_terms(['taxonomy' => ['category', 'post_tag', 'acme_genre']]) as $term) $ids[get_term_link($term)] = $term->term_id;
        // Since 6.8 the API names the posts page, which is then an archive.
        unset($ids[get_permalink(get_option('page_for_posts'))]);
        return $ids;`);
      const remove = wordpress.addMustUsePlugin(
        "closed",
        `add_action('template_redirect', fn() => wp_die('Closed', '', 403), 0);`,
      );
      const site = await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url }));
      const resolved = [];
      for (const group of inGroups(Object.keys(entities), 50))
        resolved.push(
          ...(await site.data(QUERY, { links: group.map((url) => url.slice(wordpress.url.length)) })).routes,
        );
      remove();
      expect(resolved.length).toBeGreaterThan(200);
      expect(
        Object.fromEntries(Object.keys(entities).map((url, index) => [url, resolved[index].id])),
      ).toEqual(entities);
    });
  });
}
