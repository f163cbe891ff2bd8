import type { Ignored } from "../gateway/ignored.ts";
import type { Sharing } from "../gateway/sharing.ts";
import type { LRUCache } from "lru-cache";
import type { Cache } from "../../cache/cache.ts";
import type { Config } from "../../runtime/config.ts";
import type { Logger } from "../../runtime/log.ts";
import type { Hints, Language, Profile, Reference } from "../site/profile.ts";
import type { Api } from "./api.ts";

/** What it takes to read one WordPress site. */
export interface Source {
  /** Sets this site's cache entries apart from any other's. */
  readonly id: string;
  readonly api: Api;
  readonly hints: Hints;
  readonly ignored: Ignored;
  readonly sharing: Sharing;
  /** Where our own site is, if that is configured. */
  readonly ownUrl?: string;
  readonly credentials?: string;
  /** Those of someone who may edit, for previews and for recording a commenter's address. */
  readonly editorCredentials?: string;
  readonly config: Config;
  readonly cache: Cache;
  readonly log: Logger;
  /** The entities behind links that were seen in replies. It is only a shortcut: each use is checked. */
  readonly learned: LRUCache<string, Reference>;
  /** Takes out of a reply that was read with a WordPress account whatever an anonymous visitor is not shown. */
  vet(profile: Profile, body: unknown): Promise<unknown>;
  /** The language that the page at an address declares. */
  languageOfPage(profile: Profile, url: string): Promise<Language | undefined>;
  /** Reports a sign that the site's set-up has changed. Discovery is repeated in the background. */
  rediscover(): void;
}
