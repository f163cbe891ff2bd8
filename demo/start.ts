/** `npm start`: the default theme, or with FRONTITY_THEME=wordpress the site's own, in production mode, on the WordPress in FRONTITY_SOURCE_URL or on a local one. */
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { build, serve } from "../packages/cli/src/commands/index.ts";
import { loadEnvFile, readOptions } from "../packages/cli/src/options.ts";
import { checkPortFree } from "../packages/cli/src/steps/listen.ts";
import { localSecret } from "../packages/cli/src/steps/local-secret.ts";
import { fail, show, stopOnSignal } from "../packages/cli/src/terminal/output.ts";
import type { LocalWordPress } from "../packages/local-wordpress/src/index.ts";
import { ownFolder } from "../packages/settings/src/own-package.ts";
import { readConfig } from "../server/runtime/config.ts";
import { readAddress } from "../server/wordpress/transport/address.ts";

interface Setup {
  installWordPress(): Promise<void>;
  whenOutdated(name: string, build: () => Promise<unknown>): Promise<void>;
}

/** In seconds. The local WordPress answers one request at a time, so a busy machine can pass the usual limit. */
const LOCAL_TIMEOUT = 60;

/** With the plugin, so that the Preview button works and edits show at once. */
async function startLocal(server: string, key: string): Promise<LocalWordPress> {
  const { startWordPress } = await import("../packages/local-wordpress/src/index.ts");
  const wordpress = await startWordPress({
    folder: join(ownFolder, ".frontis/wordpress"),
    port: 8881,
    sampleContent: true,
    constants: { FRONTITY_SERVER: server, PREVIEW_AUTH_KEY: key },
    onProgress: (message) => console.log(`${message}…`),
  });
  // WordPress saves a menu at its first page view. The plugin would report that, and the server begin its discovery anew.
  await (await fetch(wordpress.url, { redirect: "manual" })).arrayBuffer();
  await wordpress.addPlugin(join(ownFolder, "packages/wordpress-plugin"), "frontis.php");
  return wordpress;
}

export async function startDemo({ installWordPress, whenOutdated }: Setup): Promise<void> {
  const stops: Array<() => Promise<unknown>> = [];
  const stopAll = async (): Promise<void> => {
    for (const stop of stops.splice(0).reverse()) await stop();
  };
  stopOnSignal(stopAll);
  try {
    loadEnvFile(ownFolder);
    const config = readConfig();
    if (config.sourceUrl) readAddress(config.sourceUrl);
    config.sessionSecret ??= localSecret(ownFolder);
    const { theme } = readOptions("start", { theme: "default" }, {});
    if (theme !== "default" && theme !== "wordpress")
      throw new Error(`FRONTITY_THEME must be wordpress or default, and is "${theme}".`);
    const [project, name] =
      theme === "wordpress" ? ["demo/wordpress-theme", "wordpress-theme-build"] : ["demo", "build"];
    const buildFolder = join(ownFolder, ".frontis", name);
    const { port, host } = readOptions("start", { port: 3000, host: "127.0.0.1" }, {});
    await checkPortFree(port, host);

    const buildDemo = (): Promise<unknown> =>
      show(build({ cwd: join(ownFolder, project), buildFolder, mode: "production", publicPath: "/static/" }));
    let wordpress: LocalWordPress | undefined;
    const startWordPress = async (): Promise<void> => {
      await installWordPress();
      config.previewAuthKey ??= randomBytes(32).toString("hex");
      wordpress = await startLocal(`http://127.0.0.1:${port}`, config.previewAuthKey);
      stops.push(wordpress.stop);
      config.sourceUrl = wordpress.url;
      config.sourcePatience = LOCAL_TIMEOUT;
      if (!process.env.FRONTITY_SOURCE_TIMEOUT) config.sourceTimeout = LOCAL_TIMEOUT;
    };
    // If one fails, the other has to finish before it can be stopped.
    for (const result of await Promise.allSettled([
      whenOutdated(name, buildDemo).then(() => existsSync(buildFolder) || buildDemo()),
      config.sourceUrl ?? startWordPress(),
    ]))
      if (result.status === "rejected") throw result.reason;
    const running = await show(serve({ cwd: ownFolder, buildFolder, port, host, config }));
    stops.push(running.close);
    if (wordpress)
      console.log(
        `  wp-admin  ${wordpress.adminUrl}\n            user: ${wordpress.login.user}, password: ${wordpress.login.password}`,
      );
    console.log("\nPress Ctrl-C to stop.");
  } catch (error) {
    await stopAll();
    fail(error);
  }
}
