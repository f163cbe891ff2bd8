import { connect, useConnect } from "frontis";
import Link from "frontis/components/link";
import { isAuthor, isCategory, isCustomArchive, isDate, isPostArchive, isTag, isTerm } from "frontis/source";
import type { ReactNode } from "react";
import type { CardFragment, ViewFragment } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import { dateFormat } from "../words/dates.ts";
import { useWords, type Say } from "../words/words.ts";
import Byline from "./byline.tsx";
import Pagination from "./pagination.tsx";
import Picture from "./picture.tsx";
import SearchForm from "./search-form.tsx";
import { plainText, Title } from "./text.tsx";

type Route = Extract<ViewFragment, { items: unknown }>;

function headingOf(
  route: Route,
  site: { title: string; description: string; language: string },
  say: Say,
): { kicker?: string; title: string; about?: string } {
  const { searchQuery, total } = route;
  if (searchQuery !== null)
    return {
      kicker: say("Search"),
      title: `“${searchQuery}”`,
      about: say("{count} results", { count: total }),
    };
  if (isTerm(route))
    return {
      kicker: say(isCategory(route) ? "Category" : isTag(route) ? "Tag" : "Archive"),
      title: plainText(route.term.name),
      about: plainText(route.term.description),
    };
  if (isAuthor(route))
    return {
      kicker: say("Author"),
      title: plainText(route.author?.name ?? say("Posts")),
      about: plainText(route.author?.description ?? ""),
    };
  if (isCustomArchive(route)) return { title: plainText(route.postType.name) };
  if (isPostArchive(route) && route.postsPageTitle) return { title: plainText(route.postsPageTitle) };
  if (!isDate(route)) return { title: route.isHome ? site.description || site.title : say("Latest posts") };
  const { year, month, day } = route;
  const date = new Date(Date.UTC(year, (month ?? 1) - 1, day ?? 1));
  return {
    kicker: say("Archive"),
    title: dateFormat(site.language, {
      year: "numeric",
      month: month ? "long" : undefined,
      day: day ? "numeric" : undefined,
    }).format(date),
  };
}

function Card({ post, isLead }: { post: CardFragment; isLead: boolean }): ReactNode {
  const say = useWords();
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
        {post.isSticky && <p className="kicker">{say("Featured")}</p>}
        <h2>
          <Link link={post.link}>
            <Title html={post.title} />
          </Link>
        </h2>
        <p className="excerpt">
          {post.isProtected ? say("This post is protected by a password.") : plainText(post.excerpt)}
        </p>
        <Byline post={post} />
      </div>
    </article>
  );
}

function Archive({ route }: { route: Route }): ReactNode {
  const { state } = useConnect<Packages>();
  const say = useWords();
  const { kicker, title, about } = headingOf(route, state.frontity, say);
  const { items, page, totalPages, next, previous, searchQuery } = route;
  return (
    <>
      <header className="archive-header">
        {kicker && <p className="kicker">{kicker}</p>}
        <h1 suppressHydrationWarning>{title}</h1>
        {about && <p>{about}</p>}
        {searchQuery !== null ? (
          <SearchForm label={say("New search")} query={searchQuery} />
        ) : (
          !items.length && <p>{say("There are no posts here yet.")}</p>
        )}
      </header>
      <div className="cards">
        {items.map((post, index) => (
          <Card key={post.id} post={post} isLead={index === 0 && page === 1} />
        ))}
      </div>
      <Pagination label={say("Pages")} {...{ page, totalPages, previous, next }} />
    </>
  );
}

export default connect(Archive, { injectProps: false });
