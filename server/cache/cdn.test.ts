import { cdnPurger } from "./cdn.ts";

const tags = (count, name = "post") => Array.from({ length: count }, (_, index) => `${name}-${index}`);

test("a CDN gets no more tags at once than it takes, and purges that wait share a request", async () => {
  const purge = jest.fn(async () => undefined);
  const send = cdnPurger({ purge, mostTags: 16 });
  await Promise.all([send(tags(20)), send(tags(20)), send(["menus"])]);
  expect(purge.mock.calls).toEqual([[tags(16)], [[...tags(20).slice(16), "menus"]]]);
});

test("a purge that is refused is sent again, and one that keeps failing goes with the next", async () => {
  let refusals = 2;
  const [taken, log] = [[], { warn: jest.fn() }];
  const purge = async (some) => (refusals-- > 0 ? Promise.reject(new Error("429")) : taken.push(some));
  const send = cdnPurger({ purge, mostTags: 16 }, log, [1, 1]);
  await send(["post-1"]);
  refusals = 3;
  await send(["post-2"]);
  expect([taken, log.warn.mock.calls.length]).toEqual([[["post-1"]], 1]);
  await send(["post-3"]);
  expect(taken.at(-1)).toEqual(["post-2", "post-3"]);
});
