import { connect, dataKey, useConnect } from "frontis";
import Link from "frontis/components/link";
import { useEffect, useRef, type ReactNode } from "react";
import type { FrameQuery } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import SearchForm from "./search-form.tsx";
import { Title } from "./text.tsx";

type Item = Omit<FrameQuery["site"]["menu"][0], "__typename">;

function Items({ items, current }: { items: Item[]; current: string }): ReactNode {
  const top = Math.min(...items.map(({ depth }) => depth));
  const starts = items.flatMap(({ depth }, index) => (depth === top ? [index] : []));
  return (
    <ul>
      {starts.map((start, order) => {
        const { title, link } = items[start]!;
        const below = items.slice(start + 1, starts[order + 1]);
        return (
          <li key={start}>
            <Link
              link={link}
              aria-current={link.startsWith("/") && dataKey(link) === current ? "page" : undefined}
            >
              <Title html={title} />
            </Link>
            {below.length > 0 && <Items items={below} current={current} />}
          </li>
        );
      })}
    </ul>
  );
}

/** On a phone the menu is a popover, which opens, closes and takes the keyboard without JavaScript. */
function Header({ menu }: { menu: Item[] }): ReactNode {
  const { state } = useConnect<Packages>();
  const items = state.theme.menu.length
    ? state.theme.menu.map(([title, link]) => ({ title, link, depth: 0 }))
    : menu;
  const panel = useRef<HTMLDivElement>(null);
  const { link } = state.router;
  useEffect(() => panel.current!.hidePopover?.(), [link]);
  return (
    <header className="site-header">
      <Link className="site-title" link={`${state.frontity.base}/`}>
        {state.frontity.title || "Home"}
      </Link>
      <button className="menu-button" type="button" popoverTarget="menu">
        Menu
      </button>
      <div id="menu" className="menu" popover="auto" ref={panel}>
        {items.length > 0 && (
          <nav aria-label="Main">
            <Items items={items} current={dataKey(link)} />
          </nav>
        )}
        <SearchForm label="Site" />
      </div>
    </header>
  );
}

export default connect(Header, { injectProps: false });
