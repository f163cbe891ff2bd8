/** Parts a link into what names a page, and the theme's own parameters. */
export function splitOwn(
  given: string,
  names: string[] = [],
): { link: string; query: Record<string, string> } {
  const [, path, search = "", hash = ""] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(given)!;
  const query: Record<string, string> = {};
  const kept = search.split("&").filter((pair) => {
    const [name = "", value = ""] = [...new URLSearchParams(pair)][0] ?? [];
    return names.includes(name) ? void (query[name] = value) : pair;
  });
  return { link: path + (kept.length ? `?${kept.join("&")}` : "") + hash, query };
}
