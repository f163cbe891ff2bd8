/** GraphQL names for WordPress's, which may have any characters. */

export function camelCase(text: string): string {
  const words = text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[A-Za-z\d]+/g) ?? ["field"];
  const name = words
    .map((word) => (/[a-z]/.test(word) ? word : word.toLowerCase()))
    .map(capital)
    .join("");
  return name.replace(/^./, (first) => first.toLowerCase()).replace(/^\d/, "_$&");
}

const capital = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

export const pascalCase = (text: string): string => capital(camelCase(text));

export const plural = (name: string): string =>
  /[^aeiou]y$/.test(name)
    ? `${name.slice(0, -1)}ies`
    : /s$/.test(name)
      ? `${name}List`
      : /(x|z|ch|sh)$/.test(name)
        ? `${name}es`
        : `${name}s`;

/** The first free name that `spell` makes of nothing, `2`, `3` and so on. It is then taken. */
export function claim(taken: Set<string>, spell: (mark: string) => string): string {
  let name = spell("");
  for (let number = 2; taken.has(name); number++) name = spell(String(number));
  taken.add(name);
  return name;
}

export const quoted = (text: string): string => JSON.stringify(text.replace(/\p{Cs}/gu, ""));
