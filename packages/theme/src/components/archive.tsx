import { connect, useConnect } from "frontis";
import Link from "frontis/components/link";
import { isAuthor, isCategory, isCustomArchive, isDate, isTag, isTerm } from "frontis/source";
import type { ReactNode } from "react";
import type { CardFragment, ViewFragment } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import Byline from "./byline.tsx";
import Picture from "./picture.tsx";
import SearchForm from "./search-form.tsx";
import { formatDate, plainText, Title } from "./text.tsx";

type Route = Extract<ViewFragment, { items: unknown }>;

function headingOf(
  route: Route,
  site: { title: string; description: string; language: string },
): { kicker?: string; title: string; about?: string } {
  const { searchQuery, total } = route;
  if (searchQuery !== null)
    return {
      kicker: "Search",
      title: `“${searchQuery}”`,
      about: `${total} ${total === 1 ? "result" : "results"}`,
    };
  if (isTerm(route))
    return {
      kicker: isCategory(route) ? "Category" : isTag(route) ? "Tag" : "Archive",
      title: plainText(route.term.name),
      about: plainText(route.term.description),
    };
  if (isAuthor(route))
    return {
      kicker: "Author",
      title: plainText(route.author?.name ?? "Posts"),
      about: plainText(route.author?.description ?? ""),
    };
  if (isCustomArchive(route)) return { title: plainText(route.postType.name) };
  if (!isDate(route)) return { title: route.isHome ? site.description || site.title : "Latest posts" };
  const { year, month, day } = route;
  const date = new Date(Date.UTC(year, (month ?? 1) - 1, day ?? 1)).toISOString().slice(0, -1);
  return {
    kicker: "Archive",
    title: formatDate(date, site.language, {
      year: "numeric",
      month: month ? "long" : undefined,
      day: day ? "numeric" : undefined,
    }),
  };
}

function Card({ post, isLead }: { post: CardFragment; isLead: boolean }): ReactNode {
  return (
    <article className={isLead && post.featuredMedia ? "card lead" : "card"}>
      {post.featuredMedia && (
        <Picture
          media={post.featuredMedia}
          isLead={isLead}
          sizes={`(max-width: 48rem) 100vw, ${isLead ? "44rem" : "23rem"}`}
        />
      )}
      <div>
        {post.isSticky && <p className="kicker">Featured</p>}
        <h2>
          <Link link={post.link}>
            <Title html={post.title} />
          </Link>
        </h2>
        <p className="excerpt">
          {post.isProtected ? "This post is protected by a password." : plainText(post.excerpt)}
        </p>
        <Byline post={post} />
      </div>
    </article>
  );
}

function Archive({ route }: { route: Route }): ReactNode {
  const { state } = useConnect<Packages>();
  const { kicker, title, about } = headingOf(route, state.frontity);
  const { items, page, totalPages, next, previous, searchQuery } = route;
  return (
    <>
      <header className="archive-header">
        {kicker && <p className="kicker">{kicker}</p>}
        <h1 suppressHydrationWarning>{title}</h1>
        {about && <p>{about}</p>}
        {searchQuery !== null ? (
          <SearchForm label="New search" query={searchQuery} />
        ) : (
          !items.length && <p>There are no posts here yet.</p>
        )}
      </header>
      <div className="cards">
        {items.map((post, index) => (
          <Card key={post.id} post={post} isLead={index === 0 && page === 1} />
        ))}
      </div>
      {totalPages > 1 && (
        <nav className="pagination" aria-label="Pages">
          <span>
            {previous && (
              <Link link={previous} rel="prev">
                ← Previous page
              </Link>
            )}
          </span>
          <span>{`Page ${page} of ${totalPages}`}</span>
          <span>
            {next && (
              <Link link={next} rel="next">
                Next page →
              </Link>
            )}
          </span>
        </nav>
      )}
    </>
  );
}

export default connect(Archive, { injectProps: false });
