/** Values that several servers have in common. While the store is away, it answers as if it were empty. */
export interface SharedValues {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown, milliseconds: number): Promise<void>;
  delete(key: string): Promise<void>;
}

/** What several servers have in common. No method fails. */
export interface SharedStore extends SharedValues {
  /** The cache's entries. Those from before the store lost any of its changes are out of reach. */
  entries: SharedValues;
  /** False only if another server holds the lock. */
  lock(key: string, milliseconds: number): Promise<boolean>;
  unlock(key: string): Promise<void>;
  /** Adds one to a counter that lasts for `milliseconds`. */
  count(key: string, milliseconds: number): Promise<number | undefined>;
  /** Tells every server, now or when the store is back, to drop these tags. */
  publish(tags: string[]): Promise<void>;
  /** `listener` hears of every change in order, with its position in the store's log. */
  follow(listener: (tags: string[], position?: string) => void): void;
  /** Settles once the listener has heard of all changes so far. */
  catchUp(): Promise<void>;
  close(): void;
}

/** Stands in for a store whose code is still being loaded. Calls reach it in their order. */
export function onceLoaded(loading: Promise<SharedStore>): SharedStore {
  const values = (pick: (store: SharedStore) => SharedValues): SharedValues => ({
    get: async (key) => pick(await loading).get(key),
    set: async (...args) => pick(await loading).set(...args),
    delete: async (key) => pick(await loading).delete(key),
  });
  return {
    ...values((store) => store),
    entries: values((store) => store.entries),
    lock: async (...args) => (await loading).lock(...args),
    unlock: async (key) => (await loading).unlock(key),
    count: async (...args) => (await loading).count(...args),
    publish: async (tags) => (await loading).publish(tags),
    catchUp: async () => (await loading).catchUp(),
    follow: (listener) => void loading.then((store) => store.follow(listener)),
    close: () => void loading.then((store) => store.close()),
  };
}

/** JSON, with room for bytes. */
export const encodeValue = (value: unknown): string =>
  JSON.stringify(value, function (this: Record<string, unknown>, key, item) {
    return Buffer.isBuffer(this[key]) ? { $bytes: this[key].toString("base64") } : item;
  });

export const decodeValue = (text: string): unknown =>
  text.includes('"$bytes"')
    ? JSON.parse(text, (_, item) =>
        typeof item?.$bytes === "string" ? Buffer.from(item.$bytes, "base64") : item,
      )
    : JSON.parse(text);
