import { createStore } from "../../../client/store/store.ts";
import source from "./index.ts";

const WP_COM = "https://public-api.wordpress.com/wp/v2/sites";

test.each([
  [{}, ["https://site.example/", "https://site.example/wp-json/", false]],
  [
    { source: { url: "https://wp.example/blog" } },
    ["https://wp.example/blog/", "https://wp.example/blog/wp-json/", false],
  ],
  [
    { source: { url: "https://wp.example" }, wpSource: { prefix: "?rest_route=/" } },
    ["https://wp.example/", "https://wp.example/?rest_route=/", false],
  ],
  [
    { source: { api: "https://wp.example/wp-json/" } },
    ["https://wp.example/", "https://wp.example/wp-json/", false],
  ],
  [
    { source: { url: "https://notes.wordpress.com" } },
    ["https://notes.wordpress.com/", `${WP_COM}/notes.wordpress.com/`, true],
  ],
  [
    { source: { url: "https://notes.example" }, wpSource: { isWpCom: true } },
    ["https://notes.example/", `${WP_COM}/notes.example/`, true],
  ],
  [
    { wpSource: { api: `${WP_COM}/notes.example/` } },
    ["https://notes.example/", `${WP_COM}/notes.example/`, true],
  ],
])("from %j the other addresses follow", (given, [url, api, isWpCom]) => {
  const { state } = createStore(source, { state: { frontity: { url: "https://site.example" }, ...given } });
  expect([state.source.url.replace(/\/?$/, "/"), state.source.api, state.source.isWpCom]).toEqual([
    url,
    api,
    isWpCom,
  ]);
  expect([state.wpSource.api, state.wpSource.isWpCom]).toEqual([api, isWpCom]);
});
