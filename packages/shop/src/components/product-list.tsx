import { connect, decode } from "frontis";
import Link from "frontis/components/link";
import type { ReactNode } from "react";
import { Picture, Price, useShopView } from "./parts.tsx";
import { useWords } from "./words.ts";

function ProductList(): ReactNode {
  const say = useWords();
  const route = useShopView();
  if (!route || !("items" in route)) return null;
  const { items, page, totalPages, previous, next } = route;
  return (
    <>
      <header className="archive-header">
        <h1>{decode("term" in route ? route.term.name : route.postType.name)}</h1>
        {!items.length && <p>{say("There are no products here yet.")}</p>}
      </header>
      <div className="shop-products">
        {items.map(({ id, link, plainTitle, featuredMedia, offer }, index) => (
          <article key={id} className="card">
            <Picture media={featuredMedia} sizes="(max-width: 40rem) 50vw, 17rem" isLead={index < 4} />
            <h2>
              <Link link={link}>{plainTitle}</Link>
            </h2>
            {offer && <Price offer={offer} />}
            {offer?.isInStock === false && <p className="byline">{say("Out of stock")}</p>}
          </article>
        ))}
      </div>
      {totalPages > 1 && (
        <nav className="pagination" aria-label={say("Pages")}>
          <span>
            {previous && (
              <Link link={previous} rel="prev">
                {say("← Previous page")}
              </Link>
            )}
          </span>
          <span>{`${page} / ${totalPages}`}</span>
          <span>
            {next && (
              <Link link={next} rel="next">
                {say("Next page →")}
              </Link>
            )}
          </span>
        </nav>
      )}
    </>
  );
}

export default connect(ProductList, { injectProps: false });
