import { useConnect } from "frontis";
import type { Packages, Words } from "../types.ts";

/** The theme's words for a language, under the project's own. Only the server loads the translations. */
export async function wordsFor(tag: string, own: Record<string, Words>): Promise<Words> {
  const code = tag.split("-")[0]!;
  const built = code === "en" ? undefined : (await import("./translations.ts")).translations[code];
  return { ...built, ...own[code], ...own[tag] };
}

/** Gives an English text in the page's language, with `{name}` filled in. With a count, it takes the plural form. */
export type Say = (text: string, values?: Record<string, string | number>) => string;

export function useWords(): Say {
  const { theme, frontity } = useConnect<Packages>().state;
  return (text, values = {}) => {
    const { count } = values;
    const hasForms =
      typeof count === "number" && Object.keys(theme.ownWords).some((key) => key.startsWith(`${text}#`));
    const form = hasForms && new Intl.PluralRules(localeOf(frontity.language)).select(count);
    const english = count === 1 ? text.replace(/s$/, "") : text;
    const chosen = theme.ownWords[`${text}#${form}`] ?? theme.ownWords[text] ?? english;
    return chosen.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
  };
}

/** WordPress has tags such as `de-DE-formal`, which `Intl` refuses. */
export const localeOf = (language: string): string => /^[a-z]{2,3}(-[A-Z]{2})?/.exec(language)?.[0] ?? "en";
