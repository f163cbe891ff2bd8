/** A firewall's refusal looks like a route that the site has closed. Only time tells them apart. */
import { WordPressError } from "../../runtime/errors.ts";
import type { Profile } from "../site/profile.ts";

/** A refusal of what was open before is believed once it has lasted this long. */
const SETTLING_TIME = 120_000;
/** With nothing known before, a refusal is believed at once, and checked again at these times. */
const FIRST_CHECKS = [6000, 30_000];
const NEXT_CHECK = 10_000;
/** Without these, links that have content would be 404s. */
const CONTENT = /^\/wp\/v2\/(taxonomies|posts|pages|categories|tags)$/;

export class Refusals {
  #since?: number;

  /** Whether to keep to what was known, in the face of a new refusal. */
  isTooEarly(): boolean {
    return Date.now() - (this.#since ??= Date.now()) < SETTLING_TIME;
  }

  /** The profile to go on with, and when to discover again. Throws if there is none that can be trusted. */
  weigh(found: Profile, known?: Profile): { value: Profile; freshUntil?: number } {
    if (known && found.blocked.some((one) => !known.blocked.includes(one)))
      return this.isTooEarly() ? this.keep(known) : ((this.#since = undefined), { value: found });
    if (!found.blocked.length || (known && this.#since === undefined))
      return ((this.#since = undefined), { value: found });

    const since = (this.#since ??= Date.now());
    const next = FIRST_CHECKS.find((time) => Date.now() < since + time);
    const content = next && found.blocked.find((one) => CONTENT.test(one));
    if (content)
      throw new WordPressError(
        `answered ${content} with a firewall page`,
        found.api.url,
        "Let this server's address reach the REST API.",
        "refused",
      );
    if (!next) this.#since = undefined;
    return { value: found, freshUntil: next && since + next };
  }

  keep(known: Profile): { value: Profile; freshUntil: number } {
    return { value: known, freshUntil: Date.now() + NEXT_CHECK };
  }
}
