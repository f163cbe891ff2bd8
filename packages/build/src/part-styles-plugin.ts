/** In a site that keeps its WordPress theme, keeps Tailwind's and the default theme's sheets off WordPress's markup. */
import type { AtRule } from "postcss";
import parseCss from "postcss-safe-parser";
import type { Plugin } from "vite";
import { editSelectors, withSuffix } from "../../../server/styles/edit-selectors.ts";
import { ownDist } from "./resolve-plugin.ts";

const [PART, CHILDREN] = ["[data-frontis-part]", "[data-frontis-children]"];

/** An element is a part's own if it is in more parts than `children`. On a page with a layout, so is the root. */
const IN_A_PART = `:where(${[
  ...[1, 2, 3].map((depth) => {
    const within = (mark: string): string =>
      [Array(depth).fill(mark).join(" ")].flatMap((chain) => [chain, `${chain} *`]).join();
    return `:is(${within(PART)}):not(${within(CHILDREN)})`;
  }),
  ":has([data-frontis-layout])",
  "body:has(>#root>[data-frontis-layout]) *",
].join()})`;

/** The weight of that many ids, which is more than themes give their rules. */
const weightOf = (ids: number): string => `:not(${"#_".repeat(ids)})`;

/** Any rule outside a layer wins over all inside one, so Tailwind's classes leave theirs. Its reset stays in its own. */
export function forParts(css: string): string {
  const root = parseCss(css, { map: false });
  const layers: AtRule[] = [];
  root.walkAtRules(
    "layer",
    (layer) => void (layer.nodes && /^(base|components|utilities)$/.test(layer.params) && layers.push(layer)),
  );
  for (const layer of layers) {
    const weight = { components: weightOf(2), utilities: weightOf(3) }[layer.params];
    editSelectors(layer, (selector) => withSuffix(selector, IN_A_PART + (weight ?? "")));
    if (weight) layer.replaceWith(layer.nodes!);
  }
  return root.toString();
}

/** The box of `frontis/theme/views` stands for the theme's `<body>` and `<main>`. */
function forViews(css: string): string {
  const root = parseCss(css, { map: false });
  editSelectors(root, (selector) => {
    selector.walkTags(
      (tag) => void (/^(body|main)$/.test(tag.value) && (tag.value = "div:where(.frontis-view)")),
    );
    return String(selector).trim() === ":root"
      ? ":root"
      : withSuffix(selector, ":where(.frontis-view,.frontis-view *)");
  });
  return root.toString();
}

export const partStylesPlugin: Plugin = {
  name: "frontis:part-styles",
  transform: {
    filter: { id: /\.(css|s[ac]ss|less|pcss)(\?(direct|used))?$/ },
    handler(css, id) {
      if (id.startsWith(`${ownDist}packages/theme/`)) return { code: forViews(css), map: null };
      return /@layer (base|utilities)\s*\{/.test(css) && /tailwindcss|--tw-/.test(css)
        ? { code: forParts(css), map: null }
        : undefined;
    },
  },
};
