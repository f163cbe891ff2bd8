import type { ComponentProps, ReactNode } from "react";

export interface IframeProps extends ComponentProps<"iframe"> {
  /** Accepted for Frontity's themes. The browser decides how early a lazy frame loads. */
  rootMargin?: string;
}

/** A frame that loads lazily unless told otherwise. */
export default function Iframe({ rootMargin: _unused, ...props }: IframeProps): ReactNode {
  return <iframe loading="lazy" {...props} />;
}
