/** The log of changes that servers share through Redis. */
import { randomUUID } from "node:crypto";
import type { RedisClientType } from "@redis/client";
import { SETTINGS } from "./change-log.ts";
import type { SharedStore } from "./shared.ts";

/** The number is the version of what is stored. */
export const PREFIX = "frontis:3:";
/** The log's key, and the channel that tells of each addition to it. */
export const CHANGES = `${PREFIX}changes`;
const GENERATION = `${PREFIX}generation`;
const LONGEST_LOG = 2000;
const START = "0-0";

type Client = Pick<RedisClientType, "get" | "set" | "info" | "multi" | "xRange">;

export class RedisChanges {
  /**
   * Names one unbroken history of Redis. A restart or a failover may bring back an older snapshot, with entries
   * whose withdrawal it never heard of, so each of those starts a new life. Undefined while the log is not followed.
   */
  life?: string;
  listener: Parameters<SharedStore["follow"]>[0] = () => undefined;
  readonly unsent = new Set<string>();
  #lastLife?: string;
  #runId?: string;
  #position?: string;
  #wasAway = false;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly client: Client) {}

  lose(): void {
    this.life = this.#runId = undefined;
    this.#wasAway = true;
  }

  /** Sends what Redis has not heard of, and reads what this server has not. */
  sync(): Promise<void> {
    const turn = this.#turn.then(() => this.#sync());
    this.#turn = turn.catch(() => undefined);
    return turn;
  }

  async #send(): Promise<void> {
    const tags = [...this.unsent];
    this.unsent.clear();
    try {
      await this.client
        .multi()
        .xAdd(
          CHANGES,
          "*",
          { tags: tags.join(" ") },
          { TRIM: { strategy: "MAXLEN", threshold: LONGEST_LOG } },
        )
        .publish(CHANGES, "")
        .exec();
    } catch (error) {
      for (const tag of tags) this.unsent.add(tag);
      throw error;
    }
  }

  async #sync(): Promise<void> {
    const { client } = this;
    if (this.#runId === undefined) {
      this.#runId = /run_id:(\w{12})/.exec(String(await client.info("server").catch(() => "")))?.[1] ?? "";
      // Some hosts forbid INFO. Then any lost connection may have been a restart.
      if (!this.#runId && this.#wasAway) await client.set(GENERATION, randomUUID().slice(0, 8));
    }
    if (this.unsent.size) await this.#send();

    const life = `${this.#runId}-${(await client.get(GENERATION)) ?? 0}`;
    if (life !== this.#lastLife) {
      if (this.#lastLife !== undefined || this.#wasAway) this.listener([SETTINGS]);
      [this.#lastLife, this.#position] = [life, undefined];
    }
    const known = this.#position;
    const changes = (await client.xRange(CHANGES, known ?? START, "+")) ?? [];
    const isUnbroken =
      known === START ? changes.length < LONGEST_LOG : !known || changes.shift()?.id === known;
    if (!isUnbroken) {
      this.life = undefined;
      await client.set(GENERATION, randomUUID().slice(0, 8));
      return this.#sync();
    }
    if (!known && changes.length < LONGEST_LOG) this.listener([], (this.#position = START));
    for (const { id, message } of changes)
      this.listener(String(message.tags).split(" "), (this.#position = id));
    this.life = life;
  }
}
