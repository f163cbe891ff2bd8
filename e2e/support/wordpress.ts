import { hash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startWordPress } from "../../packages/local-wordpress/src/index.ts";
import { found, root } from "./needs.ts";
import { eventually } from "./site.ts";

export const readPhp = (name) => readFileSync(join(root, "e2e/php", name), "utf8");

/** The first test that needs an install of some kind makes it, beside the run's database, and all get a copy. */
async function installedOnce({ engine, databaseSocket, core, path, homePath, sampleContent }) {
  const kind = { engine, databaseSocket, core, path, homePath, sampleContent };
  const folder = join(dirname(databaseSocket), hash("sha1", JSON.stringify(kind)));
  const ended = join(folder, "ended");
  if (mkdirSync(folder, { recursive: true })) {
    try {
      await (await startWordPress({ ...kind, folder })).stop();
    } finally {
      writeFileSync(ended, "");
    }
  }
  await eventually(() => expect(existsSync(ended)).toBe(true), 240_000);
  return folder;
}

export async function newWordPress(given = {}) {
  const options = {
    engine: found["native PHP"] ? "native" : "wasm",
    core: process.env.WORDPRESS_CORE,
    databaseSocket: found["native PHP"] && !given.folder ? process.env.MARIADB_SOCKET : undefined,
    ...given,
  };
  return startWordPress({ ...options, cloneOf: options.databaseSocket && (await installedOnce(options)) });
}

export const importThemeContent = (wordpress) =>
  wordpress.php(readPhp("import.php"), readFileSync(found["the theme test content"], "utf8"));

export const addManyPosts = (wordpress, sizes = { posts: 80, pages: 24, terms: 40 }) =>
  wordpress.php(readPhp("many-posts.php"), sizes);

export const insertPost = (wordpress, fields) =>
  wordpress.php(`wp_set_current_user(1); return wp_insert_post(wp_slash($input));`, {
    post_status: "publish",
    post_author: 1,
    ...fields,
  });

/** Sets options, and has WordPress rebuild its rewrite rules on its next request. */
export const setOptions = (wordpress, options) =>
  wordpress.php(
    `foreach ($input as $name => $value) update_option($name, $value); update_option('rewrite_rules', '');`,
    options,
  );

export async function adminAuthorization(wordpress) {
  const password = await wordpress.php(
    `return WP_Application_Passwords::create_new_application_password(1, ['name' => uniqid()])[0];`,
  );
  return `Basic ${btoa(`admin:${password}`)}`;
}

/** A small classic theme, with two menus and a sheet that shouts. */
export const useClassicTheme = (wordpress) =>
  wordpress.php(
    `wp_mkdir_p($folder = get_theme_root() . '/classic');
    foreach ($input as $name => $text) file_put_contents("$folder/$name", $text);
    search_theme_directories(true);
    switch_theme('classic');`,
    {
      "style.css": "/* Theme Name: Classic */ p { text-transform: uppercase }",
      "functions.php": `<?php add_theme_support('title-tag'); register_nav_menus(['primary' => 'Top', 'footer' => 'Foot']);
        add_action('wp_enqueue_scripts', fn() => wp_enqueue_style('classic', get_stylesheet_uri()));`,
      "index.php": readPhp("classic-theme.php"),
    },
  );

export async function authorizationOf(wordpress, role) {
  const password = await wordpress.php(
    `$id = username_exists("a-$input") ?: wp_insert_user(['user_login' => "a-$input", 'user_pass' => 'x', 'user_email' => "$input@hidden.example", 'role' => $input]);
    return WP_Application_Passwords::create_new_application_password($id, ['name' => uniqid()])[0];`,
    role,
  );
  return `Basic ${btoa(`a-${role}:${password}`)}`;
}

export const CLOSED_API = `add_filter('rest_authentication_errors', fn($result) => is_user_logged_in() ? $result : new WP_Error('rest_login_required', 'Log in', ['status' => 401]), 200);`;
