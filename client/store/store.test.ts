import { snapshot } from "./reactive.ts";
import { createStore } from "./store.ts";
import { batch, observe } from "./tracking.ts";

const counter = {
  state: {
    counter: {
      list: [1],
      table: {},
      total: ({ state }) => state.counter.list.reduce((sum, one) => sum + one, 0),
    },
  },
  actions: {
    counter: {
      add:
        ({ state }) =>
        (...values) =>
          values.forEach((value) => state.counter.list.push(value)),
    },
  },
  libraries: { shared: { list: ["a"] } },
};

function watch(read) {
  const store = createStore(counter);
  const seen = [];
  return { ...store, seen, reaction: observe(() => seen.push(read(store.state.counter))) };
}

test("later packages win in the state, and lists of libraries are joined", () => {
  const { state, libraries } = createStore(counter, () => ({
    state: { counter: { list: [5], total: 9 } },
    libraries: { shared: { list: ["b"] } },
  }));
  expect([snapshot(state), libraries]).toEqual([
    { counter: { list: [5], table: {}, total: 9 } },
    { shared: { list: ["a", "b"] } },
  ]);
});

test("two stores share nothing", () => {
  const first = createStore(counter);
  first.actions.counter.add(2);
  first.libraries.shared.list.push("b");
  const second = createStore(counter);
  expect([first.state.counter.total, second.state.counter.total, second.libraries.shared.list]).toEqual([
    3,
    1,
    ["a"],
  ]);
});

test("state from JSON cannot reach the prototype", () => {
  createStore({
    state: JSON.parse('{"__proto__":{"polluted":true},"constructor":{"prototype":{"polluted":true}}}'),
  });
  expect({}.polluted).toBeUndefined();
});

test("a reader of a derived value hears once for each action, and not after it has stopped", () => {
  const { actions, state, seen, reaction } = watch(({ total }) => total);
  actions.counter.add(2, 3);
  state.counter.table.other = 1;
  state.counter.list.length = 1;
  reaction.stop();
  actions.counter.add(4);
  expect(seen).toEqual([1, 6, 1]);
});

test("a reader of keys hears of additions and deletions, and not of values", () => {
  const { state, seen } = watch(({ table }) => Object.keys(table).join());
  batch(() => Object.assign(state.counter.table, { a: 1, b: 2 }));
  state.counter.table.a = 5;
  delete state.counter.table.b;
  expect(seen).toEqual(["", "a,b", "a"]);
});
