import type { ComponentProps, ReactNode } from "react";
import { pictureSources, type Sources } from "../links/pictures.ts";
import { useConnect } from "../react/connect.tsx";
import { createElement } from "../react/create-element.ts";

export interface ImageProps extends ComponentProps<"img"> {
  /** Accepted for Frontity's themes. The browser decides how early a lazy image loads. */
  rootMargin?: string;
}

/** An image that loads lazily unless told otherwise; `amp-img` in the `amp` mode. */
export default function Image({ rootMargin: _unused, ...props }: ImageProps): ReactNode {
  const { mode, pictures } = useConnect().state.frontity;
  if (mode !== "amp")
    return (
      <img
        loading="lazy"
        decoding="async"
        {...props}
        {...(pictures && typeof props.src === "string" && pictureSources(props as Sources, pictures))}
        alt={props.alt ?? ""}
      />
    );
  const { src, srcSet, alt, width, height, className } = props;
  return createElement("amp-img", {
    src,
    srcset: srcSet,
    alt,
    width,
    height,
    className,
    layout: width && height ? "responsive" : "fill",
  });
}
