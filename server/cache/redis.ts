import { createClient } from "@redis/client";
import type { Logger } from "../runtime/log.ts";
import type { SharedStore } from "./shared.ts";

/** The number is the version of what is stored. Servers of different versions do not read each other's entries. */
const PREFIX = "frontis:1:";
const EPOCH = `${PREFIX}epoch`;
const PATIENCE = 500;
const PAUSE = 2000;

const encode = (value: unknown): string =>
  JSON.stringify(value, function (this: Record<string, unknown>, key, item) {
    return Buffer.isBuffer(this[key]) ? { $bytes: this[key].toString("base64") } : item;
  });

const decode = (text: string): unknown =>
  text.includes('"$bytes"')
    ? JSON.parse(text, (_, item) =>
        typeof item?.$bytes === "string" ? Buffer.from(item.$bytes, "base64") : item,
      )
    : JSON.parse(text);

export function redisStore(url: string, log: Logger): SharedStore {
  const client = createClient({
    url,
    disableOfflineQueue: true,
    socket: { reconnectStrategy: (tries) => Math.min(100 * tries, 1000) },
  });
  const subscriber = client.duplicate();
  let announce: (epoch: string) => void = () => undefined;
  /** A purge that Redis has not heard of yet. */
  let unsent: string | undefined;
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

  /** Catches up with purges that were missed, in both directions. */
  async function syncEpoch(): Promise<void> {
    const sending = unsent;
    if (sending) {
      await client.multi().set(EPOCH, sending).publish(EPOCH, sending).exec();
      if (unsent === sending) unsent = undefined;
      return;
    }
    const epoch = await client.get(EPOCH);
    if (epoch && !unsent) announce(epoch);
  }

  const firstContact = new Promise<void>((resolve) => {
    client.on("error", (error) => (report(error), resolve()));
    client.on("ready", () => {
      if (isReported) log.info("Redis is back.");
      isReported = false;
      syncEpoch().catch(report).finally(resolve);
    });
  });
  subscriber.on("error", report);
  client.connect().catch(() => undefined);
  subscriber
    .connect()
    .then(() => subscriber.subscribe(EPOCH, (epoch) => announce(epoch)))
    .catch(() => undefined);
  const sync = setInterval(() => void attempt(syncEpoch), PAUSE).unref();

  return {
    get: (key) =>
      attempt(() => client.get(PREFIX + key).then((text) => (text === null ? undefined : decode(text)))),
    set: async (key, value, milliseconds) =>
      void (await attempt(() =>
        client.set(PREFIX + key, encode(value), { expiration: { type: "PX", value: milliseconds } }),
      )),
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
    async publishEpoch(epoch) {
      unsent = epoch;
      await attempt(syncEpoch);
    },
    onEpoch: (listener) => void (announce = listener),
    close() {
      clearInterval(sync);
      for (const one of [client, subscriber]) if (one.isOpen) one.destroy();
    },
  };
}
