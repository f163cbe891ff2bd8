/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from 'frontis/codegen-runtime';
type ReactPage_AttachmentData_Fragment = { __typename: 'AttachmentData', reactPage: unknown, link: string };

type ReactPage_AuthorData_Fragment = { __typename: 'AuthorData', reactPage: unknown, link: string };

type ReactPage_CategoryData_Fragment = { __typename: 'CategoryData', reactPage: unknown, link: string };

type ReactPage_CommentsData_Fragment = { __typename: 'CommentsData', reactPage: unknown, link: string };

type ReactPage_CustomArchiveData_Fragment = { __typename: 'CustomArchiveData', reactPage: unknown, link: string };

type ReactPage_CustomPostData_Fragment = { __typename: 'CustomPostData', reactPage: unknown, link: string };

type ReactPage_CustomTermData_Fragment = { __typename: 'CustomTermData', reactPage: unknown, link: string };

type ReactPage_DateData_Fragment = { __typename: 'DateData', reactPage: unknown, link: string };

type ReactPage_ErrorData_Fragment = { __typename: 'ErrorData', reactPage: unknown, link: string };

type ReactPage_OwnRouteData_Fragment = { __typename: 'OwnRouteData', reactPage: unknown, link: string };

type ReactPage_PageData_Fragment = { __typename: 'PageData', reactPage: unknown, link: string };

type ReactPage_PostArchiveData_Fragment = { __typename: 'PostArchiveData', reactPage: unknown, link: string };

type ReactPage_PostData_Fragment = { __typename: 'PostData', reactPage: unknown, link: string };

type ReactPage_RedirectionData_Fragment = { __typename: 'RedirectionData', reactPage: unknown, link: string };

type ReactPage_TagData_Fragment = { __typename: 'TagData', reactPage: unknown, link: string };

export type ReactPageFragment =
  | ReactPage_AttachmentData_Fragment
  | ReactPage_AuthorData_Fragment
  | ReactPage_CategoryData_Fragment
  | ReactPage_CommentsData_Fragment
  | ReactPage_CustomArchiveData_Fragment
  | ReactPage_CustomPostData_Fragment
  | ReactPage_CustomTermData_Fragment
  | ReactPage_DateData_Fragment
  | ReactPage_ErrorData_Fragment
  | ReactPage_OwnRouteData_Fragment
  | ReactPage_PageData_Fragment
  | ReactPage_PostArchiveData_Fragment
  | ReactPage_PostData_Fragment
  | ReactPage_RedirectionData_Fragment
  | ReactPage_TagData_Fragment
;

export const ReactPageFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ReactPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reactPage"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"link"}}]}}]} as unknown as DocumentNode<ReactPageFragment, unknown>;