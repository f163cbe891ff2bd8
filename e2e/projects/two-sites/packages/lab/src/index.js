import { ServerError } from "@frontity/source";
import Theme from "./theme.js";

const note =
  (name) =>
  ({ state }) =>
    void state.theme.lifecycle.push(name);

const handlers = [
  {
    pattern: "/newest/:count",
    async func({ link, params, state, libraries }) {
      const { api, populate, getTotal } = libraries.source;
      const response = await api.get({ endpoint: "posts", params: { per_page: params.count, _embed: true } });
      Object.assign(state.source.data[link], {
        isArchive: true,
        items: await populate({ response, state }),
        total: getTotal(response),
      });
    },
  },
  {
    pattern: "RegExp:^/echo/\\?word=(?<word>\\w+)",
    async func({ params }) {
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 50));
      const entity = { id: 1, type: "word", title: { rendered: params.word }, content: { rendered: "" } };
      return { data: { isPostType: true, type: "word", id: 1 }, entities: [entity] };
    },
  },
  { pattern: "/newest/0", priority: 1, func: () => Promise.reject(new ServerError("Gone", 410)) },
  { pattern: "/broken-handler", func: () => Promise.reject(new Error("A secret of the handler")) },
];

export default {
  name: "lab",
  roots: { theme: Theme },
  state: {
    theme: {
      lifecycle: [],
      left: 0,
      right: 0,
      shout: () => "derived",
      sum: ({ state }) => state.theme.left + state.theme.right,
      times:
        ({ state }) =>
        (factor) =>
          state.theme.sum * factor,
      autoPrefetch: ({ state }) => state.frontity.options.prefetch ?? "no",
    },
  },
  actions: {
    theme: {
      init: note("init"),
      afterSSR: note("afterSSR"),
      beforeCSR: note("beforeCSR"),
      afterCSR: note("afterCSR"),
      beforeSSR:
        ({ state }) =>
        ({ ctx }) => {
          state.theme.lifecycle.push("beforeSSR");
          if (state.frontity.options.greet) state.theme.shout = ctx.get("cookie");
        },
      add:
        ({ state }) =>
        (side) =>
          void state.theme[side]++,
    },
  },
  libraries: { source: { handlers } },
};
