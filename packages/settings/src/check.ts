import { isPlain } from "../../../client/store/plain.ts";
import type { ResolvedSettings } from "../../../client/types/settings.ts";

/** The format of a settings file. One without a `version` has this format. */
const VERSION = 1;
const SITE_KEYS = ["name", "match", "mode", "state", "packages", "version"];

export class SettingsError extends Error {
  constructor(file: string, place: string, problem: string) {
    super(`${file}: ${place} ${problem}`);
  }
}

type Fail = (place: string, problem: string) => never;

function checkData(value: unknown, place: string, fail: Fail, parents: unknown[] = []): void {
  if (
    value === null ||
    value === undefined ||
    ["string", "boolean"].includes(typeof value) ||
    Number.isFinite(value)
  )
    return;
  if (typeof value === "function")
    fail(place, "is code, and settings can only hold data. Move it to the state of a package.");
  if (parents.includes(value))
    fail(place, "contains itself, and settings can only hold data that JSON can. Remove the cycle.");
  if (!isPlain(value) && !Array.isArray(value))
    fail(
      place,
      `is a ${Object(value).constructor?.name ?? "value"} that JSON cannot hold. Write it as text, a number, a list or a plain object.`,
    );
  for (const [key, child] of Object.entries(value))
    checkData(child, Array.isArray(value) ? `${place}[${key}]` : `${place}.${key}`, fail, [
      ...parents,
      value,
    ]);
}

function checkState(state: unknown, place: string, fail: Fail): object {
  if (state !== undefined && !isPlain(state))
    fail(place, "must be an object with a key for each namespace, such as { theme: { … } }.");
  checkData(state, place, fail);
  return state ?? {};
}

function checkMatch(match: unknown, place: string, fail: Fail): string[] | undefined {
  if (match === undefined) return undefined;
  return [match].flat().map((one, index) => {
    const at = Array.isArray(match) ? `${place}[${index}]` : place;
    if (one instanceof RegExp) return one.source;
    if (typeof one !== "string")
      return fail(at, 'must be a regular expression, such as "example\\\\.com/blog".');
    try {
      new RegExp(one);
    } catch (error) {
      fail(
        at,
        `is not a regular expression (${(error as Error).message}). Correct it, or put \\\\ before a character that is meant literally.`,
      );
    }
    return one;
  });
}

function checkPackages(packages: unknown, place: string, fail: Fail): ResolvedSettings["packages"] {
  if (!Array.isArray(packages))
    fail(place, 'must be a list of packages, such as ["frontis/theme", "frontis/source"].');
  const seen = new Set<string>();
  return packages.map((given: unknown, index) => {
    const at = `${place}[${index}]`;
    const one = typeof given === "string" ? { name: given } : given;
    if (!isPlain(one) || typeof one.name !== "string" || !one.name)
      return fail(at, "must be a package's name, or an object with its `name`.");
    if (one.active !== undefined && typeof one.active !== "boolean")
      fail(`${at}.active`, "must be true or false.");
    const active = one.active !== false;
    if (active && seen.has(one.name)) fail(at, `lists "${one.name}" a second time. Remove the duplicate.`);
    if (active) seen.add(one.name);
    return { name: one.name, active, state: checkState(one.state, `${at}.state`, fail) };
  });
}

export const placeOfSite = (isList: boolean, index: number): string =>
  isList ? `settings[${index}]` : "settings";

/** Checks what a settings file exports, and fills in the defaults. */
export function checkSettings(exported: unknown, file: string): ResolvedSettings[] {
  const fail: Fail = (place, problem) => {
    throw new SettingsError(file, place, problem);
  };
  const isList = Array.isArray(exported);
  if (isList && !exported.length) fail("settings", "is an empty list. Add a site.");
  const names = new Set<string>();
  return [exported].flat().map((site: unknown, index) => {
    const place = placeOfSite(isList, index);
    if (!isPlain(site))
      return fail(place, "must be an object. End the file with `export default { packages: […] }`.");
    if ((site.version ?? VERSION) !== VERSION)
      fail(
        `${place}.version`,
        `is ${String(site.version)}, and this Frontis reads version ${VERSION}. Update Frontis.`,
      );
    if (site.packages === undefined)
      fail(`${place}.packages`, `is missing. A site has the keys ${SITE_KEYS.join(", ")}.`);
    const { name = isList ? undefined : "default", mode = "html" } = site;
    if (typeof name !== "string" || !name)
      fail(`${place}.name`, "is missing. Give each site in a list a name of its own.");
    if (names.has(name))
      fail(`${place}.name`, `is "${name}", a duplicate of an earlier site's. Give each site a unique name.`);
    names.add(name);
    if (typeof mode !== "string" || !/^[\w-]+$/.test(mode))
      fail(`${place}.mode`, 'must be one word, such as "html" or "amp".');
    const state = checkState(site.state, `${place}.state`, fail);
    const { url } = (state as { frontity?: { url?: unknown } }).frontity ?? {};
    if (url && !/^https?:$/.test(URL.parse(String(url))?.protocol ?? ""))
      fail(
        `${place}.state.frontity.url`,
        "is not an address. Write it in full, such as https://example.com.",
      );
    return {
      name,
      mode,
      state,
      match: checkMatch(site.match, `${place}.match`, fail),
      packages: checkPackages(site.packages, `${place}.packages`, fail),
    };
  });
}
