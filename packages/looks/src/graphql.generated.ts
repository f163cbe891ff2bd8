/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from 'frontis/codegen-runtime';
type Looks_AttachmentData_Fragment = { __typename: 'AttachmentData', pageContent: string, pageLinks: Array<string>, stylesheets: Array<string>, link: string, looks: { __typename: 'ContentLooks', isLaidOut: boolean, hasTitle: boolean, css: string | null, filters: string, headHtml: string, endHtml: string, isStatic: boolean, wrappers: Array<{ __typename: 'ContentWrapper', className: string, style: string }> } };

type Looks_AuthorData_Fragment = { __typename: 'AuthorData', link: string };

type Looks_CategoryData_Fragment = { __typename: 'CategoryData', link: string };

type Looks_CommentsData_Fragment = { __typename: 'CommentsData', link: string };

type Looks_CustomArchiveData_Fragment = { __typename: 'CustomArchiveData', link: string };

type Looks_CustomPostData_Fragment = { __typename: 'CustomPostData', pageContent: string, pageLinks: Array<string>, stylesheets: Array<string>, link: string, looks: { __typename: 'ContentLooks', isLaidOut: boolean, hasTitle: boolean, css: string | null, filters: string, headHtml: string, endHtml: string, isStatic: boolean, wrappers: Array<{ __typename: 'ContentWrapper', className: string, style: string }> } };

type Looks_CustomTermData_Fragment = { __typename: 'CustomTermData', link: string };

type Looks_DateData_Fragment = { __typename: 'DateData', link: string };

type Looks_ErrorData_Fragment = { __typename: 'ErrorData', link: string };

type Looks_OwnRouteData_Fragment = { __typename: 'OwnRouteData', link: string };

type Looks_PageData_Fragment = { __typename: 'PageData', pageContent: string, pageLinks: Array<string>, stylesheets: Array<string>, link: string, looks: { __typename: 'ContentLooks', isLaidOut: boolean, hasTitle: boolean, css: string | null, filters: string, headHtml: string, endHtml: string, isStatic: boolean, wrappers: Array<{ __typename: 'ContentWrapper', className: string, style: string }> } };

type Looks_PostArchiveData_Fragment = { __typename: 'PostArchiveData', link: string };

type Looks_PostData_Fragment = { __typename: 'PostData', pageContent: string, pageLinks: Array<string>, stylesheets: Array<string>, link: string, looks: { __typename: 'ContentLooks', isLaidOut: boolean, hasTitle: boolean, css: string | null, filters: string, headHtml: string, endHtml: string, isStatic: boolean, wrappers: Array<{ __typename: 'ContentWrapper', className: string, style: string }> } };

type Looks_RedirectionData_Fragment = { __typename: 'RedirectionData', link: string };

type Looks_TagData_Fragment = { __typename: 'TagData', link: string };

export type LooksFragment =
  | Looks_AttachmentData_Fragment
  | Looks_AuthorData_Fragment
  | Looks_CategoryData_Fragment
  | Looks_CommentsData_Fragment
  | Looks_CustomArchiveData_Fragment
  | Looks_CustomPostData_Fragment
  | Looks_CustomTermData_Fragment
  | Looks_DateData_Fragment
  | Looks_ErrorData_Fragment
  | Looks_OwnRouteData_Fragment
  | Looks_PageData_Fragment
  | Looks_PostArchiveData_Fragment
  | Looks_PostData_Fragment
  | Looks_RedirectionData_Fragment
  | Looks_TagData_Fragment
;

export const LooksFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Looks"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pageContent"}},{"kind":"Field","name":{"kind":"Name","value":"pageLinks"}},{"kind":"Field","name":{"kind":"Name","value":"stylesheets"}},{"kind":"Field","name":{"kind":"Name","value":"looks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"wrappers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"className"}},{"kind":"Field","name":{"kind":"Name","value":"style"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"isLaidOut"}},{"kind":"Field","name":{"kind":"Name","value":"hasTitle"}},{"kind":"Field","name":{"kind":"Name","value":"css"}},{"kind":"Field","name":{"kind":"Name","value":"filters"}},{"kind":"Field","name":{"kind":"Name","value":"headHtml"}},{"kind":"Field","name":{"kind":"Name","value":"endHtml"}},{"kind":"Field","name":{"kind":"Name","value":"isStatic"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"link"}}]}}]} as unknown as DocumentNode<LooksFragment, unknown>;