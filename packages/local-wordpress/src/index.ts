import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import {
  addSqlite,
  cloneWordPress,
  copyWordPress,
  newSecret,
  packageFolder,
  phpLiteral,
  writeConfig,
  type Constants,
} from "./files.ts";
import { freePort, startPhp } from "./process.ts";
import { claim, readRecord, writeRecord, type SiteRecord } from "./record.ts";

export { freePort, hasNativePhp } from "./process.ts";

export interface WordPressOptions {
  /** Where the site is kept between runs. Without it, the site is removed when it stops. */
  folder?: string;
  /** The preferred port; another is taken if it is in use. */
  port?: number;
  /** `wasm` needs nothing installed. `native` uses the `php` on PATH and is several times faster. */
  engine?: "wasm" | "native";
  /** The socket of a MariaDB that lets anyone in. The site gets a new database there, in place of SQLite. For `native` alone. */
  databaseSocket?: string;
  /** The `folder` of a stopped site with the same `databaseSocket` and `path`, which is copied in place of an install. */
  cloneOf?: string;
  /** A folder with another version of WordPress. */
  core?: string;
  /** The subdirectory that holds WordPress, such as `/blog`. */
  path?: string;
  /** The path of the site's home, where it differs from `path`. */
  homePath?: string;
  sampleContent?: boolean;
  constants?: Constants;
  onProgress?: (message: string) => void;
}

export interface LocalWordPress {
  /** The site's home, without a trailing slash. */
  url: string;
  adminUrl: string;
  login: { user: string; password: string };
  /** Runs a function body or a PHP file's text inside WordPress, with `input` as `$input`, and gives what it returns. */
  php<Result = unknown>(code: string, input?: unknown): Promise<Result>;
  /** Adds or replaces a must-use plugin from PHP code, and returns the function that removes it. */
  addMustUsePlugin(name: string, code: string): () => void;
  /** Copies a plugin's folder into the site and activates it. */
  addPlugin(source: string, mainFile: string): Promise<void>;
  stop(): Promise<void>;
}

const LOAD = "require __DIR__ . '/wp-load.php';";

const readPhp = (name: string): string =>
  fs.readFileSync(join(packageFolder, "php", name), "utf8").replace("<?php", "");

const databaseOf = ({ secret }: SiteRecord): string => `wordpress_${secret.replace(/\W/g, "").slice(0, 12)}`;

export async function startWordPress(options: WordPressOptions = {}): Promise<LocalWordPress> {
  const { engine = "wasm", path = "", homePath = path, databaseSocket, cloneOf, onProgress } = options;
  const folder = options.folder ?? fs.mkdtempSync(join(tmpdir(), "frontis-wordpress-"));
  const root = join(folder, "public", path);
  const previous = readRecord(folder);
  const release = claim(folder);
  const original = cloneOf ? readRecord(cloneOf) : undefined;
  const record = { password: original?.password ?? newSecret(9), secret: newSecret(), ...previous, port: 0 };
  const login = { user: "admin", password: record.password };
  const seenByPhp = engine === "wasm" ? "/site" : folder;

  if (cloneOf) {
    cloneWordPress(join(cloneOf, "public"), join(folder, "public"));
  } else if (!previous) {
    onProgress?.("Unpacking WordPress");
    copyWordPress(root, options.core);
    if (!databaseSocket) addSqlite(root);
  }
  const database = databaseOf(record);
  async function listen(wanted?: number): Promise<[number, () => Promise<void>]> {
    const free = await freePort(wanted);
    writeConfig(root, record.secret, {
      WP_HOME: `http://127.0.0.1:${free}${homePath}`,
      WP_SITEURL: `http://127.0.0.1:${free}${path}`,
      DB_DIR: posix.join(seenByPhp, "database/"),
      ...(databaseSocket && { DB_HOST: `localhost:${databaseSocket}`, DB_NAME: database }),
      ...options.constants,
    });
    const stop = await startPhp({
      engine,
      folder,
      port: free,
      documentRoot: posix.join(seenByPhp, "public"),
      index: `${path}/index.php`,
    });
    return stop ? [free, stop] : listen();
  }

  onProgress?.("Starting WordPress");
  const [port, stopPhp] = await listen(previous?.port ?? options.port);
  const origin = `http://127.0.0.1:${(record.port = port)}`;

  async function run<Result>(code: string, input: unknown = null, load = LOAD): Promise<Result> {
    const name = `run-${newSecret(16)}.php`;
    const script = `<?php ini_set('display_errors', '1'); set_time_limit(0); ${load}
      $result = (function ($input) { ${code}
      })(json_decode(${phpLiteral(JSON.stringify(input))}, true));
      echo "\\n${name}", json_encode($result);`;
    fs.writeFileSync(join(root, name), script);
    try {
      const output = await (await fetch(`${origin}${path}/${name}`)).text();
      const result = output.split(`\n${name}`)[1];
      if (result === undefined) throw new Error(`PHP failed in the local WordPress: ${output.slice(-2000)}`);
      return JSON.parse(result);
    } finally {
      fs.rmSync(join(root, name));
    }
  }

  const mustUsePlugins = new Map<string, string>();
  const wordpress: LocalWordPress = {
    url: origin + homePath,
    adminUrl: `${origin}${path}/wp-admin/`,
    login,
    php: (code, input) => run(code.replace(/^<\?php/, ""), input),
    addMustUsePlugin(name, code) {
      // A new name each time, because PHP remembers a file's code for a while.
      const file = join(root, "wp-content/mu-plugins", `${name}-${newSecret(6)}.php`);
      if (mustUsePlugins.has(name)) fs.rmSync(mustUsePlugins.get(name)!, { force: true });
      mustUsePlugins.set(name, file);
      fs.writeFileSync(file, code.startsWith("<?php") ? code : `<?php ${code}`);
      return () => fs.rmSync(file, { force: true });
    },
    async addPlugin(source, mainFile) {
      const name = mainFile.replace(/\.php$/, "");
      fs.cpSync(source, join(root, "wp-content/plugins", name), { recursive: true });
      const problem = await run<string | null>(
        `require_once ABSPATH . 'wp-admin/includes/plugin.php';
        $result = activate_plugin($input);
        return is_wp_error($result) ? $result->get_error_message() : null;`,
        `${name}/${mainFile}`,
      );
      if (problem) throw new Error(`WordPress did not activate ${mainFile}: ${problem}`);
    },
    async stop() {
      await stopPhp();
      release();
      if (!options.folder) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };

  try {
    if (original) {
      const databases = { socket: databaseSocket, source: databaseOf(original), target: database };
      await run(
        readPhp("clone.php"),
        { ...databases, from: `127.0.0.1:${original.port}`, to: `127.0.0.1:${port}` },
        "",
      );
    } else if (!previous) {
      onProgress?.("Installing WordPress");
      const create = databaseSocket
        ? `(new mysqli('localhost', '', '', '', 0, ${phpLiteral(databaseSocket)}))->query('CREATE DATABASE ${database}');`
        : "";
      await run(readPhp("install.php"), login, `${create} define('WP_INSTALLING', true); ${LOAD}`);
      if (options.sampleContent) {
        onProgress?.("Adding sample content");
        await run(readPhp("pictures.php") + readPhp("sample.php") + readPhp("landing.php"));
      }
    } else if (previous.port !== port) {
      await run(readPhp("move.php"), { from: `http://127.0.0.1:${previous.port}/`, to: `${origin}/` });
    }
    writeRecord(folder, record);
  } catch (error) {
    await wordpress.stop();
    throw error;
  }
  return wordpress;
}
