import { ROOT_ID, serialize, STATE_ID, type PageState } from "../../client/page-state.ts";
import { digest, HEAD_MARK, resolveHead } from "../../client/react/head-tags.ts";
import type { TemplateInput } from "../../client/types/package.ts";
import type { HeadTag } from "../../schema/scalars.ts";
import type { Chunk, SiteAssets } from "../project/built-project.ts";
import { escapeHtml } from "../wordpress/markup/html.ts";
import type { Markup } from "./markup.tsx";

const START = '<meta charset="utf-8">';
const VIEWPORT = '<meta name="viewport" content="width=device-width,initial-scale=1">';

const attributesText = (attributes: Record<string, string> = {}): string =>
  Object.entries(attributes)
    .map(([name, value]) => (/^[^\s"'<>/=]+$/.test(name) ? ` ${name}="${escapeHtml(String(value))}"` : ""))
    .join("");

/** Entities mean nothing in a script or a style, so what could end one is escaped in its own language. */
const rawText = (tag: string, text: string): string =>
  tag === "script"
    ? text.replace(/<(?=!--|\/?script)/gi, "\\u003c")
    : text.replace(/<(?=\/(style|noscript))/gi, tag === "style" ? "\\3c " : "&lt;");

function tagText(one: HeadTag, isMarked: boolean): string {
  const { tag, attributes, text = "" } = one;
  const start = `<${tag}${attributesText(attributes)}${isMarked ? ` ${HEAD_MARK}="${digest(one)}"` : ""}>`;
  if (tag === "meta" || tag === "link" || tag === "base") return start;
  return `${start}${tag === "script" || tag === "style" || tag === "noscript" ? rawText(tag, text) : escapeHtml(text)}</${tag}>`;
}

/** Content, regions and the site as a whole may each bring the same script, which must run once. */
const withoutRepeats = (added: string[]): string[] => [
  ...new Set(added.flatMap((html) => html.split(/(?<=<\/script>)(?=<script)/))),
];

export interface DocumentParts {
  markup: Markup;
  assets: SiteAssets;
  /** What goes before a file's name. */
  assetRoot: string;
  page?: PageState;
  /** What is needed by all that hydrates as the page loads. Absent if nothing does. */
  onLoad?: Pick<Markup, "head" | "modules">;
}

/** What `libraries.frontity.template` is given. */
export function templateInput(
  { markup, assets, assetRoot, page, onLoad }: DocumentParts,
  added: Pick<TemplateInput, "head" | "scripts">,
): TemplateInput {
  const head = resolveHead(markup.head);
  const chunksOf = ({ modules }: Pick<Markup, "modules">): Chunk[] => [
    assets,
    ...[...modules].flatMap((id) => assets.modules[id] ?? []),
  ];
  // The browser removes a marked tag that no mounted `Head` has.
  const unmarked = new Set(
    markup.head.filter((entry) => !onLoad?.head.includes(entry)).flatMap(({ tags }) => tags),
  );
  const urls = (files: string[]): string[] => [...new Set(files)].map((file) => escapeHtml(assetRoot + file));
  const preloads = urls(onLoad ? chunksOf(onLoad).flatMap(({ scripts }) => scripts) : [])
    .map((url) => `<link rel="modulepreload" href="${url}">`)
    .join("");
  return {
    result: markup.result,
    html: markup.result as string,
    // The site's own styles come last, so that they win over those that it links to.
    head: [
      assets.inline && `<script>${rawText("script", assets.inline)}</script>`,
      ...head.tags.map((tag) => tagText(tag, Boolean(onLoad) && !unmarked.has(tag))),
      ...withoutRepeats(added.head),
      ...urls(chunksOf(markup).flatMap(({ styles }) => styles)).map(
        (url) => `<link rel="stylesheet" href="${url}">`,
      ),
      markup.hoisted,
      preloads && `<template data-chunks>${preloads}</template>`,
      ...urls(page ? [assets.entry!] : []).map((url) => `<script type="module" src="${url}"></script>`),
    ].filter(Boolean),
    scripts: [
      ...(page ? [`<script type="application/json" id="${STATE_ID}">${serialize(page)}</script>`] : []),
      ...withoutRepeats(added.scripts),
    ],
    htmlAttributes: attributesText(head.html).trim(),
    bodyAttributes: attributesText(head.body).trim(),
  };
}

/** The default of `libraries.frontity.template`. */
export function documentText({ html, head, scripts, htmlAttributes, bodyAttributes }: TemplateInput): string {
  const viewport = head.some((tag) => /^<meta[^>]* name="viewport"/.test(tag)) ? "" : VIEWPORT;
  const open = (tag: string, attributes: string): string => `<${tag}${attributes && ` ${attributes}`}>`;
  return `<!doctype html>${open("html", htmlAttributes)}<head>${START}${viewport}${head.join("")}</head>${open("body", bodyAttributes)}<div id="${ROOT_ID}">${html}</div>${scripts.join("")}</body></html>`;
}

/** For when the theme cannot even show its error page. */
export const plainDocument = (title: string, html: string): string =>
  `<!doctype html><html lang="en"><head>${START}${VIEWPORT}<title>${title}</title></head><body style="font:18px/1.5 system-ui;margin:3em auto;max-width:32em;padding:0 1em"><main><h1>${title}</h1>${html}</main></body></html>`;

export const plainErrorDocument = (requestId: string): string =>
  plainDocument(
    "Something went wrong",
    `<p>This page could not be shown. <a href="">Try again</a></p><p><small>Request ${escapeHtml(requestId)}</small></p>`,
  );
