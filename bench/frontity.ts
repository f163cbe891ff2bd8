/** Frontity with mars-theme, installed and built in a scratch folder. */
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startProcess, type Running } from "./processes.ts";

const folder = join(tmpdir(), "frontis-bench-frontity");
// Its webpack needs a hash that OpenSSL 3 has retired.
const env = { ...process.env, NODE_OPTIONS: "--openssl-legacy-provider" };
const cli = "node_modules/frontity/dist/src/cli/index.js";

const manifest = {
  private: true,
  dependencies: {
    frontity: "1.17.2",
    "@frontity/core": "1.16.0",
    "@frontity/mars-theme": "1.6.2",
    "@frontity/wp-source": "1.11.7",
    "@frontity/tiny-router": "1.4.4",
    "@frontity/html2react": "1.7.0",
  },
  // Later releases in its ranges no longer build.
  overrides: {
    "@loadable/component": "5.15.2",
    "@loadable/server": "5.15.2",
    "is-generator-function": "1.0.10",
  },
};

export function buildFrontity(sourceUrl: string): void {
  const theme = {
    menu: [
      ["Home", "/"],
      ["About", "/about/"],
    ],
    featured: { showOnList: true, showOnPost: true },
  };
  const packages = [
    { name: "@frontity/mars-theme", state: { theme } },
    { name: "@frontity/wp-source", state: { source: { url: sourceUrl } } },
    "@frontity/tiny-router",
    "@frontity/html2react",
  ];
  const settings = `export default ${JSON.stringify({ name: "bench", state: { frontity: { url: "http://localhost", title: "Field Notes" } }, packages })};`;
  const file = join(folder, "frontity.settings.js");
  if (fs.existsSync(join(folder, "build/server.js")) && fs.readFileSync(file, "utf8") === settings) return;
  fs.mkdirSync(folder, { recursive: true });
  fs.rmSync(join(folder, "build"), { recursive: true, force: true });
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  fs.writeFileSync(file, settings);
  execFileSync("npm", ["install", "--legacy-peer-deps", "--no-audit", "--no-fund"], {
    cwd: folder,
    stdio: "pipe",
  });
  execFileSync(process.execPath, [cli, "build"], { cwd: folder, env, stdio: "pipe" });
}

/** The built server as `frontity serve` runs it, but on loopback alone. */
export function startFrontity(): Promise<Running> {
  const script = `require("http").createServer(require("./build/server.js").default).listen(process.env.PORT, "127.0.0.1")`;
  return startProcess(["-e", script], { cwd: folder, env: { ...env, NODE_ENV: "production" } });
}
