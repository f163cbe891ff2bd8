// Installs what the commands of this repository need. Run by itself, it installs all of the package's dependencies.
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile, root, run, whenChanged } from "./setup.js";

/** The development dependencies that compile and start the demo. The others are half of the install. */
const FOR_START = /^(@types\/|typescript$|tsx$|graphiql$|fflate$)/;

const npm = (cwd, ...args) =>
  run("npm", [...args, "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], { cwd });
const has = (name) => fs.existsSync(join(root, "node_modules", name));

/** Whether npm has installed in a folder since its lock file changed, as it may have by hand. */
function isCurrent(folder) {
  const [lock, record] = ["package-lock.json", "node_modules/.package-lock.json"].map(
    (name) => fs.statSync(join(root, folder, name), { throwIfNoEntry: false })?.mtimeMs,
  );
  return record >= lock;
}

function installIn(folder, what) {
  return whenChanged([`${folder}/package-lock.json`], `${folder}/node_modules/.installed`, () => {
    if (isCurrent(folder)) return;
    console.log(`Installing ${what}…`);
    return npm(join(root, folder), "ci");
  });
}

export const installWordPress = () =>
  installIn("packages/local-wordpress", "WordPress and PHP (about 500 MB, once)");

export const installHosts = () => installIn("e2e/hosts", "the hosts' local runtimes (about 300 MB, once)");

/** npm cannot leave out some development dependencies, so it is given a manifest without them, and the same lock file. */
async function installFewer() {
  const folder = join(root, ".frontis/installing");
  fs.mkdirSync(folder, { recursive: true });
  const manifest = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
  const needed = Object.entries(manifest.devDependencies).filter(([name]) => FOR_START.test(name));
  fs.writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(needed) }),
  );
  for (const name of ["package-lock.json", ".npmrc"]) fs.copyFileSync(join(root, name), join(folder, name));
  await npm(folder, "ci");
  fs.renameSync(join(folder, "node_modules"), join(root, "node_modules"));
  fs.rmSync(folder, { recursive: true });
}

export async function installOwn({ isForStart = false } = {}) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Frontis needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  await whenChanged(["package-lock.json"], "node_modules/.installed", () => {
    if (isCurrent(".") && has("typescript")) return;
    console.log("Installing the dependencies…");
    return isForStart && !has(".") ? installFewer() : npm(root, "ci");
  });
  if (isForStart) return;
  await whenChanged(["package-lock.json"], "node_modules/.installed-tools", () => {
    if (has("jest")) return;
    console.log("Installing the tools for tests…");
    // Unlike `npm ci`, this leaves what a running `npm start` uses in place.
    return npm(root, "install", "--no-save");
  });
}

/** All that the tests and the benchmark need. */
export const prepare = () => Promise.all([installOwn().then(compile), installWordPress()]);

if (process.argv[1] === fileURLToPath(import.meta.url)) await installOwn();
