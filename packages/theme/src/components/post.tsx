import { connect, Slot, useConnect } from "frontis";
import Link from "frontis/components/link";
import { useLooks } from "frontis/looks";
import type { ReactNode } from "react";
import type { Packages, PostRoute } from "../types.ts";
import { useWords } from "../words/words.ts";
import Byline from "./byline.tsx";
import Comments from "./comments.tsx";
import PasswordForm from "./password-form.tsx";
import Picture from "./picture.tsx";
import { Title } from "./text.tsx";

function Terms({
  terms,
  label,
}: {
  terms: PostRoute["entity"]["terms"];
  label: "Categories" | "Tags";
}): ReactNode {
  const say = useWords();
  if (!terms.length) return null;
  return (
    <ul className={label === "Tags" ? "tags" : "categories kicker"} aria-label={say(label)}>
      {terms.map(({ id, link, name }) => (
        <li key={id}>
          <Link link={link}>
            <Title html={name} />
          </Link>
        </li>
      ))}
    </ul>
  );
}

function Post({ route }: { route: PostRoute }): ReactNode {
  const { libraries } = useConnect<Packages>();
  const say = useWords();
  const { isLaidOut, hasTitle } = useLooks();
  const { entity: post, pageContent, pageLinks, page, thread } = route;
  return (
    <article className={hasTitle ? "post" : "post untitled"}>
      {(hasTitle || !pageContent.includes("<h1")) && (
        <header className={hasTitle ? "post-header" : "visually-hidden"}>
          {hasTitle && (
            <Terms label="Categories" terms={post.terms.filter(({ taxonomy }) => taxonomy === "category")} />
          )}
          <h1>
            <Title html={post.title} />
          </h1>
          {hasTitle && <Byline post={post} />}
        </header>
      )}
      {hasTitle && post.featuredMedia && (
        <div className="featured">
          <Picture media={post.featuredMedia} isLead sizes="(max-width: 60rem) 100vw, 60rem" />
        </div>
      )}
      <div className={`content ${isLaidOut ? "laid-out" : "prose entry-content"}`}>
        {post.isProtected ? <PasswordForm /> : <libraries.html2react.Component html={pageContent} />}
      </div>
      <footer className="post-footer">
        {pageLinks.length > 0 && (
          <nav className="tags" aria-label={say("Pages of this post")}>
            {pageLinks.map((link, index) => (
              <Link key={link} link={link} aria-current={index + 1 === page ? "page" : undefined}>
                {say("Page {page}", { page: index + 1 })}
              </Link>
            ))}
          </nav>
        )}
        <Terms label="Tags" terms={post.terms.filter(({ taxonomy }) => taxonomy !== "category")} />
        {post.editUrl && (
          <p className="byline">
            <a href={post.editUrl}>{say("Edit")}</a>
          </p>
        )}
        <Slot name="After post" />
      </footer>
      {!post.isProtected && <Comments post={post} thread={thread} isPreview={route.isPreview} />}
    </article>
  );
}

export default connect(Post, { injectProps: false });
