/** `url`, `api` and `isWpCom` derive from whichever of them the settings gave. */
import { isDerived } from "frontis";
import type { State } from "frontis/types";
import type Source from "./types.ts";

type Input = { state: State<Source> };

const WP_COM = "https://public-api.wordpress.com/wp/v2/sites/";

const withSlash = (url: string): string => url.replace(/\/?$/, "/");

function given<Name extends "api" | "isWpCom">(
  { state }: Input,
  name: Name,
): State<Source>["wpSource"][Name] | undefined {
  const owner = [state.source, state.wpSource].find((one) => !isDerived(one, name));
  return (owner as State<Source>["wpSource"] | undefined)?.[name];
}

export function url(input: Input): string {
  const root = given(input, "api");
  if (!root) return withSlash(input.state.frontity.url);
  if (root.startsWith(WP_COM)) return withSlash(`https://${root.slice(WP_COM.length)}`);
  const prefix = input.state.wpSource.prefix.replace(/^\/|\/$/g, "");
  const bare = root.replace(/\/$/, "");
  return withSlash(
    bare.endsWith(prefix) ? bare.slice(0, -prefix.length) : bare.replace(/(index\.php)?\?rest_route=$/, ""),
  );
}

export function isWpCom(input: Input): boolean {
  return (
    given(input, "isWpCom") ??
    (given(input, "api")?.startsWith(WP_COM) ||
      /^(https?:\/\/)?[\w-]+\.wordpress\.com(\/|$)/i.test(input.state.source.url))
  );
}

export function api(input: Input): string {
  const { source, wpSource } = input.state;
  const derived = (): string =>
    isWpCom(input)
      ? WP_COM + source.url.replace(/^https?:\/\//, "").split("/")[0]
      : withSlash(source.url) + wpSource.prefix.replace(/^\//, "");
  return given(input, "api") ?? withSlash(derived());
}
