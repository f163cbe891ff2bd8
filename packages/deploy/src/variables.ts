import { merge, type Tree } from "../../../client/store/plain.ts";
import type { ResolvedSettings } from "../../../client/types/settings.ts";
import type { Target } from "./target.ts";

/** These steer a command, or name a place on this machine. */
const LOCAL =
  /^FRONTITY_(PORT|HOST|HTTPS|THEME|DRY_RUN|TO|(DEPLOY|BUILD|DEV|SERVE|CREATE|CHECK|EXPORT)_.*|.*_FOLDER)$/;

/** By name, what each is for. No value is ever shown. */
export function variablesToSet(sites: ResolvedSettings[], { variables }: Target): Record<string, string> {
  const states = sites.map(({ state, packages }) =>
    [state, ...packages.map((one) => one.state)].reduce<Tree>((all, layer) => merge(all, layer), {}),
  );
  const lacks = (namespace: string, ...names: string[]): boolean =>
    states.some((state) => names.every((name) => !Object(state[namespace])[name]));
  const here = Object.keys(process.env).filter(
    (name) => name.startsWith("FRONTITY_") && process.env[name] && !LOCAL.test(name),
  );
  return {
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
