import { createClient } from "@redis/client";
import type { Logger } from "../runtime/log.ts";
import { ALL, SETTINGS, withdrawalOf } from "./change-log.ts";
import { CHANGES, PREFIX, RedisChanges } from "./redis-changes.ts";
import { decodeValue, encodeValue, type SharedStore, type SharedValues } from "./shared.ts";

const PATIENCE = 500;
const PAUSE = 2000;
const MOST_UNSENT = 5000;

export function redisStore(url: string, log: Logger): SharedStore {
  const client = createClient({
    url,
    disableOfflineQueue: true,
    socket: { reconnectStrategy: (tries) => Math.min(100 * tries, 1000) },
  });
  const subscriber = client.duplicate();
  const changes = new RedisChanges(client);
  let isReported = false;
  let pausedUntil = 0;

  function report(error: unknown): void {
    if (!isReported)
      log.warn({ cause: String(error) }, "Redis is away. This server keeps serving from its own memory.");
    isReported = true;
  }

  async function attempt<Result>(command: () => Promise<Result>): Promise<Result | undefined> {
    if (Date.now() < pausedUntil) return undefined;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        // A Redis that hangs must not slow down every request.
        pausedUntil = Date.now() + PAUSE;
        reject(new Error(`No answer in ${PATIENCE} ms`));
      }, PATIENCE);
    });
    try {
      return await Promise.race([firstContact.then(() => (client.isReady ? command() : undefined)), late]);
    } catch (error) {
      report(error);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  const catchUp = async (): Promise<void> => void (await attempt(() => changes.sync()));

  const firstContact = new Promise<void>((resolve) => {
    client.on("error", (error) => (changes.lose(), report(error), resolve()));
    client.on("ready", () => {
      if (isReported) log.info("Redis is back.");
      isReported = false;
      changes.sync().catch(report).finally(resolve);
    });
  });
  subscriber.on("error", report);
  client.connect().catch(() => undefined);
  subscriber
    .connect()
    .then(() => subscriber.subscribe(CHANGES, catchUp))
    .catch(() => undefined);
  const sync = setInterval(catchUp, PAUSE).unref();

  const valuesUnder = (prefix: () => string | undefined): SharedValues => ({
    get: (key) =>
      attempt(async () => {
        const text = prefix() ? await client.get(prefix() + key) : null;
        return text === null ? undefined : decodeValue(text);
      }),
    set: async (key, value, milliseconds) =>
      void (await attempt(
        async () =>
          prefix() &&
          client.set(prefix() + key, encodeValue(value), { expiration: { type: "PX", value: milliseconds } }),
      )),
    delete: async (key) => void (await attempt(async () => prefix() && client.del(prefix() + key))),
  });

  return {
    ...valuesUnder(() => PREFIX),
    entries: valuesUnder(() =>
      changes.life && !changes.unsent.size ? `${PREFIX}${changes.life}:` : undefined,
    ),
    lock: async (key, milliseconds) =>
      (await attempt(() =>
        client.set(`${PREFIX}lock:${key}`, "1", {
          condition: "NX",
          expiration: { type: "PX", value: milliseconds },
        }),
      )) !== null,
    unlock: async (key) => void (await attempt(() => client.del(`${PREFIX}lock:${key}`))),
    count: (key, milliseconds) =>
      attempt(async () => {
        const created = client
          .multi()
          .set(PREFIX + key, "0", { condition: "NX", expiration: { type: "PX", value: milliseconds } });
        return Number((await created.incr(PREFIX + key).exec())[1]);
      }),
    publish(tags) {
      for (const tag of changes.unsent.size > MOST_UNSENT ? [SETTINGS, withdrawalOf(ALL)] : tags)
        changes.unsent.add(tag);
      return catchUp();
    },
    follow: (listener) => void (changes.listener = listener),
    catchUp,
    close() {
      clearInterval(sync);
      for (const one of [client, subscriber]) if (one.isOpen) one.destroy();
    },
  };
}
