/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { CommentTree, HeadTags } from '../../schema/scalars.ts';
import * as Hooks from "../apollo/hooks.ts";
import type { TypedDocumentNode as DocumentNode } from '@apollo/client';
/** What became of a comment. */
export type CommentStatus =
  /** It is public. */
  | 'APPROVED'
  /** WordPress stored it, and does not show it yet. */
  | 'ON_HOLD'
  /** WordPress did not store it. */
  | 'REJECTED';

export type ThreadFragment = { __typename: 'CommentList', postId: number, total: number, page: number | null, items: Array<{ __typename: 'CommentEntity', id: number, parent: number, authorName: string, authorUrl: string | null, content: string, date: string }> };

export type CommentsQueryVariables = Exact<{
  postId: number;
}>;


export type CommentsQuery = { comments: { __typename: 'CommentList', postId: number, page: number | null, total: number, items: Array<{ __typename: 'CommentEntity', id: number, parent: number, authorName: string, authorUrl: string | null, content: string, date: string }> } };

type SourceComments_AttachmentData_Fragment = { __typename: 'AttachmentData', link: string };

type SourceComments_AuthorData_Fragment = { __typename: 'AuthorData', link: string };

type SourceComments_CategoryData_Fragment = { __typename: 'CategoryData', link: string };

type SourceComments_CommentsData_Fragment = { __typename: 'CommentsData', postId: number, total: number, link: string, tree: CommentTree, comments: { __typename: 'CommentList', postId: number, page: number | null, total: number, items: Array<{ __typename: 'CommentEntity', id: number, link: string, rest: unknown, parent: number, authorName: string, authorUrl: string | null, content: string, date: string }> } };

type SourceComments_CustomArchiveData_Fragment = { __typename: 'CustomArchiveData', link: string };

type SourceComments_CustomPostData_Fragment = { __typename: 'CustomPostData', link: string };

type SourceComments_CustomTermData_Fragment = { __typename: 'CustomTermData', link: string };

type SourceComments_DateData_Fragment = { __typename: 'DateData', link: string };

type SourceComments_ErrorData_Fragment = { __typename: 'ErrorData', link: string };

type SourceComments_OwnRouteData_Fragment = { __typename: 'OwnRouteData', link: string };

type SourceComments_PageData_Fragment = { __typename: 'PageData', link: string };

type SourceComments_PostArchiveData_Fragment = { __typename: 'PostArchiveData', link: string };

type SourceComments_PostData_Fragment = { __typename: 'PostData', link: string };

type SourceComments_RedirectionData_Fragment = { __typename: 'RedirectionData', link: string };

type SourceComments_TagData_Fragment = { __typename: 'TagData', link: string };

export type SourceCommentsFragment =
  | SourceComments_AttachmentData_Fragment
  | SourceComments_AuthorData_Fragment
  | SourceComments_CategoryData_Fragment
  | SourceComments_CommentsData_Fragment
  | SourceComments_CustomArchiveData_Fragment
  | SourceComments_CustomPostData_Fragment
  | SourceComments_CustomTermData_Fragment
  | SourceComments_DateData_Fragment
  | SourceComments_ErrorData_Fragment
  | SourceComments_OwnRouteData_Fragment
  | SourceComments_PageData_Fragment
  | SourceComments_PostArchiveData_Fragment
  | SourceComments_PostData_Fragment
  | SourceComments_RedirectionData_Fragment
  | SourceComments_TagData_Fragment
;

export type SubmitCommentMutationVariables = Exact<{
  postId: number;
  author: string;
  email: string;
  comment: string;
  url?: string | null | undefined;
  parent?: number | null | undefined;
  boxes?: Array<string> | string | null | undefined;
  asMember?: boolean | null | undefined;
}>;


export type SubmitCommentMutation = { submitComment: { __typename: 'CommentResult', status: CommentStatus, id: number | null, errorCode: string | null, errorMessage: string | null, errorStatus: number | null, receipt: string | null, boxes: Array<{ __typename: 'CommentBox', name: string, label: string, isRequired: boolean }> | null } };

