import { isPlain, type Tree } from "../../client/store/plain.ts";
import type { Config } from "../runtime/config.ts";
import type { SourceOptions } from "../wordpress/wordpress.ts";

/** Which WordPress a site's state names, and what it says about it. Derived values are only defaults, and are skipped. */
export function sourceOptionsOf(
  state: Tree,
  siteUrl: URL | undefined,
  config: Config,
): SourceOptions | undefined {
  const given = <Value>(name: string): Value | undefined =>
    [state.source, state.wpSource]
      .map((part) => (isPlain(part) ? part[name] : undefined))
      .find((value) => value !== undefined && value !== "" && typeof value !== "function") as
      Value | undefined;

  const names = (list: "ignoreCookies" | "ignoreParameters"): string[] => {
    const own = given<unknown>(list) ?? [];
    if (!Array.isArray(own) || own.some((name) => typeof name !== "string"))
      throw new Error(`state.source.${list} must be a list of names, such as ["views", "seen_*"].`);
    return [...own, ...(config[list] ?? [])];
  };
  const api = given<string>("api");
  const typed = given<string>("url");
  const own = typed && /^\/(?!\/)/.test(typed) ? URL.parse(typed, siteUrl?.href)?.href : typed;
  const url = config.sourceUrl ?? own ?? api ?? (state.source ? siteUrl?.href : undefined);
  if (!url) return undefined;

  const prefix = given<string>("prefix")?.replace(/^\/|\/$/g, "");
  const prefixed =
    prefix && prefix !== "wp-json" && /^https?:/.test(url) && !api
      ? `${url.replace(/\/$/, "")}/${prefix}`
      : undefined;
  // What the settings say of where their site is does not hold for the one in the environment.
  const place = config.sourceUrl
    ? {}
    : {
        api: api?.includes("public-api.wordpress.com") ? undefined : (api ?? prefixed),
        isWpCom: given<boolean>("isWpCom"),
      };
  return {
    url,
    ...place,
    auth: config.sourceAuth ?? (config.sourceUrl ? undefined : given("auth")),
    homepage: given("homepage"),
    postsPage: given("postsPage"),
    postEndpoint: given("postEndpoint"),
    postTypes: given("postTypes"),
    taxonomies: given("taxonomies"),
    readPages: given("readPages"),
    ownUrl: siteUrl?.origin,
    frontEndOff: config.frontEndOff ?? given("frontEndOff"),
    ignoreCookies: names("ignoreCookies"),
    ignoreParameters: names("ignoreParameters"),
    wordpressPaths: given("wordpressPaths"),
    params: given("params"),
    redirections: given("redirections"),
  };
}
