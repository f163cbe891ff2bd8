import { readConfig } from "../../runtime/config.ts";
import { Pace } from "./pace.ts";
import { Queue } from "./queue.ts";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function newQueue(options, window = 8) {
  const pace = Object.assign(new Pace(8, () => undefined), { window });
  const queue = new Queue(readConfig(options, {}), pace);
  const [started, ends] = [[], []];
  const add = (name, queueing = {}) =>
    queue
      .run(queueing, () => new Promise((resolve) => (started.push(name), ends.push(resolve))))
      .then(
        () => "sent",
        ({ code, message }) => code ?? message,
      );
  const pass = (milliseconds = 0) => jest.advanceTimersByTimeAsync(milliseconds);
  return { queue, pace, started, add, pass, finishOne: () => (ends.shift()(), pass()) };
}

test("WordPress gets 8 requests at once, and what the queue cannot hold is refused", async () => {
  const { add, started, pass } = newQueue({ sourceQueue: 20 });
  const outcomes = Array.from({ length: 30 }, (_, index) => add(index));
  await pass();
  expect([started.length, ...(await Promise.all(outcomes.slice(28)))]).toEqual([
    8,
    "LIMIT_EXCEEDED",
    "LIMIT_EXCEEDED",
  ]);
});

test.each([
  ["write", 4],
  ["page", 4],
  ["guess", 6],
  ["ahead", 1],
])("the lane %s takes at most %i places, so that reads go on", async (lane, most) => {
  const { add, started, pass } = newQueue();
  for (let count = 0; count < 20; count++) add(lane, { lane });
  add("read");
  await pass();
  expect(started).toEqual([...Array(most).fill(lane), "read"]);
});

test("the most urgent lane goes first", async () => {
  const { add, started, pass, finishOne } = newQueue({}, 1);
  for (const lane of ["read", "ahead", "guess", "page", "read"]) add(lane, { lane });
  await pass();
  for (let count = 0; count < 4; count++) await finishOne();
  expect(started).toEqual(["read", "read", "page", "guess", "ahead"]);
});

test("a request that nobody waits for any more is not sent", async () => {
  const { add, started, pass, finishOne } = newQueue({}, 1);
  let isWanted = true;
  add("first");
  const left = add("left", { isWanted: () => isWanted });
  add("last");
  await pass();
  isWanted = false;
  await finishOne();
  expect([await left, started]).toEqual(["ABANDONED", ["first", "last"]]);
});

test("after a refusal there is a pause, half the places, and a gap between requests", async () => {
  const { add, started, pass, pace } = newQueue();
  pace.served();
  pace.refused(Date.now());
  for (let count = 0; count < 8; count++) add(count);
  const counts = [];
  for (const milliseconds of [999, 1, 250, 10_000]) counts.push((await pass(milliseconds), started.length));
  expect(counts).toEqual([0, 1, 2, 4]);
});

test("a closed queue fails what waits and what arrives, and opens again", async () => {
  const { add, queue, started, pass, finishOne } = newQueue({}, 1);
  add("running");
  const waiting = add("waiting");
  await pass();
  queue.close(new Error("No answer"), 1000);
  expect([await waiting, await add("arriving")]).toEqual(["No answer", "No answer"]);
  await finishOne();
  await pass(1000);
  add("later");
  await pass();
  expect(started).toEqual(["running", "later"]);
});
