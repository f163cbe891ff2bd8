import { escapeHtml } from "../../../server/wordpress/markup/html.ts";
import { describePaint, type CheckedLink, type Screenshots } from "./difference.ts";
import type { Note } from "./notes.ts";

const STYLES = `body{font:16px/1.5 system-ui,sans-serif;max-width:80rem;margin:2rem auto;padding:0 1rem;color:#1f2329}
details{border-top:1px solid #ddd;padding:.6rem 0}summary{cursor:pointer}small,figcaption{color:#5a606b}
.same b{color:#0f6a62}.differs b{color:#b3261e}li{margin:.5rem 0;overflow-wrap:anywhere}
.pair{display:grid;grid-template-columns:1fr 1fr;gap:1rem;align-items:start;max-height:80vh;overflow:auto;margin:1rem 0}
figure{margin:0}img{max-width:100%;border:1px solid #ddd}`;

const pair = ({ width, share, wordpress, project }: Screenshots): string =>
  `<div class="pair"><figure><figcaption>WordPress, ${width} wide</figcaption><img loading="lazy" alt="WordPress's page" src="${wordpress}"></figure>` +
  `<figure><figcaption>The project: ${(share * 100).toFixed(1)}% of the pixels differ</figcaption><img loading="lazy" alt="The project's page" src="${project}"></figure></div>`;

const item = ({ what, wayOut }: Pick<Note, "what" | "wayOut">): string =>
  `<li>${escapeHtml(what)}<br><small>${escapeHtml(wayOut)}</small></li>`;

function section({ link, kind, differences, screenshots, paint }: CheckedLink): string {
  const items = differences.map(item);
  return `<details ${items.length ? 'open class="differs"' : 'class="same"'}><summary><b>${items.length ? "Differs" : "Same"}</b> ${escapeHtml(link)} <small>${escapeHtml(kind)}${paint ? `. Largest paint: ${escapeHtml(describePaint(paint))}` : ""}</small></summary><ul>${items.join("")}</ul>${screenshots.map(pair).join("")}</details>`;
}

export const reportPage = (title: string, summary: string, links: CheckedLink[], notes: Note[]): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(title)}</title><style>${STYLES}</style><h1>${escapeHtml(title)}</h1><p>${escapeHtml(summary)}</p><ul>${notes.map(item).join("")}</ul>${links
    .toSorted((a, b) => Math.sign(b.differences.length) - Math.sign(a.differences.length))
    .map(section)
    .join("\n")}</html>\n`;
