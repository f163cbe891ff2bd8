/** What our plugin asks for: which blocks editors can insert, and how one of them looks. */
import { createElement, type ComponentType, type ReactNode } from "react";
import { z } from "zod";
import { useConnect } from "../../client/react/connect.tsx";
import type { Frontity } from "../../client/types/package.ts";
import { renderPage } from "../render/page.ts";
import { type Answer, textAnswer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { escapeHtml } from "../wordpress/markup/html.ts";
import { readDirtyJson } from "../wordpress/transport/json.ts";
import { verifyToken } from "../wordpress/transport/tokens.ts";
import { readBody } from "./body.ts";
import type { Visit } from "./visit.ts";
import { shellOf, type Shell } from "../render/shell.ts";

const blockSchema = z.object({ name: z.string(), attributes: z.record(z.string(), z.unknown()) });

const markupOf = (block: object): string => `<div data-block="${escapeHtml(JSON.stringify(block))}"></div>`;

function Block(): ReactNode {
  const { state, libraries } = useConnect<
    Frontity & { libraries: { html2react: { Component: ComponentType<{ html?: string }> } } }
  >();
  const { name, attributes } = state.frontity.parts![0]!.props;
  return createElement(libraries.html2react.Component, { html: markupOf({ name, attributes }) });
}

export async function editor(visit: Visit): Promise<Answer> {
  const { request, context, project, served, services } = visit;
  const key = services.config.previewAuthKey;
  if (request.method !== "POST") return textAnswer(405, "Use POST.", { allow: "POST" });
  if (!key) throw new PublicError("The plugin needs FRONTITY_PREVIEW_AUTH_KEY.", 401, "UNAUTHENTICATED");
  verifyToken(key, "editor", /^Bearer (.+)$/.exec(request.headers.get("authorization") ?? "")?.[1] ?? "");
  const body = String(await readBody(visit));
  if (!body) {
    const { hints } = context.wordpress.source;
    const site = {
      version: 1,
      blocks: served.editorBlocks,
      wordpressPaths: [hints.wordpressPaths ?? []].flat(),
      forwards: context.site.forwards,
    };
    return { status: 200, headers: { "content-type": "application/json" }, body: JSON.stringify(site) };
  }
  const { data: block } = blockSchema.safeParse(readDirtyJson(body)?.value);
  if (!block || !Object.hasOwn(served.editorBlocks, block.name))
    return textAnswer(404, "This site has no such block.");
  const html = `<!doctype html><html><head><meta charset="utf-8"></head><body style="margin:0">${markupOf(block)}</body></html>`;
  const blocks = [{ name: block.name, hydrate: "never" as const, readsChildren: false }];
  const shell = shellOf(html, { blocks, regions: [], pages: [], routes: [] }, Infinity) as Shell;
  return renderPage({
    project,
    served,
    context,
    link: `${context.own.base}/`,
    options: {},
    shell,
    Part: Block,
  });
}
