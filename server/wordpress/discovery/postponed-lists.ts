/** The comparison of a site's archives with the REST API, where the first visitors are not to wait for it. */
import type { Transport } from "../transport/transport.ts";
import type { Profile } from "./profile.ts";

/** Says whether one archive is altered. Undefined if it could not be read. */
export type ListCheck = () => Promise<boolean | undefined>;

export interface ListChecks {
  archives: ListCheck[];
  search: ListCheck;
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

export class PostponedLists {
  readonly #answers = new Map<ListCheck, Promise<boolean | undefined>>();
  #verdict?: Promise<boolean>;

  constructor(
    private readonly checks: ListChecks,
    private readonly onVerdict: (verdict: ListsVerdict) => Promise<void>,
  ) {}

  get #all(): ListCheck[] {
    return [...this.checks.archives, this.checks.search];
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

  /** Runs the checks one at a time, once WordPress has nothing else to do. */
  async runInLull(transport: Transport, closed: AbortSignal): Promise<void> {
    await transport.whenIdle(LONGEST_WAIT);
    for (const check of this.#all) if (!closed.aborted) await this.#answer(check);
    if (!closed.aborted) await this.#conclude();
  }

  /** For a visitor who needs to know: runs at once the checks that bear on the visit. */
  async isAltered(isSearch: boolean): Promise<boolean> {
    if (isSearch) return this.#conclude();
    const answers = await Promise.all(this.checks.archives.map(this.#answer));
    return answers.some((answer) => answer !== false) && this.#conclude();
  }
}
