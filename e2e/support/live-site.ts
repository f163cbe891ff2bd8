/** A WordPress as an owner would bring it: a classic theme with all its regions, and a plugin of each kind. */
import * as fs from "node:fs";
import { join } from "node:path";
import { root } from "./needs.ts";
import { insertPost, newWordPress, readPhp } from "./wordpress.ts";

const JOINED = `otherSettings.isRead = true;
document.querySelector(".kinds-buttons").addEventListener("click", async ({ target }) => {
  const response = await fetch(kindsTargets[target.textContent], { method: "POST", body: new URLSearchParams({ said: "tea" }) });
  document.querySelector("output").textContent = await response.json();
});`;

const PAGES = {
  "own-page": "[own_page]",
  "admin-post": "[admin_post]",
  scripted: "[by_script]",
  basket: "[basket]",
  stars: "[stars]",
  review: "[review]",
  forum: "[forum]",
  named: `<div class="kinds-names">${"loading menu form-row featured search pagination other".replace(/(\S+) ?/g, '<div class="$1">A</div>')}</div>`,
  deferred: "[deferred]",
  acting: "[acting]",
  praise: "[praise]",
  viewer: "[viewer]",
  donate: "[donate]",
  book: "[book]",
  shelf: '<div class="_s" data-book="4"></div>',
  tabs: '<div class="wp-block-acme-tabs">Closed</div>',
  film: '<video controls><track src="/wp-content/uploads/en.vtt" kind="subtitles" default></video>',
  built: "<p>Left</p><p>Right</p>",
  palette:
    '<!-- wp:paragraph {"backgroundColor":"accent"} --><p class="has-accent-background-color has-background">Painted</p><!-- /wp:paragraph -->',
};

export async function startLiveSite(options) {
  const wordpress = await newWordPress(options);
  const theme = fs
    .readdirSync(join(root, "e2e/php/full-theme"))
    .map((name) => [`themes/full/${name}`, readPhp(`full-theme/${name}`)]);
  wordpress.addMustUsePlugin("kinds", readPhp("plugins/kinds.php"));
  await wordpress.php(
    `foreach ($input as $name => $text) wp_mkdir_p(dirname(WP_CONTENT_DIR . "/$name")) && file_put_contents(WP_CONTENT_DIR . "/$name", $text);
    search_theme_directories(true);
    switch_theme('full');
    update_option('comment_previously_approved', 0);
    update_option('rewrite_rules', '');`,
    {
      ...Object.fromEntries(theme),
      "cache/joined.js": JOINED,
      "cache/joined_d41d8cd98f00b204e9800998ecf8427e.php":
        "<?php header('Content-Type: text/css') ?> .kinds-buttons { word-spacing: 9px }",
      "cache/tabs.js": "document.querySelector('.wp-block-acme-tabs').textContent = 'Open';",
      "uploads/menu.pdf": "Tea and cake",
      "uploads/en.vtt": "WEBVTT\n\n00:00.000 --> 00:05.000\nHello\n",
      "plugins/opinions/start.js":
        "for (const box of document.querySelectorAll('.srvw-box')) box.textContent = SRVW.word;",
      "plugins/3d-reader/all.js":
        "var LEAVES = { open: () => (document.querySelector('._b').textContent = 'Open') }; addEventListener('load', () => document.querySelector('._s')?.append('Filled'));",
      "plugins/donate/frames.js":
        "for (const box of document.querySelectorAll('.donate')) box.append(Object.assign(document.createElement('iframe'), { src: box.dataset.src }));",
      "plugins/donate/form.js": "document.body.append('Ready');",
      "plugins/votes/votes.js": "const rate = (element) => (element.textContent = 'Rated');",
    },
  );
  // Posts of one second come in no certain order.
  for (const [day, [post_title, post_content]] of Object.entries(PAGES).entries())
    await insertPost(wordpress, {
      post_type: "page",
      post_title,
      post_content,
      post_date: `2019-01-${10 + day}`,
    });
  for (const [day, [post_type, post_title]] of [
    ["topic", "Kettles"],
    ["fair", "Tasting"],
    ["post", "Zebra a"],
    ["post", "Zebra z"],
    ["post", "Zebra m"],
  ].entries())
    await insertPost(wordpress, {
      post_type,
      post_title,
      post_content: `All about ${post_title}`,
      post_date: `2020-01-1${day}`,
    });
  return Object.assign(wordpress, {
    /** What has reached the plugin since the last call, as `[way, text, user]`. */
    takeSent: () =>
      wordpress.php(`global $wpdb;
        $names = $wpdb->get_col("SELECT option_name FROM $wpdb->options WHERE option_name LIKE 'sent%' ORDER BY option_id");
        return array_map(fn($name) => [get_option($name), delete_option($name)][0], $names);`),
  });
}
