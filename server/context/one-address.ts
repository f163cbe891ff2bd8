/** With `FRONTITY_SOURCE_ADDRESS`, the site may stand at WordPress's own address. Browsers then hold WordPress's own cookies. */
import { hash } from "node:crypto";
import { pathBelow } from "../../client/links/internal.ts";
import { cookiesIn } from "../wordpress/gateway/cookies.ts";
import { ownReader } from "../wordpress/rest/reader.ts";
import type { Identity } from "../wordpress/site/identity.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";
import type { WordPress } from "../wordpress/wordpress.ts";
import { identityOf } from "../wordpress/writes/membership.ts";
import type { SiteApi } from "./site-api.ts";

export const isAtWordPressAddress = ({ services, wordpress }: SiteApi, own: PublicAddress): boolean =>
  Boolean(
    services.config.sourceAddress && wordpress?.address.bases.some((base) => pathBelow(base, own.origin)),
  );

export const hasSignInCookie = (header: string | null): boolean =>
  /(^|; ?)wordpress_logged_in_/.test(header ?? "");

/** Who WordPress's own cookies belong to. Their nonce is remembered, which saves a request. */
export async function identityByCookie(
  { source, discovery }: WordPress,
  cookie: string,
): Promise<Identity | undefined> {
  const reader = ownReader(source, await discovery.profile());
  const signIns = Object.entries(cookiesIn(cookie)).filter(([name]) =>
    name.startsWith("wordpress_logged_in_"),
  );
  const key = `nonce ${hash("sha256", String(signIns))}`;
  const identity = await identityOf(reader, cookie, reader.recallNote<string>(key));
  if (identity) reader.keepNote(key, identity.nonce);
  return identity;
}
