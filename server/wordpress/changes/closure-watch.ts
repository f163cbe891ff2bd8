import type { Background } from "../../runtime/background.ts";
import { logError } from "../../runtime/log.ts";
import type { Discovery } from "../discovery/discovery.ts";
import type { Source } from "../rest/source.ts";

/** How old the last check may be, in milliseconds, before a visitor starts the next. */
const INTERVAL = 30_000;
/** After this long, no copy is served before a check. */
const OVERDUE = 60_000;

/** Notices that a site has been closed to visitors or opened, of which neither a poll nor a purge need tell. */
export class ClosureWatch {
  #checkedAt = 0;
  #running?: Promise<void>;

  constructor(
    private readonly source: Source,
    private readonly discovery: Discovery,
    private readonly background: Background,
  ) {}

  async #check(isForced: boolean): Promise<void> {
    const [began, known] = [Date.now(), await this.discovery.lastKnown()];
    // A discovery has the same check in it.
    if (!isForced && (!known || began - known.at < INTERVAL))
      return void (this.#checkedAt = known?.at ?? began);
    if (known)
      await this.discovery.checkClosure(known.profile).catch((error) => logError(this.source.log, error));
    this.#checkedAt = began;
  }

  /** For a sign that the site may have closed just now. */
  checkSoon(): void {
    this.background.run(this.#check(true));
  }

  /** Notes a visitor. Gives what to wait for, if the cache may not be used just yet. */
  visit(): Promise<unknown> | undefined {
    const age = Date.now() - this.#checkedAt;
    if (age < INTERVAL) return undefined;
    this.background.run((this.#running ??= this.#check(false).finally(() => (this.#running = undefined))));
    return age < OVERDUE ? undefined : this.source.api.transport.outlasts(this.#running);
  }
}
