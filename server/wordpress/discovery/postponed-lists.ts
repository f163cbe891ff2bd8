/** The comparison of a site's archives with the REST API, where the first visitors are not to wait for it. */
import type { Transport } from "../transport/transport.ts";
import type { Profile } from "./profile.ts";

/** Says whether one archive is altered. Undefined if it could not be read. */
export type ListCheck = () => Promise<boolean | undefined>;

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
  readonly #answers: Array<Promise<boolean | undefined>> = [];
  #verdict?: Promise<boolean>;

  constructor(
    private readonly checks: ListCheck[],
    private readonly onVerdict: (verdict: ListsVerdict) => Promise<void>,
  ) {}

  /** Runs the checks one at a time, once WordPress has nothing else to do. */
  async runInLull(transport: Transport, closed: AbortSignal): Promise<void> {
    await transport.whenIdle(LONGEST_WAIT);
    while (this.checks.length && !closed.aborted) {
      this.#answers.push(this.checks.shift()!());
      await this.#answers.at(-1);
    }
    if (!closed.aborted) await this.isAltered();
  }

  /** For a visitor who needs to know: runs all that are left at once. */
  isAltered(): Promise<boolean> {
    this.#answers.push(...this.checks.splice(0).map((check) => check()));
    return (this.#verdict ??= Promise.all(this.#answers).then(async (answers) => {
      const isAltered = answers.includes(true);
      await this.onVerdict({ isAltered, isDoubtful: answers.includes(undefined) });
      return isAltered;
    }));
  }
}
