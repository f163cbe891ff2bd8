import { useImperativeHandle, useRef, type ComponentProps, type MouseEvent, type ReactNode } from "react";
import { internalLink } from "../links/internal.ts";
import { connect, useConnect } from "../react/connect.tsx";
import type { Contracts } from "../types/contracts.ts";
import { usePrefetch } from "./prefetch.ts";

export interface LinkProps extends ComponentProps<"a"> {
  link: string;
  /** Whether to go to the top of the new page. */
  scroll?: boolean;
  prefetch?: boolean;
  /** Whether an address on the WordPress site becomes a path on this one. */
  replaceSourceUrls?: boolean;
}

function Link({
  link,
  scroll = true,
  prefetch = true,
  replaceSourceUrls = true,
  onClick,
  ref,
  ...props
}: LinkProps): ReactNode {
  const store = useConnect<Contracts>();
  const { state, actions } = store;
  const anchor = useRef<HTMLAnchorElement>(null);
  useImperativeHandle(ref, () => anchor.current!);

  const path = internalLink(link ?? "", state.frontity, replaceSourceUrls ? state.source?.url : undefined);
  const staysHere = (props.target ?? "_self") === "_self" && (props.download ?? false) === false;
  const destination = staysHere && actions.router ? path : undefined;
  usePrefetch(anchor, prefetch ? destination : undefined, store);

  function navigate(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    const isModified = event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (!destination || isModified || event.defaultPrevented) return;
    const { pathname, search, hash } = event.currentTarget;
    if (hash && pathname === location.pathname && search === location.search) return;
    event.preventDefault();
    const toTop = (): void => void (scroll && window.scrollTo({ top: 0, behavior: "instant" }));
    const showing = actions.router.set(destination);
    if (showing instanceof Promise) void showing.then(toTop);
    else toTop();
  }

  return <a {...props} href={path ?? link} ref={anchor} onClick={navigate} />;
}

export default connect(Link, { injectProps: false });
