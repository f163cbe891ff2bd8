/** Answers from memory before Express is involved, which costs several times what this does. */
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Entry, Policy } from "../cache/entry.ts";
import { answerPolicy } from "../cache/lifetimes.ts";
import type { SiteApi } from "../graphql/site-api.ts";
import type { Services } from "../runtime/services.ts";
import type { Watcher } from "../wordpress/freshness/watcher.ts";
import { encoded, encodingFor, send, type Encoding, type Packed } from "./answer.ts";
import { ageOf, sharedHeaders } from "./cached.ts";
import { RepeatedReply } from "./repeated-reply.ts";

interface Ready {
  age: number;
  reply: RepeatedReply;
}

/** A cached page says which site it is of, so that its watcher hears of the visit. */
const SITE_TAG = "site-";

export class FreshPages {
  readonly #ready = new WeakMap<Entry<Packed>, { watcher?: Watcher } & Partial<Record<Encoding, Ready>>>();
  readonly #watchers = new Map<string, Watcher | undefined>();
  readonly #policy: Policy;

  constructor(private readonly services: Services) {
    this.#policy = answerPolicy(services.config);
  }

  /** Gives the tag for the pages of a site. */
  tagFor({ wordpress, upkeep }: SiteApi): string {
    const tag = SITE_TAG + (wordpress?.id.slice(0, 6) ?? "none");
    this.#watchers.set(tag, upkeep.watcher);
    return tag;
  }

  /** Says whether it could answer. */
  serve(request: IncomingMessage, response: ServerResponse, key: string): boolean {
    const { cache, config } = this.services;
    const entry = cache.peek<Packed>(key, this.#policy);
    if (!entry || entry.value.headers.location) return false;
    let ready = this.#ready.get(entry);
    if (!ready) {
      const tag = entry.tags.find((one) => this.#watchers.has(one));
      if (!tag) return false;
      this.#ready.set(entry, (ready = { watcher: this.#watchers.get(tag) }));
    }
    if (ready.watcher?.visit()) return false;

    const age = ageOf(entry, ready.watcher);
    if (request.headers["if-none-match"])
      return (send(request, response, entry.value, sharedHeaders(config, entry, age)), true);
    const encoding = encodingFor(request);
    if (ready[encoding]?.age !== age) {
      const { headers, bytes } = encoded(entry.value, encoding, sharedHeaders(config, entry, age));
      ready[encoding] = { age, reply: new RepeatedReply(entry.value.status, headers, bytes) };
    }
    ready[encoding]!.reply.send(response);
    return true;
  }
}
