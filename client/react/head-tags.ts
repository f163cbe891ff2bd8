import type { HeadTag } from "../../schema/scalars.ts";

/** What one `Head` asks for. `html` and `body` are tags too, of which only the attributes count. */
export interface HeadEntry {
  tags: HeadTag[];
  titleTemplate?: string;
  /** Gives way to every other `Head`, wherever it is in the tree. */
  isFallback?: boolean;
}

/** Tags with the same key say the same thing, so that a later `Head` replaces an earlier one's. */
function keyOf({ tag, attributes = {}, text }: HeadTag): string {
  if (tag === "title" || tag === "base") return tag;
  const name =
    tag === "meta" &&
    (attributes.name ?? attributes.property ?? attributes["http-equiv"] ?? attributes.itemprop);
  if (name) return `meta ${name}`;
  if (tag === "link" && /^(canonical|icon)$/.test(attributes.rel ?? "")) return `link ${attributes.rel}`;
  return JSON.stringify([tag, attributes, text]);
}

export interface ResolvedHead {
  tags: HeadTag[];
  html: Record<string, string>;
  body: Record<string, string>;
}

export function resolveHead(entries: HeadEntry[]): ResolvedHead {
  const around = { html: {}, body: {} };
  let kept: Array<[key: string, tag: HeadTag]> = [];
  const ordered = [
    ...entries.filter((entry) => entry.isFallback),
    ...entries.filter((entry) => !entry.isFallback),
  ];
  let template: string | undefined;
  for (const { tags, titleTemplate } of ordered) {
    template = titleTemplate ?? template;
    const keys = tags.map(keyOf);
    kept = kept.filter(([key]) => !keys.includes(key));
    tags.forEach((tag, index) => {
      if (tag.tag === "html" || tag.tag === "body") Object.assign(around[tag.tag], tag.attributes);
      else if (tag.tag === "title" && template)
        kept.push(["title", { ...tag, text: template.replaceAll("%s", () => tag.text ?? "") }]);
      else kept.push([keys[index]!, tag]);
    });
  }
  return { ...around, tags: kept.map(([, tag]) => tag) };
}

/** Marks the elements that `Head` owns, with a digest of the tag, so that the browser keeps those that stay. */
export const HEAD_MARK = "data-head";

export function digest(tag: HeadTag): string {
  const text = JSON.stringify([tag.tag, tag.attributes ?? {}, tag.text ?? ""]);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return (hash >>> 0).toString(36);
}
