import { dataKey, useConnect } from "frontis";
import type { FormEvent, ReactNode } from "react";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";

export default function PasswordForm(): ReactNode {
  const { state, actions } = useConnect<Packages>();
  const say = useWords();
  const error = state.source.unlockErrors[dataKey(state.router.link)];

  function unlock(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    void actions.source.unlock(state.router.link, String(new FormData(event.currentTarget).get("password")));
  }

  return (
    <form
      className="form"
      method="post"
      onSubmit={unlock}
      onChange={() => delete state.source.unlockErrors[dataKey(state.router.link)]}
    >
      <input type="hidden" name="frontis-form" value="password" />
      <p>{say("This post is protected. Enter its password to read it.")}</p>
      <label>
        {say("Password")}
        <input type="password" name="password" autoComplete="off" required aria-invalid={Boolean(error)} />
      </label>
      {error && (
        <p className="notice error" role="alert">
          {error}
        </p>
      )}
      <button className="button">{say("Unlock")}</button>
    </form>
  );
}
