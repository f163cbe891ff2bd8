import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startWordPress } from "../../packages/local-wordpress/src/index.ts";
import { found, root } from "./needs.ts";

export const readPhp = (name) => readFileSync(join(root, "e2e/php", name), "utf8");

export const newWordPress = (options = {}) =>
  startWordPress({
    engine: found["native PHP"] ? "native" : "wasm",
    core: process.env.WORDPRESS_CORE,
    ...options,
  });

export const importThemeContent = (wordpress) =>
  wordpress.php(
    readPhp("import.php").replace("<?php", ""),
    readFileSync(found["the theme test content"], "utf8"),
  );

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
