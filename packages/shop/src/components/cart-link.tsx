import { useConnect } from "frontis";
import Link from "frontis/components/link";
import type { ReactNode } from "react";
import { useWords } from "./words.ts";

/** It has no count, which would make every page one visitor's own. `links` are those that the menu has already. */
export default function CartLink({ links }: { links?: string[] }): ReactNode {
  const link = `${useConnect().state.frontity.base}/cart/`;
  const say = useWords();
  if (links?.includes(link)) return null;
  return (
    <Link link={link} rel="nofollow">
      {say("Cart")}
    </Link>
  );
}
