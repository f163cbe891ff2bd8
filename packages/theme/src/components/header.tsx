import { connect, loadable, dataKey, exactLink, Slot, useConnect } from "frontis";
import Link from "frontis/components/link";
import { useEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import type { FrameQuery } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";
import Picture from "./picture.tsx";
import SearchForm from "./search-form.tsx";
import { Title } from "./text.tsx";
import { useHome } from "./use-site.ts";

const LanguageSwitch = loadable(() => import("./language-switch.tsx"));

type Site = FrameQuery["site"];
type Item = Pick<Site["menu"][0], "title" | "link" | "depth"> & Partial<Site["menu"][0]>;

function Items({ items, current }: { items: Item[]; current: string }): ReactNode {
  const top = Math.min(...items.map(({ depth }) => depth));
  const starts = items.flatMap(({ depth }, index) => (depth === top ? [index] : []));
  return (
    <ul>
      {starts.map((start, order) => {
        const { title, link, target, classes } = items[start]!;
        const below = items.slice(start + 1, starts[order + 1]);
        return (
          <li key={start} className={classes?.join(" ") || undefined}>
            {link ? (
              <Link
                link={link}
                target={target ?? undefined}
                aria-current={link.startsWith("/") && dataKey(link) === current ? "page" : undefined}
              >
                <Title html={title} />
              </Link>
            ) : (
              // It is no link, and the keyboard must still reach the items below it.
              <a tabIndex={below.length ? 0 : undefined}>
                <Title html={title} />
              </a>
            )}
            {below.length > 0 && <Items items={below} current={current} />}
          </li>
        );
      })}
    </ul>
  );
}

/** While the menu covers the page, Tab goes round in it. */
function keepFocusIn(event: KeyboardEvent<HTMLElement>): void {
  const menu = event.key === "Tab" && event.currentTarget.querySelector(":popover-open");
  if (!menu) return;
  const stops = [...menu.querySelectorAll<HTMLElement>("a, input, button")];
  const at = stops.indexOf(event.target as HTMLElement);
  event.preventDefault();
  stops.at(event.shiftKey ? Math.max(at, 0) - 1 : (at + 1) % stops.length)?.focus();
}

/** On a phone the menu is a popover, which opens and closes without JavaScript. `account` is the label of the link to sign in or out. */
function Header({ site, account }: { site?: Site; account?: string }): ReactNode {
  const say = useWords();
  const home = useHome();
  const { menu = [], languages = [], logo } = site ?? {};
  const { state } = useConnect<Packages>();
  const items = state.theme.menu.length
    ? state.theme.menu.map(([title, link]) => ({ title, link, depth: 0 }))
    : menu;
  const panel = useRef<HTMLDivElement>(null);
  const { link } = state.router;
  const close = (): void => panel.current!.hidePopover?.();
  // A link to this very page, or to a place in it, changes nothing that would close the menu.
  const closeAfterLink = ({ target }: MouseEvent): void =>
    void ((target as Element).closest("a[href]") && close());
  useEffect(close, [link]);
  return (
    <header className="site-header" onKeyDown={keepFocusIn}>
      <Link className="site-title" link={home}>
        {logo && <Picture media={{ ...logo, altText: "" }} sizes="10rem" isLead />}
        {state.frontity.title || say("Home")}
      </Link>
      <button className="menu-button" type="button" popoverTarget="menu">
        {say("Menu")}
      </button>
      <div id="menu" className="menu" popover="auto" ref={panel} onClick={closeAfterLink} onSubmit={close}>
        {items.length > 0 && (
          <nav aria-label={say("Main")}>
            <Items items={items} current={dataKey(link)} />
          </nav>
        )}
        {languages.length > 1 && <LanguageSwitch languages={languages} />}
        <Slot name="Menu" links={items.map(({ link }) => link)} />
        {account && (
          <a
            className="account-link"
            rel="nofollow"
            href={exactLink({ path: link.split("#")[0]!, query: { frontity_account: "1" } })}
          >
            {account}
          </a>
        )}
        <SearchForm label={say("Site")} />
      </div>
    </header>
  );
}

export default connect(Header, { injectProps: false });
