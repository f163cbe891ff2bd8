import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { unzipSync } from "fflate";

export const packageFolder = fileURLToPath(new URL("..", import.meta.url));
const builds = join(packageFolder, "node_modules/@wp-playground/wordpress-builds");

function unzip(archive: string, target: string, skipFolders = 0): void {
  for (const [name, bytes] of Object.entries(unzipSync(fs.readFileSync(archive)))) {
    if (name.endsWith("/")) continue;
    const file = join(target, ...name.split("/").slice(skipFolders));
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes);
  }
}

/** Puts WordPress in `target`. `core` names another copy of WordPress to use. */
export function copyWordPress(target: string, core?: string): void {
  const content = join(target, "wp-content");
  if (core) {
    fs.cpSync(core, target, {
      recursive: true,
      dereference: true,
      // A distribution's copy has links to files that only its own web server set-up provides.
      filter: (file) => fs.existsSync(file) && !/(\.htaccess|wp-config\.php)$/.test(file),
    });
  } else {
    unzip(join(builds, "src/wordpress/wp-6.5.zip"), target);
    // The zip lacks the static files, and brings a database that we do not want.
    fs.cpSync(join(builds, "public/wp-6.5"), target, { recursive: true });
    fs.rmSync(join(content, "database"), { recursive: true });
  }
  fs.mkdirSync(join(content, "mu-plugins"), { recursive: true });
  fs.copyFileSync(join(packageFolder, "php/offline.php"), join(content, "mu-plugins/offline.php"));
}

/** Copies an installed WordPress. Its own code is linked, since only `wp-content` and the configuration are written to. */
export function cloneWordPress(source: string, target: string): void {
  fs.mkdirSync(target, { recursive: true });
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const [from, to] = [join(source, entry.name), join(target, entry.name)];
    if (entry.name === "wp-content") fs.cpSync(from, to, { recursive: true });
    else if (entry.isDirectory()) cloneWordPress(from, to);
    else if (entry.name !== "wp-config.php") fs.linkSync(from, to);
  }
}

export function addSqlite(target: string): void {
  const content = join(target, "wp-content");
  const driver = "sqlite-database-integration";
  unzip(join(builds, "src", driver, `${driver}.zip`), join(content, driver), 1);
  const dropIn = fs
    .readFileSync(join(content, driver, "db.copy"), "utf8")
    .replace("'{SQLITE_IMPLEMENTATION_FOLDER_PATH}'", `__DIR__ . '/${driver}'`);
  // The rest of the drop-in activates the driver's admin plugin, which is not installed as one.
  fs.writeFileSync(join(content, "db.php"), dropIn.split("add_action(")[0]!);
}

export type Constants = Record<string, string | number | boolean>;

export const phpLiteral = (value: Constants[string]): string =>
  typeof value === "string" ? `'${value.replace(/[\\']/g, "\\$&")}'` : String(value);

export const newSecret = (bytes = 32): string => randomBytes(bytes).toString("base64url");

export function writeConfig(target: string, secret: string, constants: Constants): void {
  const salts = ["AUTH", "SECURE_AUTH", "LOGGED_IN", "NONCE"]
    .flatMap((name) => [`${name}_KEY`, `${name}_SALT`])
    .map((name) => [name, `${secret}-${name}`]);
  const all: Constants = {
    ...Object.fromEntries(salts),
    DB_NAME: "wordpress",
    DB_USER: "",
    DB_PASSWORD: "",
    DB_HOST: "",
    DB_CHARSET: "utf8mb4",
    // Allows application passwords over plain HTTP.
    WP_ENVIRONMENT_TYPE: "local",
    DISABLE_WP_CRON: true,
    AUTOMATIC_UPDATER_DISABLED: true,
    WP_HTTP_BLOCK_EXTERNAL: true,
    WP_ACCESSIBLE_HOSTS: "127.0.0.1",
    ...constants,
  };
  const lines = [
    "<?php // Written anew at every start.",
    ...Object.entries(all).map(([name, value]) => `define(${phpLiteral(name)}, ${phpLiteral(value)});`),
    "$table_prefix = 'wp_';",
    "defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');",
    "require_once ABSPATH . 'wp-settings.php';",
  ];
  fs.writeFileSync(join(target, "wp-config.php"), lines.join("\n"));
}
