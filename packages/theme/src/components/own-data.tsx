import { connect, Head, useConnect } from "frontis";
import Link from "frontis/components/link";
import { isArchive, isPostType, type Data } from "frontis/source";
import type { ReactNode } from "react";
import type { Packages } from "../types.ts";
import Problem from "./problem.tsx";
import { plainText, Title } from "./text.tsx";

/** A page or a list that a handler or the settings put in the state. */
function OwnData({ data }: { data: Data }): ReactNode {
  const { state, libraries } = useConnect<Packages>();
  const post = isPostType(data) && state.source[data.type]?.[data.id];
  if (post)
    return (
      <article className="post">
        <Head title={`${plainText(post.title?.rendered ?? "")} – ${state.frontity.title}`} />
        <header className="post-header">
          <h1>
            <Title html={post.title?.rendered} />
          </h1>
        </header>
        <div className="content prose">
          <libraries.html2react.Component html={post.content?.rendered} />
        </div>
      </article>
    );
  if (!isArchive(data)) return <Problem status={404} />;
  return (
    <div className="cards">
      {data.items.map(({ type, id, link }) => (
        <h2 key={link}>
          <Link link={link}>
            <Title html={state.source[type]?.[id]?.title.rendered} />
          </Link>
        </h2>
      ))}
    </div>
  );
}

export default connect(OwnData, { injectProps: false });
