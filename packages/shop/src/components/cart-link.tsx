import { useConnect } from "frontis";
import Link from "frontis/components/link";
import type { ReactNode } from "react";
import { useWords } from "./words.ts";

/** It has no count, which would make every page one visitor's own. */
export default function CartLink(): ReactNode {
  return (
    <Link link={`${useConnect().state.frontity.base}/cart/`} rel="nofollow">
      {useWords()("Cart")}
    </Link>
  );
}
