/** Takes the `frontity_*` parameters out of a link. `frontity_source_auth` becomes the option `sourceAuth`. */
export function splitOptions(link: string): { link: string; options: Record<string, string> } {
  if (!link.includes("?")) return { link, options: {} };
  const [, path, search = "", hash = ""] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(link)!;
  const options: Record<string, string> = {};
  const kept = search.split("&").filter((pair) => {
    const [name = "", value = ""] = [...new URLSearchParams(pair)][0] ?? [];
    if (!name.startsWith("frontity_")) return pair;
    options[name.slice(9).replace(/[_-]+([a-z\d])/g, (_, letter: string) => letter.toUpperCase())] = value;
    return false;
  });
  return { link: path + (kept.length ? `?${kept.join("&")}` : "") + hash, options };
}