type SourceData_AttachmentData_Fragment = { __typename: 'AttachmentData', type: string, id: number, isPreview: boolean, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_AuthorData_Fragment = { __typename: 'AuthorData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, id: number, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean, items: Array<
    | { __typename: 'AttachmentEntity', type: string, id: number, link: string }
    | { __typename: 'CustomPostEntity', type: string, id: number, link: string }
    | { __typename: 'PageEntity', type: string, id: number, link: string }
    | { __typename: 'PostEntity', type: string, id: number, link: string }
  > };

type SourceData_CategoryData_Fragment = { __typename: 'CategoryData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, taxonomy: string, id: number, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean, items: Array<
    | { __typename: 'AttachmentEntity', type: string, id: number, link: string }
    | { __typename: 'CustomPostEntity', type: string, id: number, link: string }
    | { __typename: 'PageEntity', type: string, id: number, link: string }
    | { __typename: 'PostEntity', type: string, id: number, link: string }
  > };

type SourceData_CommentsData_Fragment = { __typename: 'CommentsData', link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_CustomArchiveData_Fragment = { __typename: 'CustomArchiveData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, type: string, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean, items: Array<
    | { __typename: 'AttachmentEntity', type: string, id: number, link: string }
    | { __typename: 'CustomPostEntity', type: string, id: number, link: string }
    | { __typename: 'PageEntity', type: string, id: number, link: string }
    | { __typename: 'PostEntity', type: string, id: number, link: string }
  > };

type SourceData_CustomPostData_Fragment = { __typename: 'CustomPostData', type: string, id: number, isPreview: boolean, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_CustomTermData_Fragment = { __typename: 'CustomTermData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, taxonomy: string, id: number, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean, items: Array<
    | { __typename: 'AttachmentEntity', type: string, id: number, link: string }
    | { __typename: 'CustomPostEntity', type: string, id: number, link: string }
    | { __typename: 'PageEntity', type: string, id: number, link: string }
    | { __typename: 'PostEntity', type: string, id: number, link: string }
  > };

type SourceData_DateData_Fragment = { __typename: 'DateData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, year: number, month: number | null, day: number | null, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean, items: Array<
    | { __typename: 'AttachmentEntity', type: string, id: number, link: string }
    | { __typename: 'CustomPostEntity', type: string, id: number, link: string }
    | { __typename: 'PageEntity', type: string, id: number, link: string }
    | { __typename: 'PostEntity', type: string, id: number, link: string }
  > };

type SourceData_ErrorData_Fragment = { __typename: 'ErrorData', errorStatus: number, errorStatusText: string, errorMessage: string | null, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_OwnRouteData_Fragment = { __typename: 'OwnRouteData', link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_PageData_Fragment = { __typename: 'PageData', type: string, id: number, isPreview: boolean, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_PostArchiveData_Fragment = { __typename: 'PostArchiveData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, type: string, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean, items: Array<
    | { __typename: 'AttachmentEntity', type: string, id: number, link: string }
    | { __typename: 'CustomPostEntity', type: string, id: number, link: string }
    | { __typename: 'PageEntity', type: string, id: number, link: string }
    | { __typename: 'PostEntity', type: string, id: number, link: string }
  > };

type SourceData_PostData_Fragment = { __typename: 'PostData', type: string, id: number, isPreview: boolean, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_RedirectionData_Fragment = { __typename: 'RedirectionData', location: string, redirectionStatus: number, isExternal: boolean, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean };

type SourceData_TagData_Fragment = { __typename: 'TagData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, taxonomy: string, id: number, link: string, route: string, page: number, isHome: boolean, head: HeadTags, language: string, isRtl: boolean, items: Array<
    | { __typename: 'AttachmentEntity', type: string, id: number, link: string }
    | { __typename: 'CustomPostEntity', type: string, id: number, link: string }
    | { __typename: 'PageEntity', type: string, id: number, link: string }
    | { __typename: 'PostEntity', type: string, id: number, link: string }
  > };

export type SourceDataFragment =
  | SourceData_AttachmentData_Fragment
  | SourceData_AuthorData_Fragment
  | SourceData_CategoryData_Fragment
  | SourceData_CommentsData_Fragment
  | SourceData_CustomArchiveData_Fragment
  | SourceData_CustomPostData_Fragment
  | SourceData_CustomTermData_Fragment
  | SourceData_DateData_Fragment
  | SourceData_ErrorData_Fragment
  | SourceData_OwnRouteData_Fragment
  | SourceData_PageData_Fragment
  | SourceData_PostArchiveData_Fragment
  | SourceData_PostData_Fragment
  | SourceData_RedirectionData_Fragment
  | SourceData_TagData_Fragment
;

export const ThreadFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Thread"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentList"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parent"}},{"kind":"Field","name":{"kind":"Name","value":"authorName"}},{"kind":"Field","name":{"kind":"Name","value":"authorUrl"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]} as unknown as DocumentNode<ThreadFragment, unknown>;
export const SourceCommentsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SourceComments"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentsData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","alias":{"kind":"Name","value":"tree"},"name":{"kind":"Name","value":"items"}},{"kind":"Field","name":{"kind":"Name","value":"comments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Thread"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Thread"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentList"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parent"}},{"kind":"Field","name":{"kind":"Name","value":"authorName"}},{"kind":"Field","name":{"kind":"Name","value":"authorUrl"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]} as unknown as DocumentNode<SourceCommentsFragment, unknown>;
export const SourceDataFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SourceData"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"route"}},{"kind":"Field","name":{"kind":"Name","value":"page"}},{"kind":"Field","name":{"kind":"Name","value":"isHome"}},{"kind":"Field","name":{"kind":"Name","value":"head"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"isRtl"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"isPreview"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ArchiveData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"totalPages"}},{"kind":"Field","name":{"kind":"Name","value":"next"}},{"kind":"Field","name":{"kind":"Name","value":"previous"}},{"kind":"Field","name":{"kind":"Name","value":"searchQuery"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeArchiveData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TermData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"taxonomy"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthorData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"DateData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"year"}},{"kind":"Field","name":{"kind":"Name","value":"month"}},{"kind":"Field","name":{"kind":"Name","value":"day"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"RedirectionData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"location"}},{"kind":"Field","name":{"kind":"Name","value":"redirectionStatus"}},{"kind":"Field","name":{"kind":"Name","value":"isExternal"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ErrorData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errorStatus"}},{"kind":"Field","name":{"kind":"Name","value":"errorStatusText"}},{"kind":"Field","name":{"kind":"Name","value":"errorMessage"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]} as unknown as DocumentNode<SourceDataFragment, unknown>;
export const CommentsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Comments"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"postId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"comments"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"postId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"postId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Thread"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Thread"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentList"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parent"}},{"kind":"Field","name":{"kind":"Name","value":"authorName"}},{"kind":"Field","name":{"kind":"Name","value":"authorUrl"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]} as unknown as DocumentNode<CommentsQuery, CommentsQueryVariables>;
export const SubmitCommentDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SubmitComment"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"postId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"author"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"email"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"comment"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"url"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"parent"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"boxes"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"asMember"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"submitComment"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"postId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"postId"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"author"},"value":{"kind":"Variable","name":{"kind":"Name","value":"author"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"email"},"value":{"kind":"Variable","name":{"kind":"Name","value":"email"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"comment"},"value":{"kind":"Variable","name":{"kind":"Name","value":"comment"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"url"},"value":{"kind":"Variable","name":{"kind":"Name","value":"url"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"parent"},"value":{"kind":"Variable","name":{"kind":"Name","value":"parent"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"boxes"},"value":{"kind":"Variable","name":{"kind":"Name","value":"boxes"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"asMember"},"value":{"kind":"Variable","name":{"kind":"Name","value":"asMember"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"errorCode"}},{"kind":"Field","name":{"kind":"Name","value":"errorMessage"}},{"kind":"Field","name":{"kind":"Name","value":"errorStatus"}},{"kind":"Field","name":{"kind":"Name","value":"receipt"}},{"kind":"Field","name":{"kind":"Name","value":"boxes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"label"}},{"kind":"Field","name":{"kind":"Name","value":"isRequired"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<SubmitCommentMutation, SubmitCommentMutationVariables>;
export const useCommentsQuery = /* @__PURE__ */ Hooks.queryHook(CommentsDocument);
export const useCommentsLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(CommentsDocument);
export const useCommentsSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(CommentsDocument);
export const useSubmitCommentMutation = /* @__PURE__ */ Hooks.mutationHook(SubmitCommentDocument);