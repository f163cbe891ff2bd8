/** Puts the project's components, and our images, into one of WordPress's pages. */
import { isUtf8 } from "node:buffer";
import { findByPath } from "../context/own-paths.ts";
import { shellOf, type Shell } from "../render/shell.ts";
import { partEntity } from "../resolvers/part-entities.ts";
import { textAnswer, type Answer } from "../runtime/answer.ts";
import { limitError } from "../runtime/errors.ts";
import { withPictures } from "../wordpress/markup/pictures.ts";
import { subjectOf } from "../wordpress/page/subject.ts";
import { withPreviewBar } from "./previews.ts";
import type { Visit } from "./visit.ts";

/** Without a shell, the page is wholly React. */
export type RenderShell = (shell?: Shell) => Answer | Promise<Answer>;

/** For `?frontity_part=`: what WordPress has in a part's place, which a browser asks for if the page did not bring it. */
export function originalOf(shell: Shell | undefined, index: string): Answer {
  const place = shell?.places[Number(index)];
  if (!place) return textAnswer(404, "This page has no such part.");
  const { html } = shell;
  const { start, innerStart, innerEnd, end } = place;
  return {
    status: 200,
    headers: { "content-type": "application/json", "x-robots-tag": "noindex" },
    body: JSON.stringify({
      start: html.slice(start, innerStart),
      inner: html.slice(innerStart, innerEnd),
      end: html.slice(innerEnd, end),
    }),
  };
}

export async function withParts(visit: Visit, answer: Answer, render: RenderShell): Promise<Answer> {
  const { context, served, services, path } = visit;
  // A page in another encoding keeps its bytes.
  const encoding = isUtf8(answer.body as Buffer) ? "utf8" : "latin1";
  const text = withPictures(answer.body.toString(encoding), context.pictures);
  const html = answer.status === 200 ? withPreviewBar(visit, text) : text;
  const pattern = findByPath(context.site.ownRoutes, path)?.pattern;
  const found = shellOf(html, served.replacements!, services.config.maxPageElements, pattern);
  if (found === "too large")
    context.log.warn(
      limitError(
        "This page has too many elements, and is served without its React parts",
        services.config,
        "maxPageElements",
      ).message,
    );
  const shell = found === "too large" ? undefined : found;
  // A plugin may redirect what is missing, and a theme may have no main region. The route then stands alone.
  if (pattern && !shell?.places.some(({ part }) => part.kind === "route")) return render();
  if (!shell) return { ...answer, body: Buffer.from(html, encoding) };

  await Promise.all(
    shell.places.map(async ({ part, element }) => {
      if (part.kind !== "layout")
        part.props.entity = await partEntity(context, subjectOf(context.reader.profile, element));
    }),
  );
  const rendered = await render(shell);
  if (rendered.status >= 500 || rendered.headers.location) return rendered;
  return {
    ...answer,
    status: pattern ? rendered.status : answer.status,
    body: rendered.body,
    headers: { ...answer.headers, ...rendered.headers },
  };
}
