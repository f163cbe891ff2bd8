import { useConnect } from "frontis";
import { useEffect, useRef, type FormEvent, type ReactNode } from "react";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";
import { hasServer, useHome } from "./use-site.ts";

export default function SearchForm({ label, query }: { label: string; query?: string }): ReactNode {
  const { state, actions } = useConnect<Packages>();
  const say = useWords();
  const home = useHome();

  const form = useRef<HTMLFormElement>(null);
  const { link, previous } = state.router;
  // What was typed before the first page had loaded stays.
  useEffect(() => void (previous && form.current?.reset()), [link, previous]);
  if (!hasServer(state.frontity)) return null;

  function search(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    actions.router.set({
      path: home,
      query: { s: String(new FormData(event.currentTarget).get("s")).trim() },
    });
    window.scrollTo(0, 0);
  }

  return (
    <form ref={form} className="search" role="search" aria-label={label} action={home} onSubmit={search}>
      <input
        type="search"
        name="s"
        aria-label={say("Search for")}
        placeholder={say("Search")}
        defaultValue={query}
        required
      />
      <button aria-label={say("Search")}>
        <svg
          viewBox="0 0 20 20"
          width="18"
          height="18"
          fill="none"
          stroke="currentColor"
          strokeWidth="2"
          aria-hidden="true"
        >
          <circle cx="8.5" cy="8.5" r="6" />
          <path d="m13 13 5 5" />
        </svg>
      </button>
    </form>
  );
}
