/** Which file stands for a path on a static host. */

const LONGEST_NAME = 255;

/** Undefined if no file can have that name. `type` is the content type. */
export function fileFor(path: string, type: string): string | undefined {
  let names: string[];
  try {
    names = path.split("/").filter(Boolean).map(decodeURIComponent);
  } catch {
    return undefined;
  }
  const isFit = (name: string): boolean =>
    !/^\.\.?$|^\.(git|frontis)|[/\\\0]/i.test(name) && Buffer.byteLength(name) <= LONGEST_NAME;
  if (!names.every(isFit)) return undefined;
  const ending = path.endsWith("/") ? undefined : /\.(\w+)$/.exec(names.at(-1) ?? "")?.[1];
  const isFile = type.includes("text/html") ? /^html?$/i.test(ending ?? "") : Boolean(ending);
  return [...names, ...(isFile ? [] : ["index.html"])].join("/");
}

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** For hosts that do not read `_redirects`. */
export function redirectPage(location: string): string {
  const target = escaped(location);
  return `<!doctype html><meta charset="utf-8"><title>Moved</title><meta name="robots" content="noindex"><link rel="canonical" href="${target}"><meta http-equiv="refresh" content="0;url=${target}"><a href="${target}">${target}</a>`;
}
