import { merge, type Tree } from "../../../client/store/plain.ts";
import type { ResolvedSettings } from "../../../client/types/settings.ts";
import { PUBLIC_PREFIX } from "../../build/src/environment-plugin.ts";
import type { Target } from "./target.ts";

/** These steer a command, or name a place on this machine. */
const LOCAL =
  /^FRONTITY_(PORT|HOST|HTTPS|THEME|DRY_RUN|TO|(DEPLOY|BUILD|DEV|SERVE|CREATE|CHECK|EXPORT)_.*|.*_FOLDER)$/;

/** By name, what each is for. `own` are those that the project names itself. No value is ever shown. */
export function variablesToSet(
  sites: ResolvedSettings[],
  { variables }: Target,
  own: string[],
): Record<string, string> {
  const states = sites.map(({ state, packages }) =>
    [state, ...packages.map((one) => one.state)].reduce<Tree>((all, layer) => merge(all, layer), {}),
  );
  const lacks = (namespace: string, ...names: string[]): boolean =>
    states.some((state) => names.every((name) => !Object(state[namespace])[name]));
  const here = Object.keys(process.env).filter(
    (name) => name.startsWith("FRONTITY_") && process.env[name] && !LOCAL.test(name),
  );
  const isOwn = (name: string): boolean =>
    !["FRONTITY_", "NODE_ENV", ...PUBLIC_PREFIX].some((start) => name.startsWith(start));
  return {
    ...Object.fromEntries(
      own
        .filter(isOwn)
        .sort()
        .map((name) => [name, "the project's own"]),
    ),
    ...Object.fromEntries(here.sort().map((name) => [name, "it is set here, and is not deployed"])),
    ...(lacks("source", "url", "api") && { FRONTITY_SOURCE_URL: "needed: the WordPress site" }),
    ...(lacks("frontity", "url") && {
      FRONTITY_SITE_URL: "the site's own address, for canonical links, feeds and sitemaps",
    }),
    FRONTITY_SESSION_SECRET: "a long random text, for signing in and for the outcome of forms",
    FRONTITY_PREVIEW_AUTH_KEY: "with the plugin: its key, for previews and purges",
    ...variables,
  };
}
