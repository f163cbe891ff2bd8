import { forVisitors } from "frontis";
import { SignInDocument, SignOutDocument } from "frontis/schema";
import type { Context, Store } from "frontis/types";
import type { Packages } from "./types.ts";

/** Takes what the account page posts. */
export async function handleAccountForm(
  { state, libraries: { graphql } }: Omit<Store<Packages>, "actions">,
  ctx: Context,
): Promise<void> {
  const posted = new Map(ctx.form!.fields);
  const [login, password] = [String(posted.get("login") ?? ""), String(posted.get("password") ?? "")];
  const sending =
    ctx.form!.name === "sign-out"
      ? graphql.request(SignOutDocument).then(() => undefined)
      : graphql
          .request(SignInDocument, { login, password, remember: posted.has("remember") })
          .then(({ signIn }) => signIn.error?.message);
  const error = await sending.catch(({ message }: Error) => forVisitors(message));
  if (error) state.theme.signIn = { login, error };
  else ctx.redirect(state.frontity.initialLink, 303);
}
