import type { TypedDocumentNode } from "@apollo/client";
import { dataKey } from "frontis";
import { SourceDataFragmentDoc } from "frontis/schema";
import type { Store } from "frontis/types";
import type { DocumentNode, FragmentDefinitionNode } from "graphql";
import { isRespelling } from "./mirror.ts";
import type { Fields } from "./tables.ts";
import type Source from "./types.ts";
import { dataView, type Records } from "./views.ts";

type RoutesDocument = TypedDocumentNode<{ routes: Fields[] }, { links: string[] }>;
type SourceStore = Omit<Store<Source>, "actions">;

const MOST_LINKS = 50;

interface DocumentsBy {
  document?: RoutesDocument;
  next: WeakMap<object, DocumentsBy>;
}
// The server and Apollo both remember their work on a document by its identity, so equal lists share one.
const documents: DocumentsBy = { next: new WeakMap() };

/** `query Routes($links: [String!]!) { routes(links: $links) { ...each } }`, built without the weight of a parser. */
function routesDocument(fragments: DocumentNode[]): RoutesDocument {
  let entry = documents;
  for (const fragment of fragments) {
    if (!entry.next.has(fragment)) entry.next.set(fragment, { next: new WeakMap() });
    entry = entry.next.get(fragment)!;
  }
  if (entry.document) return entry.document;

  const name = (value: string): object => ({ kind: "Name", value });
  const required = (type: object): object => ({ kind: "NonNullType", type });
  const select = (selections: object[]): object => ({ kind: "SelectionSet", selections });
  const links = { kind: "Variable", name: name("links") };
  const definitions = fragments.map((fragment) => fragment.definitions as FragmentDefinitionNode[]);
  const query = {
    kind: "OperationDefinition",
    operation: "query",
    name: name("Routes"),
    variableDefinitions: [
      {
        kind: "VariableDefinition",
        variable: links,
        type: required({ kind: "ListType", type: required({ kind: "NamedType", name: name("String") }) }),
      },
    ],
    selectionSet: select([
      {
        kind: "Field",
        name: name("routes"),
        arguments: [{ kind: "Argument", name: name("links"), value: links }],
        selectionSet: select([
          { kind: "Field", name: name("__typename") },
          ...definitions.map(([first]) => ({ kind: "FragmentSpread", name: first!.name })),
        ]),
      },
    ]),
  };
  const unique = new Map(definitions.flat().map((definition) => [definition.name.value, definition]));
  return (entry.document = { kind: "Document", definitions: [query, ...unique.values()] } as RoutesDocument);
}

async function loadMany({ state, libraries }: SourceStore, links: string[]): Promise<Fields[]> {
  const { graphql } = libraries;
  const query = routesDocument([
    SourceDataFragmentDoc,
    ...(state.source.restEntities !== false ? [(await import("./entities-fragment.ts")).default] : []),
    ...libraries.source.fragments,
  ]);
  const result = await graphql.request(query, { links });
  await Promise.all(libraries.source.preparers.flatMap((prepare) => result.routes.map(prepare)));
  // A link can change its kind, as when a 404 gets a post, and the old kind's fields must not stay behind.
  const before = graphql.records as Records;
  // An outage does not take away a copy that the visitor has.
  const routes = result.routes.filter(
    ({ link, errorStatus }) =>
      !(
        Number(errorStatus) >= 500 &&
        state.frontity.platform === "client" &&
        before[`Data:${link}`]?.head &&
        !before[`Data:${link}`]!.errorStatus
      ),
  );
  for (const { link, __typename } of routes)
    if ((before[`Data:${link}`]?.__typename ?? __typename) !== __typename)
      graphql.cache.evict({ id: `Data:${link}`, broadcast: false });
  graphql.write(
    query,
    { links: links.filter((_, index) => routes.includes(result.routes[index]!)) },
    { routes },
  );
  const records = graphql.records as Records;
  return result.routes.map(({ link }) => dataView(records[`Data:${link}`]!, records));
}

const batches = new WeakMap<object, { links: string[]; views: Promise<Fields[]> }>();

/** Links that are asked for in one go travel in one request. */
async function loadBatched(store: SourceStore, link: string): Promise<Fields> {
  const { graphql } = store.libraries;
  let open = batches.get(graphql);
  if (!open || open.links.length === MOST_LINKS) {
    const links: string[] = [];
    const views = Promise.resolve().then(() => {
      batches.delete(graphql);
      return loadMany(store, links);
    });
    batches.set(graphql, (open = { links, views }));
  }
  const index = open.links.push(link) - 1;
  return (await open.views)[index]!;
}

/** What WordPress has at a link, in the shape of `state.source.data`. */
export async function loadRoute(store: SourceStore, link: string): Promise<Fields> {
  const view = await loadBatched(store, link);
  return isRespelling(view) && dataKey(String(view.link)) === dataKey(link)
    ? loadBatched(store, String(view.location))
    : view;
}
