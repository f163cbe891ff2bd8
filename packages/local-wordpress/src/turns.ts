/**
 * WebAssembly PHP has one thread, so requests gain nothing from running side by side, and each further instance takes
 * over a second to load WordPress. So they take turns. One that waits, as for a request to its own site, gives up its turn.
 */
import { performance } from "node:perf_hooks";
import { setImmediate } from "node:timers/promises";

/** How many milliseconds of a turn the thread may spend with nothing to do. */
const LONGEST_IDLE = 100;
const TICK = 20;

function endedOrWaiting(work: Promise<unknown>): Promise<void> {
  const start = performance.eventLoopUtilization();
  return new Promise((resolve) => {
    const end = (): void => {
      clearInterval(timer);
      resolve();
    };
    const timer = setInterval(() => {
      if (performance.eventLoopUtilization(start).idle > LONGEST_IDLE) end();
    }, TICK);
    work.then(end, end);
  });
}

let lastTurn = Promise.resolve();

export function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
  const work = lastTurn.then(task);
  // The event loop runs between turns, so that a waiting request hears its answer.
  lastTurn = lastTurn.then(() => endedOrWaiting(work)).then(() => setImmediate());
  return work;
}
