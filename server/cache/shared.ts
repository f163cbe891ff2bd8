/** What several servers have in common. No method fails: while the store is away, each answers as if it were empty. */
export interface SharedStore {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown, milliseconds: number): Promise<void>;
  /** False only if another server holds the lock. */
  lock(key: string, milliseconds: number): Promise<boolean>;
  unlock(key: string): Promise<void>;
  /** Adds one to a counter that lasts for `milliseconds`. */
  count(key: string, milliseconds: number): Promise<number | undefined>;
  publishEpoch(epoch: string): Promise<void>;
  onEpoch(listener: (epoch: string) => void): void;
  close(): void;
}
