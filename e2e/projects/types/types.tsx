// Compiled by a test. Each `@ts-expect-error` is a mistake that must not compile.
import type { Processor, Element } from "frontis/html2react/types";
import type Router from "frontis/router/types";
import { useRouteQuery } from "frontis/schema";
import {
  isCategory,
  isError,
  isPageEntity,
  isPostEntity,
  isPostType,
  isSearch,
  isTerm,
  type Data,
  type Entity,
} from "frontis/source";
import type Source from "frontis/source/types";
import type {
  Action,
  AsyncAction,
  Connect,
  Derived,
  Frontity,
  MergePackages,
  Package,
  Settings,
  State,
} from "frontis/types";
import { connect, css, useConnect } from "frontity";

type IsAny<Value> = 0 extends 1 & Value ? true : false;
const is =
  <Expected,>() =>
  <Value extends Expected>(value: IsAny<Value> extends true ? never : Value) =>
    value;

interface Shop extends Package {
  name: "shop";
  state: { shop: { items: string[]; count: Derived<Shop, number>; has: Derived<Shop, string, boolean> } };
  actions: {
    shop: {
      add: Action<Packages, string, number | undefined>;
      clear: Action<Shop>;
      load: AsyncAction<Packages>;
    };
  };
}
type Packages = MergePackages<Shop, Source, Router, Frontity>;

export const shop: Shop = {
  name: "shop",
  state: {
    shop: {
      items: [],
      count: ({ state }) => state.shop.items.length,
      has:
        ({ state }) =>
        (item) =>
          state.shop.count > 0 && state.shop.items.includes(item),
    },
  },
  actions: {
    shop: {
      add:
        ({ state, actions }) =>
        (item, times = 1) => {
          is<boolean>()(state.shop.has(item.repeat(times)));
          actions.shop.clear();
          // @ts-expect-error A derived value is its result, and no function.
          state.shop.count();
        },
      clear: ({ state }) => void (state.shop.items = []),
      async load({ actions }) {
        await actions.source.fetch({ path: "/", page: 2 }, { force: true });
        actions.shop.add("tea");
        // @ts-expect-error The argument has the wrong type.
        actions.shop.add(1);
        // @ts-expect-error The argument is missing.
        actions.shop.add();
        // @ts-expect-error There is no such method.
        actions.router.set("/", { method: "pop" });
      },
    },
  },
};

// @ts-expect-error A derived value must give its declared type.
export const wrongCount: Derived<Shop, number> = () => "three";

type Numbered<N extends number> = Package & { name: `p${N}`; state: Record<`n${N}`, { value: N }> };
type Ten = MergePackages<
  Numbered<1>,
  Numbered<2>,
  Numbered<3>,
  Numbered<4>,
  Numbered<5>,
  Numbered<6>,
  Numbered<7>,
  Numbered<8>,
  Numbered<9>,
  Numbered<10>
>;
declare const ten: State<Ten>;
is<[1, 10]>()([ten.n1.value, ten.n10.value]);
// @ts-expect-error Merging drops the name.
export type Name = Ten["name"];

export const settings: Settings<Shop | Source> = {
  packages: [
    "any-package",
    { name: "shop", state: { shop: { items: ["tea"], count: 3 } } },
    {
      name: "@frontity/wp-source",
      state: { source: { url: "https://example.com", postTypes: [{ type: "book", endpoint: "books" }] } },
    },
    // @ts-expect-error A package's state is checked by its name.
    { name: "shop", state: { source: { url: "https://example.com" } } },
    // @ts-expect-error The value has the wrong type.
    { name: "shop", state: { shop: { items: [1] } } },
  ],
};
// @ts-expect-error In a list, each site needs a name.
export const sites: Settings = [{ packages: [] }];

const Basket = connect(({ state, title }: Connect<Packages, { title: string }>) => (
  <p css={css({ color: "red" })}>{title + state.shop.count + state.frontity.url}</p>
));
export const basket = <Basket title="Basket" />;
// @ts-expect-error A prop of its own is missing.
export const bare = <Basket />;

interface ProductData extends Data {
  isProduct: true;
  price: number;
}
const isProduct = (data: Data): data is ProductData => "isProduct" in data;
interface ProductEntity extends Entity {
  sku: string;
}
const isProductEntity = (entity: Entity): entity is ProductEntity => "sku" in entity;

export function Guards() {
  const { state } = useConnect<Packages>();
  const data = state.source.get(state.router.link);
  // @ts-expect-error The base Data has no kind's fields.
  void data.id;
  if (isCategory(data) && isSearch(data)) is<[number, string]>()([data.id, data.searchQuery]);
  if (isError(data)) is<true | undefined>()(data.is404);
  if (isProduct(data)) is<number>()(data.price);
  if (isTerm(data)) is<string>()(state.source.taxonomies[data.taxonomy][data.id].name);
  if (isPostType(data)) {
    is<string>()(state.source[data.type][data.id].title.rendered);
    is<number | undefined>()(state.source.postTypes[data.type][data.id].featured_media);
    // @ts-expect-error An entity is not `any`.
    void state.source[data.type][data.id].nothing;
    // @ts-expect-error A post has no items.
    void data.items;
  }
  const entity = state.source.entity("/");
  if (entity && isProductEntity(entity)) is<string>()(entity.sku);
  if (isPostEntity(entity)) is<number>()(entity.id);
  else if (isPageEntity(entity)) is<string>()(entity.content.rendered);

  const route = useRouteQuery({ variables: { link: "/" } }).data?.route;
  if (isPostType(route)) is<string>()(route.entity.title);
  if (isCategory(route) && isSearch(route)) is<[string, string]>()([route.taxonomy, route.searchQuery]);
  // @ts-expect-error The query did not ask for this field.
  if (isPostType(route)) void route.entity.slug;
  // @ts-expect-error The link is required.
  useRouteQuery();
}

interface Quote extends Element {
  props: Element["props"] & { author?: string };
}
export const quote: Processor<Quote> = {
  test: ({ node }) => node.component === "blockquote",
  processor({ node }) {
    node.props.author = "Someone";
    // @ts-expect-error The extra prop has its type.
    node.props.author = 1;
    return node;
  },
};
