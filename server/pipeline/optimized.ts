/** Serves the optimized copy of a cached page of WordPress's. That copy is made in the background, so no visitor waits for it. */
import { isUtf8 } from "node:buffer";
import { hash } from "node:crypto";
import { ROOT_ID } from "../../client/page-state.ts";
import { pathBelow } from "../../client/links/internal.ts";
import type { Made, Policy } from "../cache/entry.ts";
import { Context } from "../context/context.ts";
import { optimizePage } from "../optimize/optimize-page.ts";
import { textAnswer, type Answer } from "../runtime/answer.ts";
import { logError } from "../runtime/log.ts";
import { BESIDE_LAYOUT_PATH } from "../styles/beside-layout.ts";
import { withAbsoluteUrls } from "../wordpress/markup/css-urls.ts";
import { isInFileFolder } from "../wordpress/gateway/paths.ts";
import { SHIFTED_PATH } from "./classify.ts";
import { pack, unpack, type Packed } from "./compression.ts";
import { besideLayoutAnswer, themeFileAnswer } from "./style-files.ts";
import type { Visit } from "./visit.ts";

interface Copy extends Partial<Pick<Packed, "gzip" | "etag">> {
  path: string;
  /** `optimized`, or why the page loads as on WordPress. */
  outcome: string;
}

const HOUR = 3_600_000;
/** A copy is known by the page that it is made from, so no change of content outdates it. A sheet with no version may change. */
const POLICY: Policy = { ttl: HOUR, isSettings: true };
const SHIFT_MEMORY = 24 * HOUR;
const LARGEST_PAGE = 2_000_000;

const keyOf = ({ context }: Visit, id: string): string => `optimized ${context.site.key} ${id}`;

/** A sheet or a script as this site serves it. */
async function readOwn(context: Context, address: string, from: string): Promise<string | undefined> {
  const url = URL.parse(address, from);
  const path = url && pathBelow(url.origin + url.pathname, context.own.origin + context.own.base);
  const { status, headers, body } = path?.startsWith(BESIDE_LAYOUT_PATH)
    ? await besideLayoutAnswer(context, path.slice(BESIDE_LAYOUT_PATH.length) + url!.search)
    : path && isInFileFolder(path)
      ? await themeFileAnswer(context, path, url!.search)
      : textAnswer(404, "");
  if (status !== 200 || !isUtf8(body as Buffer)) return undefined;
  const text = body.toString().replace(/^\uFEFF/, "");
  return String(headers["content-type"]).includes("css") ? withAbsoluteUrls(text, url!.href) : text;
}

async function makeCopy(visit: Visit, page: Packed, id: string): Promise<Made<Copy>> {
  const { services, path, log } = visit;
  const { site, own, visitor } = visit.context;
  const [body, made] = [unpack(page).body as Buffer, { kind: "content", size: 500 } as const];
  if (body.length > LARGEST_PAGE || !isUtf8(body))
    return { ...made, value: { path, outcome: "it is too large, or not in UTF-8" } };
  if (body.includes(`<div id="${ROOT_ID}">`) && body.includes("data-frontis-layout"))
    return { ...made, value: { path, outcome: "it is wholly React" } };
  // What this reads has no part in the answer to the visitor who happened to come first.
  const context = new Context(site, own, { ...visitor, identity: undefined }, { log, cookies: [] });
  const { html, leftBecause } = await optimizePage(body.toString(), {
    read: (address) => readOwn(context, address, own.origin + own.base + path),
    base: own.base,
    reportUrl: `${own.base}${SHIFTED_PATH}/${id}${site.selector}`,
    policy: String(page.headers["content-security-policy"] ?? ""),
    hasShifted: (await services.counters.count(`shifted ${site.key} ${path}`)) > 0,
  });
  const { value, size } = pack({ status: 200, headers: {}, body: html });
  return {
    ...made,
    size,
    value: { path, outcome: leftBecause ?? "optimized", gzip: value.gzip, etag: value.etag },
  };
}

/** Says in `Server-Timing` what the page is: `optimized`, `pending`, or why it is left as it is. */
export function optimized(visit: Visit, answer: Answer | Packed): Answer | Packed {
  const { cache, optimizing } = visit.services;
  if (
    !("gzip" in answer) ||
    answer.status !== 200 ||
    !String(answer.headers["content-type"]).startsWith("text/html")
  )
    return answer;
  const id = hash("sha1", visit.path + answer.etag, "base64url");
  const key = keyOf(visit, id);
  const copy = cache.peek<Copy>(key, { ...POLICY, ttl: Infinity })?.value;
  if (!cache.peek(key, POLICY))
    optimizing.add(key, () =>
      cache.get(key, POLICY, () => makeCopy(visit, answer, id)).catch((error) => logError(visit.log, error)),
    );
  const { outcome = "pending", gzip = answer.gzip, etag = answer.etag } = copy ?? {};
  const timing = `${answer.headers["server-timing"]}, paint;desc="${outcome.replace(/[^ !#-[\]-~]/g, "").slice(0, 200)}"`;
  return { ...answer, gzip, etag, headers: { ...answer.headers, "server-timing": timing } };
}

/** The step for a browser's report that scripts have moved an optimized page. For a day, that page then loads as on WordPress. */
export async function shifted(visit: Visit): Promise<Answer> {
  const { request, context, services, path } = visit;
  if (request.method !== "POST") return textAnswer(405, "Use POST.", { allow: "POST" });
  const key = keyOf(visit, path.slice(SHIFTED_PATH.length + 1));
  const copy = !context.visitor.isCrossSite && (await services.cache.lastCopy<Copy>(key, POLICY));
  if (copy && copy.value.outcome === "optimized") {
    await services.counters.add(`shifted ${context.site.key} ${copy.value.path}`, SHIFT_MEMORY);
    services.cache.delete(key);
  }
  return { status: 204, headers: {}, body: "" };
}
