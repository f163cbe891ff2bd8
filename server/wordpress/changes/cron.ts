import type { Background } from "../../runtime/background.ts";
import type { Discovery } from "../discovery/discovery.ts";
import { publicHeaders } from "../rest/api.ts";
import type { Source } from "../rest/source.ts";

const LONGEST_SILENCE = 20_000;

/**
 * WordPress publishes a scheduled post only when a request reaches it. Polls are such requests. With a cache time there
 * are none, so visits that our cache answers wake WP-Cron this way.
 */
export class CronWaker {
  #wokenAt = 0;

  constructor(
    private readonly source: Source,
    private readonly discovery: Discovery,
    private readonly background: Background,
  ) {}

  async #wake(): Promise<void> {
    const { core, api } = await this.discovery.profile();
    if (api.style === "wpcom") return;
    const headers = publicHeaders(api, this.source.credentials);
    await this.source.api.transport.send(
      { url: `${core}/wp-cron.php`, headers, lane: "write" },
      { option: "sourceWriteTimeout" },
    );
  }

  visit(): void {
    if (Date.now() - Math.max(this.#wokenAt, this.source.api.transport.askedAt) < LONGEST_SILENCE) return;
    this.#wokenAt = Date.now();
    this.background.run(this.#wake());
  }
}
