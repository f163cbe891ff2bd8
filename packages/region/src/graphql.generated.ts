/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import * as Hooks from "frontis/codegen-runtime";
import type { TypedDocumentNode as DocumentNode } from 'frontis/codegen-runtime';
/** A part of WordPress's own page. */
export type RegionName =
  /** The site's footer. */
  | 'FOOTER'
  /** The site's header. */
  | 'HEADER'
  /** What the page itself is about. */
  | 'MAIN'
  /** The first sidebar. */
  | 'SIDEBAR';

export type WordPressRegionQueryVariables = Exact<{
  name: RegionName;
  link?: string | null | undefined;
}>;


export type WordPressRegionQuery = { region: { __typename: 'Region', html: string, stylesheets: Array<string>, headHtml: string, endHtml: string } | null };


export const WordPressRegionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"WordPressRegion"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RegionName"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"link"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"region"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}},{"kind":"Argument","name":{"kind":"Name","value":"link"},"value":{"kind":"Variable","name":{"kind":"Name","value":"link"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"html"}},{"kind":"Field","name":{"kind":"Name","value":"stylesheets"}},{"kind":"Field","name":{"kind":"Name","value":"headHtml"}},{"kind":"Field","name":{"kind":"Name","value":"endHtml"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<WordPressRegionQuery, WordPressRegionQueryVariables>;
export const useWordPressRegionQuery = /* @__PURE__ */ Hooks.queryHook(WordPressRegionDocument);
export const useWordPressRegionLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(WordPressRegionDocument);
export const useWordPressRegionSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(WordPressRegionDocument);