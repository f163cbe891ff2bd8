import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Background } from "../runtime/background.ts";
import { Cache } from "./cache.ts";
import { ALL, withdrawalOf } from "./change-log.ts";
import { diskStore } from "./disk.ts";

const POLICY = { ttl: 1000, staleFor: 1000 };
const making = (value, more) =>
  jest.fn(async () => ({ value, size: 10, kind: "content", tags: ["post-1"], ...more }));
const failing = () => Promise.reject(new Error("WordPress is down"));
const valueOf = async (cache, make, key = "page") => (await cache.get(key, POLICY, make)).value;

let background, folder, stores;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["nextTick", "setImmediate"] });
  [background, folder, stores] = [new Background(), fs.mkdtempSync(join(tmpdir(), "frontis-cache-")), []];
});
afterEach(async () => {
  await background.finished();
  for (const store of stores) store.close();
  fs.rmSync(folder, { recursive: true });
  jest.useRealTimers();
});
const inMemory = (bytes = 1e6) => new Cache(bytes, background);
function onDisk() {
  stores.push(diskStore({ folder, bytes: 1e6, mayHaveMissedChanges: false }));
  return new Cache(1e6, background, stores.at(-1));
}

test("callers who ask at once share one making", async () => {
  const [cache, make] = [inMemory(), making("one")];
  expect(new Set(await Promise.all(Array.from({ length: 100 }, () => valueOf(cache, make))))).toEqual(
    new Set(["one"]),
  );
  expect(make).toHaveBeenCalledTimes(1);
});

test("a private answer is given to nobody who waited for it", async () => {
  const cache = inMemory();
  const answers = ["Ana's", "Ben's"].map((value) => valueOf(cache, making(value, { kind: "private" })));
  expect(await Promise.all(answers)).toEqual(["Ana's", "Ben's"]);
});

test("a stale entry is given while it is refreshed, and an older one is waited for", async () => {
  const cache = inMemory();
  await valueOf(cache, making("first"));
  jest.advanceTimersByTime(1500);
  expect(await valueOf(cache, making("second"))).toBe("first");
  await background.finished();
  expect(await valueOf(cache, making("third"))).toBe("second");
  jest.advanceTimersByTime(2500);
  expect(await valueOf(cache, making("third"))).toBe("third");
});

test("a purge outdates only what has its tags, also while that is being made", async () => {
  const cache = inMemory();
  await valueOf(cache, making("other", { tags: ["post-2"] }), "other");
  await valueOf(cache, async () => (await cache.purge(["post-1"]), making("old")()));
  expect([await valueOf(cache, making("new")), await valueOf(cache, making("anew"), "other")]).toEqual([
    "new",
    "other",
  ]);
});

test("misses and searches do not push content out", async () => {
  const cache = inMemory(80_000);
  await valueOf(cache, making("content"));
  for (let number = 0; number < 1000; number++)
    await valueOf(cache, making("missing", { kind: "minor" }), `scan-${number}`);
  expect([cache.peek("page", POLICY)?.value, cache.peek("scan-0", POLICY)]).toEqual(["content", undefined]);
});

describe.each([
  ["in memory", inMemory, (cache) => cache],
  ["after a restart", onDisk, onDisk],
])("in an outage, %s,", (_, start, later) => {
  async function after(change) {
    const cache = start();
    await valueOf(cache, making("old"));
    await background.finished();
    jest.advanceTimersByTime(5000);
    await change(cache);
    await background.finished();
    return valueOf(later(cache), failing).catch(() => "nothing");
  }

  test.each([
    ["old", "is merely old", () => undefined],
    ["old", "was edited", (cache) => cache.purge(["post-1"])],
    ["old", "has nothing of what was withdrawn", (cache) => cache.purge([withdrawalOf("post-2")])],
    ["nothing", "was withdrawn", (cache) => cache.purge([withdrawalOf("post-1")])],
    ["nothing", "is of a site that has closed", (cache) => cache.purge([withdrawalOf(ALL)])],
    ["nothing", "has turned private", (cache) => valueOf(cache, making("own", { kind: "private" }))],
    [
      "nothing",
      "has moved",
      (cache) => valueOf(cache, making("301", { kind: "partial", replacesLast: true })),
    ],
  ])("%s is given for a copy that %s", async (given, __, change) => expect(await after(change)).toBe(given));
});

test("a withdrawal that is heard of during a making that fails counts", async () => {
  const cache = inMemory();
  await valueOf(cache, making("old"));
  jest.advanceTimersByTime(5000);
  await expect(valueOf(cache, () => cache.purge([withdrawalOf("post-1")]).then(failing))).rejects.toThrow(
    "is down",
  );
});

test("a copy on disk is deleted when a short-lived answer replaces it", async () => {
  const cache = onDisk();
  for (const make of [making("old"), making("404", { kind: "minor" })]) {
    await valueOf(cache, make);
    await background.finished();
    jest.advanceTimersByTime(5000);
  }
  expect(await onDisk().lastCopy("page")).toBeUndefined();
});

test("two servers on one folder share entries, and each hears of the other's purges", async () => {
  const [one, other] = [onDisk(), onDisk()];
  await valueOf(one, making("old"));
  await background.finished();
  expect(await valueOf(other, making("unasked"))).toBe("old");
  await one.purge([withdrawalOf("post-1")]);
  await other.purge(["post-2"]);
  expect([other.peek("page", POLICY), await other.lastCopy("page")]).toEqual([undefined, undefined]);
});

test("those who pass purges on hear plain tags", async () => {
  const [cache, listener] = [inMemory(), jest.fn()];
  cache.purgeListeners.add(listener);
  await cache.purge(["post-1", withdrawalOf("post-1"), withdrawalOf("name-1")]);
  expect(listener).toHaveBeenCalledWith(["post-1", "name-1"]);
});
