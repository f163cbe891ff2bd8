/** Stock sites of plain posts, behind the gateway. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startWordPress, type LocalWordPress } from "../packages/local-wordpress/src/index.ts";
import { ownFolder } from "../packages/settings/src/own-package.ts";
import type { Gateway } from "./gateway.ts";
import { download } from "./load.ts";
import type { Bench } from "./shared.ts";

export const KEY = "a long random text for the benchmark";

export const addPosts = (wordpress: LocalWordPress, from: number, to: number): Promise<unknown> =>
  wordpress.php(readFileSync(join(ownFolder, "e2e/php/plain-posts.php"), "utf8"), [from, to]);

/** Visits every post, and gives the gateway's count, which then starts again. */
export async function requestsToVisitAll(gateway: Gateway, url: string, posts = 300): Promise<number> {
  for (let number = 0; number < posts; number++)
    if ((await download(`${url}/post-${(number * 7) % posts}/`, "gzip")).status !== 200)
      throw new Error("A post was not served.");
  const { count } = gateway;
  gateway.count = 0;
  return count;
}

export async function withPlainSite(
  { gateway }: Bench,
  use: (wordpress: LocalWordPress) => Promise<void>,
  databaseSocket?: string,
): Promise<void> {
  const { target } = gateway;
  const wordpress = await startWordPress({
    engine: "native",
    core: process.env.WORDPRESS_CORE,
    databaseSocket,
    constants: { WP_HOME: gateway.url, PREVIEW_AUTH_KEY: KEY },
  });
  gateway.target = wordpress.url;
  try {
    await use(wordpress);
  } finally {
    gateway.target = target;
    await wordpress.stop();
  }
}
