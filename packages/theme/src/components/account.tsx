import { connect, Head, useConnect } from "frontis";
import type { ReactNode } from "react";
import { useAccountQuery } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";

/** Signing in and out. Both are plain posts, after which the page that the visitor was on is loaded anew, as theirs. */
function Account({ member }: { member?: string }): ReactNode {
  const { state } = useConnect<Packages>();
  const say = useWords();
  const links = useAccountQuery().data?.signInLinks;
  const { login, error } = state.theme.signIn ?? {};
  const title = member ?? say("Sign in");
  return (
    <form className="form account" method="post">
      <Head title={`${title} – ${state.frontity.title}`}>
        <meta name="robots" content="noindex" />
      </Head>
      <input type="hidden" name="frontis-form" value={member ? "sign-out" : "sign-in"} />
      <h1>{title}</h1>
      {!member && (
        <>
          <label>
            {say("Username or email")}
            <input name="login" autoComplete="username" autoCapitalize="none" required defaultValue={login} />
          </label>
          <label>
            {say("Password")}
            <input name="password" type="password" autoComplete="current-password" required />
          </label>
          <label className="box">
            <input name="remember" type="checkbox" />
            <span>{say("Remember me")}</span>
          </label>
        </>
      )}
      {error && (
        <p className="notice error" role="alert">
          {say(error)}
        </p>
      )}
      <button className="button">{say(member ? "Sign out" : "Sign in")}</button>
      {!member && links && (
        <p className="byline">
          <a href={links.lostPassword}>{say("Lost your password?")}</a>
          {links.register && <a href={links.register}>{say("Register")}</a>}
          {links.onWordPress && (
            <a href={`${links.onWordPress}?return=${encodeURIComponent(state.router.link)}`}>
              {say("Sign in on WordPress")}
            </a>
          )}
        </p>
      )}
    </form>
  );
}

export default connect(Account, { injectProps: false });
