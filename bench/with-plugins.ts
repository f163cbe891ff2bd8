/** What a site with plugins costs, with no plugin of ours. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ownFolder } from "../packages/settings/src/own-package.ts";
import startMariaDb from "../scripts/mariadb.js";
import { download, visitMany } from "./load.ts";
import { addPosts, requestsToVisitAll, withPlainSite } from "./plain-site.ts";
import { startFrontis } from "./processes.ts";
import type { Bench } from "./shared.ts";

const MORE_TYPES = `add_action('init', function () { for ($n = 0; $n < 8; $n++) register_post_type("kind$n", ['public' => true, 'show_in_rest' => true]); });`;

/** `YOAST` names that plugin's folder. Without it, an imitation stands in. */
export const withPlugins = async (bench: Bench): Promise<void> =>
  withPlainSite(
    bench,
    async (wordpress) => {
      const { gateway, report } = bench;
      const note = (measure: string, count: number, most: number): void =>
        report(measure, `${count} requests`, count < most);
      await addPosts(wordpress, 0, 300);
      if (process.env.YOAST) await wordpress.addPlugin(process.env.YOAST, "wp-seo.php");
      else
        wordpress.addMustUsePlugin(
          "seo",
          readFileSync(join(ownFolder, "e2e/php/plugins/rest-head.php"), "utf8"),
        );
      await download(`${gateway.url}/`);
      gateway.count = 0;
      const site = await startFrontis(gateway.url);
      const visitAll = (): Promise<number> => requestsToVisitAll(gateway, site.url);
      note(
        `a first visit to 300 posts with ${process.env.YOAST ? "Yoast" : "an SEO plugin"}`,
        await visitAll(),
        120,
      );
      const changes = {
        "half a minute later": "sleep(20);",
        "after one edit":
          "wp_update_post(['ID' => url_to_postid('/post-150/'), 'post_content' => 'Edited']);",
        "after one comment":
          "wp_insert_comment(['comment_post_ID' => url_to_postid('/post-7/'), 'comment_content' => 'Hm']);",
      };
      for (const [name, code] of Object.entries(changes)) {
        await wordpress.php(code).then(() => sleep(10_100));
        note(`the same ${name}`, await visitAll(), 30);
      }
      await site.stop();

      wordpress.addMustUsePlugin("types", MORE_TYPES);
      const typed = await startFrontis(gateway.url);
      for (let second = -30; second < 60; second++, await sleep(1000)) {
        if (second === 0) gateway.count = 0;
        await download(`${typed.url}/post-${Math.abs(second) % 10}/`, "gzip");
      }
      note("a minute of cached visits, with 8 more post types", gateway.count, 45);
      await typed.stop();
    },
    await startMariaDb().then(() => process.env.MARIADB_SOCKET),
  );

export const largeMenu = (bench: Bench): Promise<void> =>
  withPlainSite(bench, async (wordpress) => {
    await addPosts(wordpress, 0, 3000);
    await wordpress.php(`global $wpdb;
      $wpdb->query($wpdb->prepare("UPDATE $wpdb->posts SET post_content = %s WHERE post_type = 'post'", str_repeat('<p>' . str_repeat('Some words of a post. ', 20) . '</p>', 12)));
      array_map('wp_delete_post', get_posts(['post_type' => 'wp_navigation', 'fields' => 'ids']));
      $link = fn($n) => "<!-- wp:navigation-link {\\"label\\":\\"Item $n\\",\\"url\\":\\"/post-$n/\\"} /-->";
      wp_insert_post(['post_type' => 'wp_navigation', 'post_status' => 'publish', 'post_content' => implode(array_map($link, range(1, 300)))]);`);
    const site = await startFrontis(bench.gateway.url);
    if (!(await download(`${site.url}/`)).body.includes("Item 300"))
      throw new Error("The menu is not shown.");
    const readings: number[] = [];
    for (let from = 0; from < 3000; from += 100) {
      await visitMany(100, (index) => `${site.url}/post-${from + index}/`);
      readings.push(site.memory());
    }
    await site.stop();
    const [middle, last] = [Math.max(...readings.slice(10, 20)), Math.max(...readings.slice(20))];
    bench.report(
      "memory over 3,000 posts with a menu of 300 items",
      `at most ${[Math.max(...readings.slice(0, 10)), middle, last].map(Math.round).join(", ")} MB in each thousand`,
      Math.max(...readings) < 400 && last < middle * 1.15,
    );
  });
