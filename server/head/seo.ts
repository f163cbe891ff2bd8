import type { HeadTag } from "../../schema/scalars.ts";
import { readDirtyJson } from "../wordpress/transport/json.ts";

export interface Seo {
  title?: string;
  description?: string;
  canonical?: string;
  robots?: string;
  image?: string;
  jsonLd: unknown[];
}

/** `header` is the page's `X-Robots-Tag`. */
export function seoOf(tags: HeadTag[], header?: string): Seo {
  const all = (name: string): string[] =>
    tags.flatMap(({ attributes: one = {} }) =>
      (one.name ?? one.property) === name ? (one.content ?? []) : [],
    );
  const rules = [...all("robots"), header ?? ""].flatMap((text) => text.split(/\s*,\s*/)).filter(Boolean);
  return {
    title: tags.find(({ tag }) => tag === "title")?.text,
    description: all("description")[0],
    canonical: tags.find(({ attributes }) => attributes?.rel === "canonical")?.attributes?.href,
    robots: [...new Set(rules)].join(", ") || undefined,
    image: all("og:image")[0] ?? all("twitter:image")[0],
    jsonLd: tags.flatMap(({ attributes, text = "" }) =>
      attributes?.type === "application/ld+json" ? [readDirtyJson(text)?.value ?? []].flat() : [],
    ),
  };
}
