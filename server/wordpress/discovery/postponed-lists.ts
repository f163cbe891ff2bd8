/** The comparison of a site's archives with the REST API, where the first visitors are not to wait for it. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Transport } from "../transport/transport.ts";
import type { Profile } from "./profile.ts";

/** Says whether one archive is altered. Undefined if it could not be read. */
export type ListCheck = () => Promise<boolean | undefined>;

export interface ListChecks {
  /** A term's archive that fills a page would show another order or size, so it `settles` the matter for its taxonomy. */
  archives: Array<{ check: ListCheck; settles?: string }>;
  search: ListCheck;
}

/** The list that a visitor asks for. */
export interface WantedList {
  isSearch: boolean;
  taxonomy?: string;
}

export interface ListsVerdict {
  isAltered: boolean;
  isDoubtful: boolean;
}

/** The same profile, if the verdict adds nothing to it. */
export function withVerdict(profile: Profile, { isAltered, isDoubtful }: ListsVerdict): Profile {
  if (!isAltered && !isDoubtful) return profile;
  const doubts = [...new Set([...profile.doubts, ...(isDoubtful ? ["pages"] : [])])].sort();
  return { ...profile, doubts, pages: { ...profile.pages, hasOwnLists: isAltered } };
}

/** The checks go by discovery's samples, so they cannot wait long for a lull. */
const LONGEST_WAIT = 10_000;
const REST = 200;

export class PostponedLists {
  readonly #answers = new Map<ListCheck, Promise<boolean | undefined>>();
  #verdict?: Promise<boolean>;

  constructor(
    private readonly checks: ListChecks,
    private readonly onVerdict: (verdict: ListsVerdict) => Promise<void>,
  ) {}

  get #all(): ListCheck[] {
    return [...this.checks.archives.map(({ check }) => check), this.checks.search];
  }

  readonly #answer = (check: ListCheck): Promise<boolean | undefined> =>
    this.#answers.get(check) ?? this.#answers.set(check, check()).get(check)!;

  #conclude(): Promise<boolean> {
    return (this.#verdict ??= Promise.all(this.#all.map(this.#answer)).then(async (answers) => {
      const isAltered = answers.includes(true);
      await this.onVerdict({ isAltered, isDoubtful: answers.includes(undefined) });
      return isAltered;
    }));
  }

  /** Runs the checks one at a time, once WordPress has nothing else to do, and gives it a rest after each. */
  async runInLull(transport: Transport, closed: AbortSignal): Promise<void> {
    await transport.whenIdle(LONGEST_WAIT);
    for (const [index, check] of this.#all.entries()) {
      if (index) await sleep(REST, undefined, { ref: false });
      if (closed.aborted) return;
      if ((await this.#answer(check)) !== false) break;
    }
    if (!closed.aborted) await this.#conclude();
  }

  /** For a visitor who needs to know: runs at once the checks that bear on the visit. */
  async isAltered({ isSearch, taxonomy }: WantedList): Promise<boolean> {
    if (isSearch) return this.#conclude();
    const { archives } = this.checks;
    const own = archives.filter(({ settles }) => taxonomy && settles === taxonomy);
    const answers = await Promise.all((own.length ? own : archives).map(({ check }) => this.#answer(check)));
    return answers.some((answer) => answer !== false) && this.#conclude();
  }
}
