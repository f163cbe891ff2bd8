/** A member's session. It is all in one sealed cookie, so any server with the secret can open it. */
import { serialize } from "cookie";
import { z } from "zod";
import { seal, unseal, type Seal } from "../runtime/sealed.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";

export const SESSION_COOKIE = "frontis-session";
/** WordPress's own longest session. */
export const SESSION_LIFETIME = 14 * 24 * 60 * 60;

const sessionSchema = z.object({
  version: z.literal(1),
  /** WordPress's sign-in cookies, by name. */
  cookies: z.record(z.string(), z.string()),
  /** The REST API's nonce. It is renewed when it has run out. */
  nonce: z.string().optional(),
  /** Set for a member who did not ask to be remembered. */
  endsWithBrowser: z.boolean().optional(),
});

export type Session = Omit<z.output<typeof sessionSchema>, "version">;

/** A `Set-Cookie` header that scripts cannot read, and that other sites' pages do not send. Without a value it removes the cookie. */
export const ownCookie = (
  { origin, base }: PublicAddress,
  name: string,
  value = "",
  maxAge = value ? undefined : 0,
): string =>
  serialize(name, value, {
    path: base || "/",
    httpOnly: true,
    sameSite: "lax",
    secure: origin.startsWith("https:"),
    maxAge,
  });

export const sessionCookie = async (own: PublicAddress, key: Seal, session: Session): Promise<string> =>
  ownCookie(
    own,
    SESSION_COOKIE,
    await seal(key, { ...session, version: 1 }, SESSION_LIFETIME),
    session.endsWithBrowser ? undefined : SESSION_LIFETIME,
  );

export const openSession = async (key: Seal, sealed: string): Promise<Session | undefined> =>
  sessionSchema.safeParse(await unseal(key, sealed)).data;

/** A request whose `Cookie` header matches is not given a CDN's copy. */
export const PERSONAL_COOKIE = /(?:^|; ?)(?:frontis-|wp-postpass_)/;
/** The same by name, for a CDN that takes no pattern. WordPress's own cookies come with the second or the third. */
export const PERSONAL_COOKIES = [
  SESSION_COOKIE,
  "frontis-known",
  "frontis-visit",
  "frontis-cart",
  "frontis-sign-in",
];
/** Vercel keeps nothing that varies by `Cookie`. A route of the deployment gives such a request this header and this parameter. */
export const PERSONAL_MARK = "x-frontis-personal";
