import { forVisitors, useConnect } from "frontis";
import Link from "frontis/components/link";
import type { MouseEvent, ReactNode } from "react";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";
import SearchForm from "./search-form.tsx";
import { useHome } from "./use-site.ts";

const TITLES: Record<number, string> = {
  400: "This link is broken",
  401: "This page is private",
  403: "This page is private",
  404: "Page not found",
  410: "This page is gone",
  451: "This page is not available for legal reasons",
  503: "This page is not available right now",
};

export default function Problem({ status, message }: { status: number; message?: string }): ReactNode {
  const { state, actions } = useConnect<Packages>();
  const say = useWords();
  const home = useHome();

  // After a fault in rendering, only a page load starts afresh.
  function retry(event: MouseEvent): void {
    event.preventDefault();
    if (status === 500) location.reload();
    else actions.router.set(state.router.link, { method: "replace" });
  }

  return (
    <section className="problem">
      <p className="kicker">{say("Error {status}", { status })}</p>
      <h1>{say(TITLES[status] ?? "Something went wrong")}</h1>
      <p>
        {(message && forVisitors(message)) ??
          say(
            status < 500
              ? "There is nothing at this address. A search may find what you are after."
              : "The fault is not yours, and it may pass.",
          )}
      </p>
      {status === 404 && <SearchForm label={say("Missing page")} />}
      <p className="actions">
        {status >= 500 && (
          <a className="button" href={state.router.link} onClick={retry}>
            {say("Try again")}
          </a>
        )}
        <Link link={home}>{say("Go to the home page")}</Link>
      </p>
    </section>
  );
}
