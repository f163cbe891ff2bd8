import { startBrowser } from "./support/browser.ts";
import { compareWithWordPress } from "./support/heads.ts";
import { describeWith } from "./support/needs.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, newWordPress, readPhp, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();

describeWith(["native PHP", "Chromium"], "a site in three languages", () => {
  let wordpress, site;
  const serve = () => keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "600" }));

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("judge", readPhp("judge.php"));
    wordpress.addMustUsePlugin("languages", readPhp("plugins/languages.php"));
    await addManyPosts(wordpress, { posts: 14, pages: 1, terms: 3 });
    await wordpress.php(`
      foreach (['fr', 'ar'] as $code) update_term_meta($topics[$code] = wp_insert_term("Sujet $code", 'category')['term_id'], 'tongue', $code);
      foreach (get_posts(['numberposts' => 12, 'order' => 'ASC']) as $n => $post) {
        $all = ['en' => $post->ID];
        foreach ($n < 3 ? ['fr' => 60, 'ar' => 120] : ['fr' => 60] as $code => $later)
          $all[$code] = wp_insert_post(['post_status' => 'publish', 'post_title' => "$post->post_title $code", 'post_content' => "Texte $code", 'post_category' => [$topics[$code]],
            'post_date' => gmdate('Y-m-d H:i:s', strtotime($post->post_date) + $later), 'meta_input' => ['tongue' => $code]]);
        foreach ($all as $id) update_post_meta($id, 'translations', $all);
      }
      update_option('rewrite_rules', '');`);
    site = await serve();
  });

  test("links, lists, languages and heads are WordPress's", async () => {
    const { links, tags } = await compareWithWordPress(wordpress, site, [
      "/fr/page/2/",
      "/fr/2012/",
      "/fr/?s=note",
      "/fr/note-1/",
      "/ar/page/2/",
    ]);
    expect([links.different, tags.different]).toEqual([[], []]);
    expect(links.all).toBeGreaterThan(60);
  });

  test("the API filters by language where a post's link does not tell it", async () => {
    const remove = wordpress.addMustUsePlugin(
      "unprefixed",
      "add_filter('post_link', fn($url) => preg_replace('#/(fr|ar)/#', '/', $url), 99);",
    );
    const { posts } = await (
      await serve()
    )
      .data('{ posts(language: "fr", perPage: 1) { total items { language } } }')
      .finally(remove);
    expect(posts).toEqual({ total: 12, items: [{ language: "fr-FR" }] });
  });

  test("the API filters by language, and gives translations", async () => {
    const data = await site.data(`{
      site { languages { code link isDefault isRtl } }
      posts(language: "fr", order: ASC, perPage: 1) { total items { language translations { language link } } }
      route(link: "/ar/") { language }
    }`);
    expect(data).toEqual({
      site: {
        languages: [
          { code: "en", link: "/", isDefault: true, isRtl: false },
          { code: "fr", link: "/fr/", isDefault: false, isRtl: false },
          { code: "ar", link: "/ar/", isDefault: false, isRtl: true },
        ],
      },
      posts: {
        total: 12,
        items: [
          {
            language: "fr-FR",
            translations: [
              { language: "en-US", link: "/template-0/" },
              { language: "ar", link: "/ar/template-0-ar/" },
            ],
          },
        ],
      },
      route: { language: "ar" },
    });
  });

  test("the theme's switch leads to the translation, whose words, date, title and direction follow", async () => {
    const tab = await (await keep(startBrowser())).open(`${site.url}/note-1/`);
    await tab.page.locator(".languages [lang=fr-FR]").click();
    await tab.shows("time", "12 janvier 2012");
    await tab.shows("header", /Carnet de route/);
    await tab.shows("button", /commentaire/);
    await tab.page.locator(".languages [lang=ar]").click();
    await tab.shows("h1", "Note 1 ar");
    await tab.hydrated();
    expect([await tab.page.locator("html").getAttribute("dir"), tab.errors]).toEqual(["rtl", []]);
  });

  test("with the default language in its links, the home leads to that language's", async () => {
    await setOptions(wordpress, { shows_default: true });
    const prefixed = await serve();
    const [home, english] = [await prefixed.get("/"), await prefixed.get("/en/")];
    expect([home.status, home.headers.get("location"), english.status]).toEqual([302, "/en/", 200]);
    expect([english.text.includes('href="/en/note-13/"'), english.text.includes("Note 10 fr")]).toEqual([
      true,
      false,
    ]);
  });
});
