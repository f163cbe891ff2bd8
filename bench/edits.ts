/** What a first visit to 100 posts costs WordPress, and the same after one edit. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import startMariaDb from "../scripts/mariadb.js";
import { download } from "./load.ts";
import { addPosts, requestsToVisitAll, withPlainSite } from "./plain-site.ts";
import { buildFolder, startFrontis, themeBuild } from "./processes.ts";
import type { Bench } from "./shared.ts";

const POSTS = 100;

const SET_UP = `switch_theme('twentytwentythree');
  $page = fn($name) => wp_insert_post(['post_type' => 'page', 'post_status' => 'publish', 'post_title' => $name, 'post_content' => "<p>The $name page.</p>"]);
  update_option('show_on_front', 'page');
  update_option('page_on_front', $page('Front'));
  update_option('page_for_posts', $page('Blog'));
  foreach (get_posts(['numberposts' => -1]) as $post) wp_set_post_tags($post->ID, 'tag' . $post->ID % 5);`;

/** `YOAST` names that plugin's folder, and `WORDPRESS_CORE` a WordPress that has Twenty Twenty-Three. */
export async function edits(bench: Bench): Promise<void> {
  const { gateway, report } = bench;
  const { YOAST, WORDPRESS_CORE } = process.env;
  if (!YOAST || !WORDPRESS_CORE) return report("edits", "not measured: set YOAST and WORDPRESS_CORE");
  const themes = [
    ["the default theme", buildFolder, 50],
    ["frontis/wordpress-theme", await themeBuild(), POSTS + 20],
  ] as const;
  await startMariaDb();
  await withPlainSite(
    bench,
    async (wordpress) => {
      await addPosts(wordpress, 0, POSTS);
      await wordpress.php(SET_UP);
      for (const site of ["stock", "with Yoast"]) {
        if (site !== "stock") {
          await wordpress.addPlugin(YOAST, "wp-seo.php");
          await wordpress.php(readFileSync(join(import.meta.dirname, "yoast-site.php"), "utf8"));
        }
        for (const [theme, build, most] of themes) {
          // WordPress's times are whole seconds, and a change in the last one is taken as new.
          await download(`${gateway.url}/`).then(() => sleep(2000));
          gateway.count = 0;
          const { url, stop } = await startFrontis(gateway.url, {}, build);
          const start = gateway.count;
          gateway.count = 0;
          const first = await requestsToVisitAll(gateway, url, POSTS);
          await wordpress.php(
            `wp_update_post(['ID' => url_to_postid('/post-50/'), 'post_content' => $input]);`,
            `Edited at ${Date.now()}`,
          );
          await sleep(10_100);
          const again = await requestsToVisitAll(gateway, url, POSTS);
          await stop();
          report(
            `${POSTS} posts, ${site}, under ${theme}`,
            `${start} requests to start, ${first} for a first visit to each, ${again} for the same after one edit`,
            first <= most && again <= 15,
          );
        }
      }
    },
    process.env.MARIADB_SOCKET,
  );
}
