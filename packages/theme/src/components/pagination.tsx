import Link from "frontis/components/link";
import type { ReactNode } from "react";
import { useWords } from "../words/words.ts";

interface Props {
  label: string;
  page: number;
  totalPages: number;
  previous?: string | null;
  next?: string | null;
  /** In place of "Previous page" and "Next page". */
  names?: [previous: string, next: string];
}

export default function Pagination({ label, page, totalPages, previous, next, names }: Props): ReactNode {
  const say = useWords();
  if (totalPages < 2) return null;
  const [back, on] = names ?? [say("← Previous page"), say("Next page →")];
  return (
    <nav className="pagination" aria-label={label}>
      <span>
        {previous && (
          <Link link={previous} rel="prev">
            {back}
          </Link>
        )}
      </span>
      <span>{say("Page {page} of {pages}", { page, pages: totalPages })}</span>
      <span>
        {next && (
          <Link link={next} rel="next">
            {on}
          </Link>
        )}
      </span>
    </nav>
  );
}
