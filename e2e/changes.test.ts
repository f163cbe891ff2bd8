/** Random changes to a real WordPress, after which no cached page may differ from one made with no cache. */
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { inGroups } from "./support/differential.ts";
import { describeWith } from "./support/needs.ts";
import { KEY, purge, withPlugin } from "./support/plugin.ts";
import { startRedis } from "./support/redis.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, newWordPress, readPhp, setOptions, useClassicTheme } from "./support/wordpress.ts";

const keepForTest = stoppedAfter(afterEach);

const OF_POSTS =
  "text title slug date terms author stickiness new withdrawal deletion comment page schedule".split(" ");
const OTHERS = ["term name", "user name", "site title", "menu"];
const FRONTITY_SITE_URL = "https://example.com";

/** Each kind once, in a random order. */
function changesOf(kinds) {
  const [order] = fc.sample(fc.shuffledSubarray(kinds, { minLength: kinds.length }), 1);
  const seeds = fc.sample(fc.noBias(fc.nat()), kinds.length);
  return order.map((kind, index) => ({ kind, seed: seeds[index] }));
}

async function prepare(wordpress) {
  await useClassicTheme(wordpress);
  await addManyPosts(wordpress, { posts: 12, pages: 2, terms: 2 });
  await setOptions(wordpress, { posts_per_page: 5 });
  await wordpress.php("wp_insert_user(['user_login' => 'second', 'user_pass' => 'x', 'role' => 'author']);");
  const uncached = await keepForTest(
    startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "0", FRONTITY_SITE_URL }),
  );
  const links = new Set(["/", "/page/2/", "/page/3/", "/2012/page/2/", "/2012/02/"]);
  const shown = async (site, link) => {
    const { status, headers, text } = await site.get(link);
    return {
      link,
      status,
      to: headers.get("location"),
      text: text.replace(/<script type="application\/json".*/s, "").split("><"),
      isHit: /hit/.test(headers.get("server-timing")),
    };
  };
  return {
    change: (change) => wordpress.php(readPhp("random-change.php"), change),
    /** Links that were there once stay in the list. Gives the share of pages that came from the cache. */
    async compare(site, after) {
      const now = await wordpress.php(`return array_map('wp_make_link_relative', [
        ...array_map('get_permalink', get_posts(['post_type' => ['post', 'page'], 'numberposts' => -1])),
        ...array_map('get_term_link', get_terms(['taxonomy' => ['category', 'post_tag']])),
        ...array_map('get_author_posts_url', get_users(['fields' => 'ID']))]);`);
      for (const link of now) links.add(link);
      let hits = 0;
      for (const group of inGroups([...links], 4))
        await Promise.all(
          group.map(async (link) => {
            const [{ isHit, ...ours }, { isHit: _, ...right }] = await Promise.all([
              shown(site, link),
              shown(uncached, link),
            ]);
            expect({ after, ...ours }).toEqual({ after, ...right });
            hits += isHit;
          }),
        );
      return hits / links.size;
    },
  };
}

describeWith(["native PHP", "Redis"], "after random changes, every page is right", () => {
  test("with the plugin, at once, on a server that hears of them only through Redis", async () => {
    const redis = await keepForTest(startRedis(await freePort()));
    const env = ({ url }) => ({
      FRONTITY_SOURCE_URL: url,
      FRONTITY_REDIS_URL: redis.url,
      FRONTITY_SITE_URL,
      FRONTITY_CACHE_TTL: "3600",
    });
    const { wordpress } = await withPlugin(keepForTest, {}, env);
    const { change, compare } = await prepare(wordpress);
    const other = await keepForTest(startSite(env(wordpress)));
    await compare(other);
    const kept = {};
    for (const one of changesOf([...OF_POSTS, ...OTHERS])) {
      await change(one);
      await sleep(300);
      kept[one.kind] = await compare(other, one);
    }
    expect(Math.min(kept.text, kept.comment)).toBeGreaterThan(0.6);
  }, 600_000);

  test.each([
    ["a stock site", "", 2],
    ["a site whose pages are read", readPhp("plugins/seo.php"), 4],
  ])(
    "with no plugin of ours on %s, for the first visitor 10 s later",
    async (_, plugin, atOnce) => {
      const wordpress = await keepForTest(newWordPress());
      wordpress.addMustUsePlugin("plugin", plugin);
      const { change, compare } = await prepare(wordpress);
      const site = await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_SITE_URL }));
      await compare(site);
      for (const some of inGroups(changesOf(OF_POSTS), atOnce)) {
        for (const one of some) await change(one);
        await site.skip(10_100);
        await compare(site, some);
      }
    },
    600_000,
  );
});

describeWith(["native PHP"], "while discovery probes the size of a page", () => {
  test("posts that are withdrawn mislead neither the first discovery nor a later one", async () => {
    const wordpress = await keepForTest(newWordPress());
    await useClassicTheme(wordpress);
    await addManyPosts(wordpress, { posts: 18, pages: 0, terms: 2 });
    await setOptions(wordpress, { posts_per_page: 5 });
    wordpress.addMustUsePlugin(
      "withdraws",
      // Without these classes, a list of the wrong size cannot be put right from WordPress's page.
      `add_filter('post_class', '__return_empty_array');
      add_action('wp_loaded', function () {
        if (isset($_GET['paged']) && add_option('withdrawn', 1))
          foreach (get_posts(['numberposts' => 6, 'order' => 'ASC']) as $post) wp_trash_post($post->ID);
      });`,
    );
    const site = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_PREVIEW_AUTH_KEY: KEY }),
    );
    const second = async () =>
      (await site.data(`{ route(link: "/page/2/") { ... on ArchiveData { items { title } } } }`)).route.items;
    expect((await second()).map(({ title }) => title.split(" ")[1])).toEqual(["13", "12", "11", "10", "9"]);
    expect(await wordpress.php("return delete_option('withdrawn');")).toBe(true);
    await purge(site, { scope: "settings" });
    await eventually(async () => {
      await second();
      expect(await wordpress.php("return get_option('withdrawn');")).toBe("1");
    });
    await eventually(async () =>
      expect(await second()).toEqual([{ title: "Note 13" }, { title: "Template 12" }]),
    );
  });
});
