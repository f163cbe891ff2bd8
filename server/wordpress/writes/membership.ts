/** Signs a visitor in and out through WordPress's own form, which needs no plugin and obeys those that guard it. */
import { decode } from "../../../client/decode.ts";
import { PublicError } from "../../runtime/errors.ts";
import { apiUrl } from "../rest/api.ts";
import type { Reader } from "../rest/reader.ts";
import { asJson, asText } from "../rest/replies.ts";
import type { Identity } from "../site/identity.ts";
import { frontEndBase } from "../site/profile.ts";
import type { WordPressRequest, WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import { notJsonError } from "../transport/json.ts";
import { signToken } from "../transport/tokens.ts";
import { cookiesSetBy, signInCookiesOf, type SetCookie } from "../gateway/cookies.ts";
import { post, type Sender } from "./send.ts";

/** Only a web server's own password goes with a visitor's request, and never a WordPress account of ours. */
export const visitorHeaders = ({ profile, source }: Reader): WordPressRequest["headers"] => ({
  ...profile.homeHeaders,
  ...(profile.hasLockedFiles && { authorization: source.credentials! }),
});

/** Security plugins move WordPress's form to a path that they tell nobody. */
const loginUrl = ({ profile, source: { config } }: Reader): string =>
  config.loginPath ? frontEndBase(profile) + config.loginPath : `${profile.core}/wp-login.php`;

/** WordPress sends whoever asks for a closed registration back to its sign-in form. Any other answer may be a plugin's own form. */
export const canRegister = async (reader: Reader): Promise<boolean> =>
  reader.profile.canRegister ??
  reader.lasting("can register", async () => {
    const url = `${loginUrl(reader)}?action=register`;
    const { headers } = await reader.source.api.transport.read({ url, headers: visitorHeaders(reader) });
    return { value: !headers.location?.includes("registration=disabled"), size: 0, kind: "content" };
  });

export class NoLoginFormError extends PublicError {
  constructor({ url, status }: WordPressResponse) {
    super(
      "Signing in is not possible on this site at the moment.",
      503,
      "SIGN_IN_OFF",
      `WordPress's sign-in form did not answer at ${url} (status ${status}). If a plugin has moved it, set FRONTITY_LOGIN_PATH to its path.`,
    );
  }
}

function unlessFault(response: WordPressResponse): WordPressResponse {
  if (response.status >= 500 || response.status === 429) throw notJsonError(response);
  return response;
}

const readAs = async (
  reader: Reader,
  cookie: string,
  url: string,
  headers?: WordPressRequest["headers"],
): Promise<WordPressResponse> =>
  unlessFault(
    await reader.spend(() =>
      reader.source.api.transport.read({
        url: pastHostCache(url),
        headers: { ...visitorHeaders(reader), cookie, ...headers },
      }),
    ),
  );

/** Who the cookies belong to. Undefined if WordPress has ended that session. `onCookies` hears what plugins set on the way. */
export async function identityOf(
  reader: Reader,
  cookie: string,
  known?: string,
  onCookies?: (cookies: SetCookie[]) => void,
): Promise<Identity | undefined> {
  const { api, core } = reader.profile;
  const withNonce = async (nonce: string): Promise<Identity | undefined> => {
    const url = apiUrl(api, "/wp/v2/users/me", { context: "edit" });
    const { code, body } = reader.source.api.read(await readAs(reader, cookie, url, { "x-wp-nonce": nonce }));
    // Security plugins remove that route. WordPress has checked the nonce before it looks for one.
    return code && code !== "rest_no_route" ? undefined : { cookie, nonce, user: code ? {} : asJson(body) };
  };
  const current = known && (await withNonce(known));
  if (current) return current;
  const reply = await readAs(reader, cookie, `${core}/wp-admin/admin-ajax.php?action=rest-nonce`);
  onCookies?.(cookiesSetBy(reply));
  const nonce = /^[\da-f]{10}\b/.exec(String(reply.body).trim())?.[0];
  return nonce ? withNonce(nonce) : undefined;
}

const postToLogin = async (
  reader: Reader,
  sender: Sender,
  query: string,
  fields: Record<string, string>,
): Promise<WordPressResponse> =>
  unlessFault(
    await post(reader, sender, {
      url: loginUrl(reader) + query,
      body: String(new URLSearchParams(fields)),
      headers: {
        ...visitorHeaders(reader),
        accept: "text/html",
        "content-type": "application/x-www-form-urlencoded",
        cookie: "wordpress_test_cookie=WP%20Cookie%20check",
        referer: `${reader.profile.home}/`,
      },
    }),
  );

/** WordPress's cookies for the member; none if it refuses. */
export async function signIn(
  reader: Reader,
  sender: Sender,
  log: string,
  pwd: string,
  isRemembered: boolean,
): Promise<Record<string, string>> {
  const response = await postToLogin(reader, sender, "", {
    log,
    pwd,
    ...(isRemembered && { rememberme: "forever" }),
    testcookie: "1",
  });
  // The form sets its test cookie whoever asks, so this tells nothing of the account.
  if (!cookiesSetBy(response).some(({ name }) => name.startsWith("wordpress_")))
    throw new NoLoginFormError(response);
  return signInCookiesOf(response);
}

/** Ends the session on WordPress's side. Asked without a nonce, it answers with a link that has one. */
export async function signOut(reader: Reader, cookie: string): Promise<void> {
  const url = `${loginUrl(reader)}?action=logout`;
  const nonce = /_wpnonce=([\da-f]+)/.exec(decode(String((await readAs(reader, cookie, url)).body)))?.[1];
  if (nonce) await readAs(reader, cookie, `${url}&_wpnonce=${nonce}`);
}

/** The cookie by which WordPress remembers a post's password. It gives one for any password, right or wrong. */
export const passwordCookie = async (
  reader: Reader,
  sender: Sender,
  password: string,
): Promise<SetCookie | undefined> =>
  cookiesSetBy(await postToLogin(reader, sender, "?action=postpass", { post_password: password })).find(
    ({ name, value }) => name.startsWith("wp-postpass_") && value,
  );

/** Trades the code with which our plugin sent a member back for their cookies. */
export async function redeemCode(
  reader: Reader,
  sender: Sender,
  code: string,
): Promise<Record<string, string>> {
  const { profile, source } = reader;
  const token = signToken(source.config.previewAuthKey!, "session", { code });
  const response = await post(reader, sender, {
    url: apiUrl(profile.api, "/frontis/v1/session"),
    headers: { ...reader.headers, "x-frontis-session": token },
  });
  const { name, value } = asJson(source.api.read(response).body);
  return value ? { [asText(name)]: encodeURIComponent(asText(value)) } : {};
}
