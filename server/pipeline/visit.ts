/** What the steps of the pipeline are given. */
import type { LinkParts } from "../../client/links/parse.ts";
import type { Tree } from "../../client/store/plain.ts";
import type { Services } from "../cache/services.ts";
import type { Context } from "../context/context.ts";
import type { Middleware } from "../context/extension.ts";
import type { Project } from "../project/built-project.ts";
import type { ServedSite } from "../project/served-sites.ts";
import type { Answer } from "../runtime/answer.ts";
import type { Logger } from "../runtime/log.ts";
import type { RequestKind } from "./classify.ts";
import type { Packed } from "./compression.ts";
import type { NodeHost } from "./host.ts";
import type { LoadShare } from "./limits.ts";
import type { Trust } from "./proxies.ts";

/** A request, before its site is known. */
export interface Incoming {
  services: Services;
  request: Request;
  host: NodeHost<Middleware>;
  url: URL;
  id: string;
  readonly log: Logger;
  trust: Trust;
  loadShare: LoadShare;
  /** `Set-Cookie` headers for the response, whatever it turns out to be. */
  cookies: string[];
  /** Whether the cache had the answer. Absent for what it never has. */
  cacheOutcome?: "hit" | "miss" | "private";
}

/** A request whose site and visitor are known. */
export interface ApiVisit extends Incoming {
  context: Context;
}

export interface Visit extends ApiVisit {
  project: Project;
  served: ServedSite;
  /** The origin that the request names. Anyone can choose it, so it is part of a page's key. */
  origin: string;
  /** The link without its `frontity_*` options. */
  link: string;
  parts: LinkParts;
  /** The path below the site's base. */
  path: string;
  kind: RequestKind;
  /** State that middleware has set for this request. */
  state?: Tree;
}

/** Whether the visitor has not hung up. */
export const isWaiting = ({ host, request }: Incoming): boolean =>
  host.isConnected?.() ?? !request.signal.aborted;

export type StepResult = Answer | Packed | Response;

/** A step answers, or gives undefined to leave the request to the next one. */
export type Step<Given> = (given: Given) => StepResult | undefined | Promise<StepResult | undefined>;
