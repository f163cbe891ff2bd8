import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Request, Response } from "express";
import { splitOptions } from "../../client/links/options.ts";
import type { PostedForm } from "../../client/types/package.ts";
import type { Context } from "../graphql/context.ts";
import type { Project } from "../project/built-project.ts";
import type { ServedSite } from "../project/served-sites.ts";
import { renderPage } from "../render/page.ts";
import { PublicError } from "../runtime/errors.ts";
import type { Services } from "../runtime/services.ts";
import { redirectAnswer, send, textAnswer } from "./answer.ts";
import type { BodyReader } from "./body.ts";
import { cachedAnswer, respectMiddleware } from "./cached.ts";
import type { Facts } from "./facts.ts";
import { FreshPages } from "./fresh-pages.ts";

const TRACKING =
  /^(utm_\w+|fbclid|gclid|gbraid|wbraid|dclid|gad_\w+|msclkid|twclid|ttclid|yclid|igshid|srsltid|mc_[ce]id|_ga|_gl|_hsenc|_hsmi|mkt_tok)(=|$)/;

const PREVIEW_HEADERS = { "x-robots-tag": "noindex, nofollow", "referrer-policy": "no-referrer" };

/** Parameters that only analytics read stay in the visitor's address bar, and out of the page and its cache key. */
function splitTracking(url: string): { url: string; tracking: string } {
  const at = url.indexOf("?");
  if (at < 0) return { url, tracking: "" };
  const pairs = url.slice(at + 1).split("&");
  const kept = pairs.filter((pair) => pair && !TRACKING.test(pair)).join("&");
  return {
    url: url.slice(0, at) + (kept && `?${kept}`),
    tracking: pairs.filter((pair) => TRACKING.test(pair)).join("&"),
  };
}

export class Pages {
  readonly #prefix: string;
  readonly #fresh: FreshPages;

  constructor(
    private readonly project: Project,
    services: Services,
    private readonly facts: Facts,
    private readonly bodies: BodyReader,
  ) {
    this.#fresh = new FreshPages(services);
    // Servers on one Redis may run one build for different sites.
    const { sourceUrl, siteUrl } = services.config;
    this.#prefix = `page ${project.assets.buildId} ${hash("sha1", `${sourceUrl} ${siteUrl}`).slice(0, 12)}`;
  }

  #key(request: IncomingMessage, url: string): string {
    return `${this.#prefix} ${url} ${this.facts.origin(request)}`;
  }

  /** Answers from memory if it can, and says whether it did. */
  serveFresh(request: IncomingMessage, response: ServerResponse): boolean {
    return (
      request.method === "GET" &&
      this.#fresh.serve(request, response, this.#key(request, splitTracking(request.url!).url))
    );
  }

  async #readForm(request: Request, context: Context): Promise<PostedForm> {
    if (context.request.isCrossSite)
      throw new PublicError("A page of another site cannot send this form.", 403, "CROSS_SITE");
    const fields = await this.bodies.form(request);
    const name = new Map(fields).get("frontis-form");
    if (typeof name !== "string")
      throw new PublicError("This page takes only its own forms.", 400, "BAD_REQUEST");
    return { name, fields };
  }

  async handle(request: Request, response: Response, served: ServedSite, context: Context): Promise<void> {
    if (!["GET", "HEAD", "POST"].includes(request.method))
      return send(request, response, textAnswer(405, "Use GET or POST.", { allow: "GET, HEAD, POST" }));
    // A backslash too: a browser reads `/\host` as the address of another site.
    const single = request.originalUrl.replace(/^[^?]*/, (path) =>
      path.replaceAll("\\", "%5c").replace(/\/{2,}/g, "/"),
    );
    if (single !== request.originalUrl) return send(request, response, redirectAnswer(301, single));
    const { url, tracking } = splitTracking(request.originalUrl);
    const split = splitOptions(url);
    const { sourceAuth, ...options } = split.options;
    const { link } = split;
    const form = request.method === "POST" ? await this.#readForm(request, context) : undefined;
    if (sourceAuth) Object.assign(context.request, { authorization: sourceAuth, previewLink: link });
    const { state } = response.locals;
    context.usage.isPrivate = Boolean(sourceAuth || form || state);
    // Plain permalinks have one or two short parameters. Anything else, visitors can vary without end.
    context.usage.isMinor =
      !/^[^?]*(\?(p|page_id|cat|tag|author|m|paged)=[\w-]+(&paged=\d+)?)?$/.test(link) ||
      Object.keys(options).some((name) => name !== "embedded");

    context.usage.add({ tags: [this.#fresh.tagFor(served.site)] });
    const result = await cachedAnswer(context, this.#key(request, url), () => {
      if (served.runsOwnCode) context.usePackageData();
      served.site.upkeep.readAhead?.visit();
      return renderPage({ project: this.project, served, context, request, link, options, form, state });
    });
    let { answer } = result;
    const { location } = answer.headers;
    if (tracking && typeof location === "string")
      answer = {
        ...answer,
        headers: {
          ...answer.headers,
          location: location.replace(/(?=#|$)/, () => `${/^[^#]*\?/.test(location) ? "&" : "?"}${tracking}`),
        },
      };
    send(request, response, answer, {
      ...respectMiddleware(request, response, result),
      ...(sourceAuth && PREVIEW_HEADERS),
    });
  }
}
