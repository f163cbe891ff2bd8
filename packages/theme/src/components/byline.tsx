import Link from "frontis/components/link";
import type { ReactNode } from "react";
import type { HeadingFragment } from "../graphql.generated.ts";
import { Time, Title } from "./text.tsx";

export default function Byline({ post: { type, date, author } }: { post: HeadingFragment }): ReactNode {
  if (type === "page") return null;
  return (
    <p className="byline">
      <Time date={date} />
      {author && (
        <Link link={author.link}>
          <Title html={author.name} />
        </Link>
      )}
    </p>
  );
}
