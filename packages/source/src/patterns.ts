import { match } from "path-to-regexp";
import type { Handler } from "./types.ts";

interface Patterned {
  pattern: string;
  priority?: number;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function paramsOf(pattern: string, route: string, link: string): Record<string, string> | undefined {
  if (pattern.startsWith("RegExp:")) {
    const found = new RegExp(pattern.slice(7)).exec(link);
    return found ? { ...found.groups } : undefined;
  }
  // A link always has its first slash, unless it starts with `@`.
  const rooted = route.startsWith("/") ? pattern.replace(/^(?=\w)/, "/") : pattern;
  const found = match<Record<string, string | string[]>>(rooted, { decode: decoded })(route);
  return found
    ? Object.fromEntries(
        Object.entries(found.params).map(([name, value]) => [name, [value].flat().join("/")]),
      )
    : undefined;
}

/** The entry of lowest priority whose pattern fits, with the pattern's parameters. */
export function firstMatch<Entry extends Patterned>(
  entries: Entry[],
  route: string,
  link: string,
): { entry: Entry; params: Record<string, string> } | undefined {
  for (const entry of entries.toSorted((a, b) => (a.priority ?? 10) - (b.priority ?? 10))) {
    const params = paramsOf(entry.pattern, route, link);
    if (params) return { entry, params };
  }
  return undefined;
}

/** Those of packages go first. One of Frontity's own counts only once a theme has changed it. */
export function handlerFor(
  all: Handler[],
  route: string,
  link: string,
): ReturnType<typeof firstMatch<Handler>> {
  const among = (isOurs: boolean): ReturnType<typeof firstMatch<Handler>> =>
    firstMatch(
      all.filter(({ original }) => Boolean(original) === isOurs),
      route,
      link,
    );
  const isChanged = ({ original, func, pattern }: Handler): boolean =>
    func !== original?.func || pattern !== original.pattern;
  const found = among(false) ?? (all.some(isChanged) ? among(true) : undefined);
  return found && isChanged(found.entry) ? found : undefined;
}
