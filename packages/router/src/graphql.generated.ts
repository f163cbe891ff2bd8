/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from 'frontis/codegen-runtime';
type OwnRouteParts_AttachmentData_Fragment = { __typename: 'AttachmentData', link: string };

type OwnRouteParts_AuthorData_Fragment = { __typename: 'AuthorData', link: string };

type OwnRouteParts_CategoryData_Fragment = { __typename: 'CategoryData', link: string };

type OwnRouteParts_CommentsData_Fragment = { __typename: 'CommentsData', link: string };

type OwnRouteParts_CustomArchiveData_Fragment = { __typename: 'CustomArchiveData', link: string };

type OwnRouteParts_CustomPostData_Fragment = { __typename: 'CustomPostData', link: string };

type OwnRouteParts_CustomTermData_Fragment = { __typename: 'CustomTermData', link: string };

type OwnRouteParts_DateData_Fragment = { __typename: 'DateData', link: string };

type OwnRouteParts_ErrorData_Fragment = { __typename: 'ErrorData', link: string };

type OwnRouteParts_OwnRouteData_Fragment = { __typename: 'OwnRouteData', pattern: string, params: unknown, status: number, link: string };

type OwnRouteParts_PageData_Fragment = { __typename: 'PageData', link: string };

type OwnRouteParts_PostArchiveData_Fragment = { __typename: 'PostArchiveData', link: string };

type OwnRouteParts_PostData_Fragment = { __typename: 'PostData', link: string };

type OwnRouteParts_RedirectionData_Fragment = { __typename: 'RedirectionData', link: string };

type OwnRouteParts_TagData_Fragment = { __typename: 'TagData', link: string };

export type OwnRoutePartsFragment =
  | OwnRouteParts_AttachmentData_Fragment
  | OwnRouteParts_AuthorData_Fragment
  | OwnRouteParts_CategoryData_Fragment
  | OwnRouteParts_CommentsData_Fragment
  | OwnRouteParts_CustomArchiveData_Fragment
  | OwnRouteParts_CustomPostData_Fragment
  | OwnRouteParts_CustomTermData_Fragment
  | OwnRouteParts_DateData_Fragment
  | OwnRouteParts_ErrorData_Fragment
  | OwnRouteParts_OwnRouteData_Fragment
  | OwnRouteParts_PageData_Fragment
  | OwnRouteParts_PostArchiveData_Fragment
  | OwnRouteParts_PostData_Fragment
  | OwnRouteParts_RedirectionData_Fragment
  | OwnRouteParts_TagData_Fragment
;

export const OwnRoutePartsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OwnRouteParts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"OwnRouteData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pattern"}},{"kind":"Field","name":{"kind":"Name","value":"params"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"link"}}]}}]} as unknown as DocumentNode<OwnRoutePartsFragment, unknown>;