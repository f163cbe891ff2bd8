import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser, BrowserType } from "playwright-core";

const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** Undefined if this machine has none. `named` is a program that the user has chosen. */
export async function startChromium(
  named: string,
  loadDriver: () => Promise<{ chromium: BrowserType }>,
): Promise<Browser | undefined> {
  if (named && !existsSync(named))
    throw new Error(`There is no program at ${named}. Correct --chromium, or leave it out.`);
  const onPath = NAMES.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = named || [...onPath, ...PLACES].find((path) => existsSync(path));
  return executablePath
    ? (await loadDriver()).chromium.launch({ executablePath, handleSIGINT: false })
    : undefined;
}
