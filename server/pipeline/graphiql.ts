import type { Answer } from "../runtime/answer.ts";
import { escapeHtml } from "../wordpress/markup/html.ts";

/** Its files are served from below the endpoint's own path, so it works wherever that is mounted. */
export function graphiqlPage(path: string): Answer {
  const folder = escapeHtml(path.endsWith("/") ? "./" : `./${path.split("/").at(-1)}/`);
  const body = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>GraphiQL</title><link rel="icon" href="data:,"><link rel="stylesheet" href="${folder}graphiql.css"></head>
<body style="margin:0"><div id="graphiql" style="height:100vh"></div><script type="module" src="${folder}graphiql.js"></script></body></html>`;
  return {
    status: 200,
    body,
    headers: {
      "content-type": "text/html; charset=utf-8",
      vary: "Accept, Accept-Encoding",
      "x-robots-tag": "noindex",
    },
  };
}
