import { join } from "node:path";
import jwt from "jsonwebtoken";
import { freePort } from "../../packages/local-wordpress/src/index.ts";
import { root } from "./needs.ts";
import { startSite } from "./site.ts";
import { newWordPress } from "./wordpress.ts";

export const KEY = "a long random text for these tests";

/** A WordPress with our plugin, and a site with a cache time of an hour that it points at. */
export async function withPlugin(
  keep,
  { constants, ...options } = {},
  env = (wordpress) => ({ FRONTITY_SOURCE_URL: wordpress.url }),
) {
  const port = await freePort();
  const wordpress = await keep(
    newWordPress({
      ...options,
      constants: { FRONTITY_SERVER: `http://127.0.0.1:${port}`, PREVIEW_AUTH_KEY: KEY, ...constants },
    }),
  );
  // Like any site in use, it has been seen before: its first page view saves a menu, which the plugin would report.
  await (await fetch(`${wordpress.url}/`)).arrayBuffer();
  await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
  const start = async () =>
    keep(
      startSite(
        {
          FRONTITY_PREVIEW_AUTH_KEY: KEY,
          FRONTITY_CACHE_TTL: "3600",
          FRONTITY_LOG_LEVEL: "debug",
          ...(await env(wordpress)),
        },
        { port },
      ),
    );
  return { wordpress, start, site: await start() };
}

export const loginCookie = (wordpress, userId = 1) =>
  wordpress.php(
    `return LOGGED_IN_COOKIE . '=' . rawurlencode(wp_generate_auth_cookie($input, time() + 3600, 'logged_in'));`,
    userId,
  );

export async function logIn({ page }, wordpress, destination = "") {
  const form = { log: wordpress.login.user, pwd: wordpress.login.password };
  await page.request.post(new URL("../wp-login.php", wordpress.adminUrl).href, { form, maxRedirects: 0 });
  await page.goto(wordpress.adminUrl + destination, { waitUntil: "domcontentloaded" });
}

/** A purge as the plugin sends it. */
export const purge = (site, claims = {}, key = KEY) =>
  site.get("/_frontis/purge", {
    method: "POST",
    headers: {
      authorization: `Bearer ${jwt.sign({ type: "purge", jti: `${Math.random()}`, ...claims }, key, { expiresIn: 60 })}`,
    },
  });
