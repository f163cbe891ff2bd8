/** Records which properties a piece of code read, and tells it when one of them changes. */

type Listener = () => void;

interface Cell {
  version: number;
  listeners: Set<Listener>;
}

/** The cells that were read, each with the version that was seen. */
export type Reads = Map<Cell, number>;

const cells = new WeakMap<object, Map<PropertyKey, Cell>>();
// These three are only ever in use within one synchronous run, so concurrent requests cannot meet in them.
let current: Reads | undefined;
let batchDepth = 0;
const waiting = new Set<Listener>();

export function noteRead(target: object, key: PropertyKey): void {
  if (!current) return;
  let byKey = cells.get(target);
  if (!byKey) cells.set(target, (byKey = new Map()));
  let cell = byKey.get(key);
  if (!cell) byKey.set(key, (cell = { version: 0, listeners: new Set() }));
  if (!current.has(cell)) current.set(cell, cell.version);
}

export function noteChange(target: object, ...keys: PropertyKey[]): void {
  const byKey = cells.get(target);
  if (!byKey) return;
  batch(() => {
    for (const key of keys) {
      const cell = byKey.get(key);
      if (!cell) continue;
      cell.version++;
      for (const listener of cell.listeners) waiting.add(listener);
    }
  });
}

/** Runs `change` and tells each reader once, at the end. */
export function batch<Result>(change: () => Result): Result {
  batchDepth++;
  try {
    return change();
  } finally {
    if (--batchDepth === 0)
      for (const listener of waiting) {
        waiting.delete(listener);
        listener();
      }
  }
}

/** Sends all reads from now on to `reads`, and returns where they went before. */
export function recordInto(reads: Reads | undefined): Reads | undefined {
  const previous = current;
  current = reads;
  return previous;
}

export function record<Result>(reads: Reads | undefined, run: () => Result): Result {
  const previous = recordInto(reads);
  try {
    return run();
  } finally {
    recordInto(previous);
  }
}

/** Calls `listener` when anything in `reads` changes, and at once if that has already happened. */
export function subscribe(reads: Reads, listener: Listener): () => void {
  const read = [...reads];
  for (const [cell] of read) cell.listeners.add(listener);
  if (read.some(([cell, version]) => cell.version !== version)) listener();
  return () => {
    for (const [cell] of read) cell.listeners.delete(listener);
    waiting.delete(listener);
  };
}

export interface Reaction {
  stop(): void;
}

/** Runs `effect` now, and again whenever state that it read changes. */
export function observe(effect: () => void): Reaction {
  let unsubscribe: (() => void) | undefined;
  let stopped = false;
  const run = (): void => {
    unsubscribe?.();
    const reads: Reads = new Map();
    try {
      record(reads, effect);
    } finally {
      // An effect's own writes do not run it again.
      for (const cell of reads.keys()) reads.set(cell, cell.version);
      if (!stopped) unsubscribe = subscribe(reads, run);
    }
  };
  run();
  return {
    stop() {
      stopped = true;
      unsubscribe?.();
    },
  };
}

export const unobserve = (reaction: Reaction): void => reaction.stop();
