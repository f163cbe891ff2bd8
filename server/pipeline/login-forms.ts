/** Forms that sign a visitor in on their way to WordPress, be they its own or a plugin's. */
import { plainDocument } from "../render/document.ts";
import { escapeHtml } from "../wordpress/markup/html.ts";
import type { WordPressResponse } from "../wordpress/transport/exchange.ts";
import { cookiesSetBy } from "../wordpress/gateway/cookies.ts";
import { readForm } from "./body.ts";
import type { Visit } from "./visit.ts";

const PASSWORD_FIELD = /^(pwd|(user[_. ])?pass(word)?)\b/;

/** The accounts that a form may try to sign in to. Undefined if it has no password. */
export async function loginsIn(visit: Visit): Promise<string[] | undefined> {
  const fields = await readForm(visit);
  const valuesOf = (name: RegExp): string[] =>
    fields.flatMap(([one, value]) => (name.test(one.trim()) ? String(value) : [])).slice(-5);
  const named = valuesOf(/^(log|user[_. ]?(name|login))\b/);
  // Beside a field for the name, `login` is the form's button, and the same for everyone.
  const logins = [named, valuesOf(/^e-?mail\b/), valuesOf(/^login\b/)].find((values) => values.length);
  return valuesOf(PASSWORD_FIELD).length ? logins : undefined;
}

/** WordPress and WooCommerce each drop the cookie with the mail's key once the new password is saved. */
export function isPasswordReset(response: WordPressResponse): boolean {
  const { status, headers } = response;
  return (
    cookiesSetBy(response).some(({ name, value }) => name.startsWith("wp-resetpass-") && !value) &&
    (status === 200
      ? /[?&]action=(rp|resetpass)/.test(response.url)
      : /[?&]password-reset=true/.test(headers.location ?? ""))
  );
}

/** In the place of WordPress's answer: why the form was not sent, and the ways on. */
export function refusalPage({ context, request }: Visit, status: number, message: string): WordPressResponse {
  const { home, siteUrl } = context.reader.profile;
  const { loginPath } = context.services.config;
  const form = loginPath ? home + loginPath : `${siteUrl}/wp-login.php`;
  const links = `<p><a href="${escapeHtml(home + (context.visitor.sender.page ?? "/"))}">Go back</a> · <a href="${escapeHtml(form)}?action=lostpassword">Lost your password?</a></p>`;
  return {
    url: request.url,
    status,
    headers: { "content-type": "text/html; charset=utf-8", "retry-after": "60" },
    body: Buffer.from(plainDocument("You are not signed in", `<p>${escapeHtml(message)}</p>${links}`)),
    took: 0,
  };
}
