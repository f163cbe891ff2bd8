/**
 * WebAssembly PHP has one thread, so requests gain nothing from running side by side, and each further instance takes
 * over a second to load WordPress. So they take turns. One that waits, as for a request to its own site, gives up its turn.
 */
import { performance } from "node:perf_hooks";

/** How many milliseconds of a turn the thread may spend with nothing to do. */
const LONGEST_IDLE = 250;
const TICK = 50;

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
  lastTurn = lastTurn.then(() => endedOrWaiting(work));
  return work;
}
