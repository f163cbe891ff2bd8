import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { hasNativePhp } from "../../packages/local-wordpress/src/index.ts";

export const root = resolve(__dirname, "../..");

const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
const present = (path) => (existsSync(path) ? path : undefined);

export const found = {
  // The headless shell is the same engine without the browser's own interface, and takes far less CPU.
  Chromium:
    process.env.CHROMIUM ??
    onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"),
  Firefox: onPath("firefox-esr", "firefox"),
  Redis: onPath("redis-server"),
  Varnish: onPath("varnishd") ?? present("/usr/sbin/varnishd"),
  git: onPath("git"),
  "native PHP": hasNativePhp(),
  "WordPress 6.1": present(process.env.OTHER_WORDPRESS ?? "/usr/share/wordpress"),
  "the theme test content": present(
    process.env.THEME_TEST_DATA ?? join(root, "../shared/wordpress-data/themeunittestdata.wordpress.xml"),
  ),
};

/** `describe`, which is skipped with a word on why if something that it needs is not on this machine. */
export function describeWith(needs, title, body) {
  const missing = needs.filter((need) => !found[need]);
  if (!missing.length) return describe(title, body);
  process.stderr.write(`Skipped "${title}": this machine lacks ${missing.join(" and ")}.\n`);
  return describe.skip(title, body);
}
