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

/** One field of a form. With neither value nor file, it is a file field left empty. */
export type FormFieldInput = {
  /** The file. */
  file?: Blob | null | undefined;
  /** The name as in the markup, with `[]` if it has them. */
  name: string;
  /** The text. */
  value?: string | null | undefined;
};

export type SiteQueryVariables = Exact<{ [key: string]: never; }>;


export type SiteQuery = { site: { __typename: 'Site', title: string, description: string, language: string, timezone: string, url: string, icon: string | null } };

export type SiteInLanguageQueryVariables = Exact<{
  language?: string | null | undefined;
}>;


export type SiteInLanguageQuery = { site: { __typename: 'Site', title: string, description: string, language: string, timezone: string, url: string, icon: string | null, languages: Array<{ __typename: 'Language', tag: string }> } };

export type RouteQueryVariables = Exact<{
  link: string;
  page?: number | null | undefined;
}>;


export type RouteQuery = { route:
    | { __typename: 'AttachmentData', type: string, id: number, link: string, route: string, page: number, isHome: boolean, entity:
        | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
       }
    | { __typename: 'AuthorData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, link: string, route: string, page: number, isHome: boolean, items: Array<
        | { __typename: 'AttachmentEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'CustomPostEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PageEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PostEntity', type: string, id: number, link: string, title: string }
      > }
    | { __typename: 'CategoryData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, taxonomy: string, id: number, link: string, route: string, page: number, isHome: boolean, items: Array<
        | { __typename: 'AttachmentEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'CustomPostEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PageEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PostEntity', type: string, id: number, link: string, title: string }
      > }
    | { __typename: 'CommentsData', link: string, route: string, page: number, isHome: boolean }
    | { __typename: 'CustomArchiveData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, link: string, route: string, page: number, isHome: boolean, items: Array<
        | { __typename: 'AttachmentEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'CustomPostEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PageEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PostEntity', type: string, id: number, link: string, title: string }
      > }
    | { __typename: 'CustomPostData', type: string, id: number, link: string, route: string, page: number, isHome: boolean, entity:
        | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
       }
    | { __typename: 'CustomTermData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, taxonomy: string, id: number, link: string, route: string, page: number, isHome: boolean, items: Array<
        | { __typename: 'AttachmentEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'CustomPostEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PageEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PostEntity', type: string, id: number, link: string, title: string }
      > }
    | { __typename: 'DateData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, link: string, route: string, page: number, isHome: boolean, items: Array<
        | { __typename: 'AttachmentEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'CustomPostEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PageEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PostEntity', type: string, id: number, link: string, title: string }
      > }
    | { __typename: 'ErrorData', errorStatus: number, errorStatusText: string, link: string, route: string, page: number, isHome: boolean }
    | { __typename: 'PageData', type: string, id: number, link: string, route: string, page: number, isHome: boolean, entity:
        | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
       }
    | { __typename: 'PostArchiveData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, link: string, route: string, page: number, isHome: boolean, items: Array<
        | { __typename: 'AttachmentEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'CustomPostEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PageEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PostEntity', type: string, id: number, link: string, title: string }
      > }
    | { __typename: 'PostData', type: string, id: number, link: string, route: string, page: number, isHome: boolean, entity:
        | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
        | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, date: string, isProtected: boolean, author: { __typename: 'AuthorEntity', id: number, name: string, link: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, name: string, link: string }> }
       }
    | { __typename: 'RedirectionData', location: string, redirectionStatus: number, isExternal: boolean, link: string, route: string, page: number, isHome: boolean }
    | { __typename: 'TagData', total: number, totalPages: number, next: string | null, previous: string | null, searchQuery: string | null, taxonomy: string, id: number, link: string, route: string, page: number, isHome: boolean, items: Array<
        | { __typename: 'AttachmentEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'CustomPostEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PageEntity', type: string, id: number, link: string, title: string }
        | { __typename: 'PostEntity', type: string, id: number, link: string, title: string }
      > }
   };

export type PostQueryVariables = Exact<{
  id: number;
  type?: string | null | undefined;
  password?: string | null | undefined;
}>;


export type PostQuery = { post:
    | { __typename: 'AttachmentEntity', id: number, title: string, content: string, excerpt: string }
    | { __typename: 'CustomPostEntity', id: number, title: string, content: string, excerpt: string }
    | { __typename: 'PageEntity', id: number, title: string, content: string, excerpt: string }
    | { __typename: 'PostEntity', id: number, title: string, content: string, excerpt: string }
   | null };

export type PostsQueryVariables = Exact<{
  type?: string | null | undefined;
  search?: string | null | undefined;
  page?: number | null | undefined;
  perPage?: number | null | undefined;
}>;


export type PostsQuery = { posts: { __typename: 'PostList', total: number, totalPages: number, items: Array<
      | { __typename: 'AttachmentEntity', id: number, link: string, title: string, excerpt: string, date: string, author: { __typename: 'AuthorEntity', id: number, name: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, name: string, link: string }> }
      | { __typename: 'CustomPostEntity', id: number, link: string, title: string, excerpt: string, date: string, author: { __typename: 'AuthorEntity', id: number, name: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, name: string, link: string }> }
      | { __typename: 'PageEntity', id: number, link: string, title: string, excerpt: string, date: string, author: { __typename: 'AuthorEntity', id: number, name: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, name: string, link: string }> }
      | { __typename: 'PostEntity', id: number, link: string, title: string, excerpt: string, date: string, author: { __typename: 'AuthorEntity', id: number, name: string } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, sourceUrl: string, altText: string } | null, terms: Array<{ __typename: 'TermEntity', id: number, name: string, link: string }> }
    > } };

export type RevisionsQueryVariables = Exact<{
  id: number;
  type?: string | null | undefined;
}>;


export type RevisionsQuery = { revisions: Array<{ __typename: 'Revision', id: number, title: string, content: string, excerpt: string, date: string }> };

export type MemberFragment = { __typename: 'Viewer', id: number, name: string, email: string, roles: Array<string> };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { __typename: 'Viewer', id: number, name: string, email: string, roles: Array<string> } | null };

export type SignInMutationVariables = Exact<{
  login: string;
  password: string;
  remember?: boolean | null | undefined;
}>;


export type SignInMutation = { signIn: { __typename: 'ViewerResult', viewer: { __typename: 'Viewer', id: number, name: string, email: string, roles: Array<string> } | null, error: { __typename: 'VisitorError', code: string, message: string } | null } };

export type SignOutMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutMutation = { signOut: boolean };

export type UnlockPostMutationVariables = Exact<{
  id: number;
  type?: string | null | undefined;
  password: string;
}>;


export type UnlockPostMutation = { unlockPost: { __typename: 'VisitorError', code: string, message: string } | null };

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
  | SourceData_PageData_Fragment
  | SourceData_PostArchiveData_Fragment
  | SourceData_PostData_Fragment
  | SourceData_RedirectionData_Fragment
  | SourceData_TagData_Fragment
;

type SourceEntities_AttachmentData_Fragment = { __typename: 'AttachmentData', link: string, entity:
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
   };

type SourceEntities_AuthorData_Fragment = { __typename: 'AuthorData', link: string, items: Array<
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
  >, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null };

type SourceEntities_CategoryData_Fragment = { __typename: 'CategoryData', link: string, items: Array<
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
  >, term: { __typename: 'TermEntity', id: number, taxonomy: string, link: string, description: string, rest: unknown } };

type SourceEntities_CommentsData_Fragment = { __typename: 'CommentsData', link: string };

type SourceEntities_CustomArchiveData_Fragment = { __typename: 'CustomArchiveData', link: string, items: Array<
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
  >, postType: { __typename: 'TypeEntity', slug: string, name: string, link: string | null, restBase: string, hierarchical: boolean } };

type SourceEntities_CustomPostData_Fragment = { __typename: 'CustomPostData', link: string, entity:
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
   };

type SourceEntities_CustomTermData_Fragment = { __typename: 'CustomTermData', link: string, items: Array<
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
  >, term: { __typename: 'TermEntity', id: number, taxonomy: string, link: string, description: string, rest: unknown } };

type SourceEntities_DateData_Fragment = { __typename: 'DateData', link: string, items: Array<
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
  > };

type SourceEntities_ErrorData_Fragment = { __typename: 'ErrorData', link: string };

type SourceEntities_PageData_Fragment = { __typename: 'PageData', link: string, entity:
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
   };

type SourceEntities_PostArchiveData_Fragment = { __typename: 'PostArchiveData', link: string, items: Array<
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
  >, postType: { __typename: 'TypeEntity', slug: string, name: string, link: string | null, restBase: string, hierarchical: boolean } };

type SourceEntities_PostData_Fragment = { __typename: 'PostData', link: string, entity:
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
   };

type SourceEntities_RedirectionData_Fragment = { __typename: 'RedirectionData', link: string };

type SourceEntities_TagData_Fragment = { __typename: 'TagData', link: string, items: Array<
    | { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
    | { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> }
  >, term: { __typename: 'TermEntity', id: number, taxonomy: string, link: string, description: string, rest: unknown } };

export type SourceEntitiesFragment =
  | SourceEntities_AttachmentData_Fragment
  | SourceEntities_AuthorData_Fragment
  | SourceEntities_CategoryData_Fragment
  | SourceEntities_CommentsData_Fragment
  | SourceEntities_CustomArchiveData_Fragment
  | SourceEntities_CustomPostData_Fragment
  | SourceEntities_CustomTermData_Fragment
  | SourceEntities_DateData_Fragment
  | SourceEntities_ErrorData_Fragment
  | SourceEntities_PageData_Fragment
  | SourceEntities_PostArchiveData_Fragment
  | SourceEntities_PostData_Fragment
  | SourceEntities_RedirectionData_Fragment
  | SourceEntities_TagData_Fragment
;

type SourcePost_AttachmentEntity_Fragment = { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> };

type SourcePost_CustomPostEntity_Fragment = { __typename: 'CustomPostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> };

type SourcePost_PageEntity_Fragment = { __typename: 'PageEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> };

type SourcePost_PostEntity_Fragment = { __typename: 'PostEntity', id: number, type: string, link: string, title: string, content: string, excerpt: string, isProtected: boolean, rest: unknown, author: { __typename: 'AuthorEntity', id: number, link: string, rest: unknown } | null, featuredMedia: { __typename: 'AttachmentEntity', id: number, type: string, link: string, title: string, rest: unknown } | null, terms: Array<{ __typename: 'TermEntity', id: number, taxonomy: string, link: string, rest: unknown }> };

export type SourcePostFragment =
  | SourcePost_AttachmentEntity_Fragment
  | SourcePost_CustomPostEntity_Fragment
  | SourcePost_PageEntity_Fragment
  | SourcePost_PostEntity_Fragment
;

export type RestQueryVariables = Exact<{
  route: string;
  query?: string | null | undefined;
}>;


export type RestQuery = { rest: { __typename: 'RestReply', status: number, total: number | null, totalPages: number | null, body: unknown } };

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

export type IsStillHeldQueryVariables = Exact<{
  receipt: string;
}>;


export type IsStillHeldQuery = { isStillHeld: boolean | null };

export type SendFormMutationVariables = Exact<{
  id: number;
  fields: Array<FormFieldInput> | FormFieldInput;
}>;


export type SendFormMutation = { sendForm: { __typename: 'FormResult', status: string, message: string, invalidFields: Array<{ __typename: 'InvalidField', field: string, message: string }>, quizzes: Array<{ __typename: 'Quiz', field: string, question: string, hash: string }> } };

export const MemberFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Member"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Viewer"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]} as unknown as DocumentNode<MemberFragment, unknown>;
export const SourceDataFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SourceData"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"route"}},{"kind":"Field","name":{"kind":"Name","value":"page"}},{"kind":"Field","name":{"kind":"Name","value":"isHome"}},{"kind":"Field","name":{"kind":"Name","value":"head"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"isRtl"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"isPreview"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ArchiveData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"totalPages"}},{"kind":"Field","name":{"kind":"Name","value":"next"}},{"kind":"Field","name":{"kind":"Name","value":"previous"}},{"kind":"Field","name":{"kind":"Name","value":"searchQuery"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeArchiveData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TermData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"taxonomy"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthorData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"DateData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"year"}},{"kind":"Field","name":{"kind":"Name","value":"month"}},{"kind":"Field","name":{"kind":"Name","value":"day"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"RedirectionData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"location"}},{"kind":"Field","name":{"kind":"Name","value":"redirectionStatus"}},{"kind":"Field","name":{"kind":"Name","value":"isExternal"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ErrorData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errorStatus"}},{"kind":"Field","name":{"kind":"Name","value":"errorStatusText"}},{"kind":"Field","name":{"kind":"Name","value":"errorMessage"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]} as unknown as DocumentNode<SourceDataFragment, unknown>;
export const SourcePostFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SourcePost"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeEntity"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"excerpt"}},{"kind":"Field","name":{"kind":"Name","value":"isProtected"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"author"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"featuredMedia"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"terms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"taxonomy"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]} as unknown as DocumentNode<SourcePostFragment, unknown>;
export const SourceEntitiesFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SourceEntities"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"entity"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SourcePost"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ArchiveData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SourcePost"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeArchiveData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postType"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"slug"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"restBase"}},{"kind":"Field","name":{"kind":"Name","value":"hierarchical"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TermData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"term"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"taxonomy"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthorData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"author"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SourcePost"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeEntity"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"excerpt"}},{"kind":"Field","name":{"kind":"Name","value":"isProtected"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"author"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"featuredMedia"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"terms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"taxonomy"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]} as unknown as DocumentNode<SourceEntitiesFragment, unknown>;
export const ThreadFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Thread"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentList"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parent"}},{"kind":"Field","name":{"kind":"Name","value":"authorName"}},{"kind":"Field","name":{"kind":"Name","value":"authorUrl"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]} as unknown as DocumentNode<ThreadFragment, unknown>;
export const SourceCommentsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SourceComments"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Data"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentsData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","alias":{"kind":"Name","value":"tree"},"name":{"kind":"Name","value":"items"}},{"kind":"Field","name":{"kind":"Name","value":"comments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Thread"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"rest"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Thread"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentList"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parent"}},{"kind":"Field","name":{"kind":"Name","value":"authorName"}},{"kind":"Field","name":{"kind":"Name","value":"authorUrl"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]} as unknown as DocumentNode<SourceCommentsFragment, unknown>;
export const SiteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Site"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"site"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"timezone"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"icon"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<SiteQuery, SiteQueryVariables>;
export const SiteInLanguageDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SiteInLanguage"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"language"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"site"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"language"},"value":{"kind":"Variable","name":{"kind":"Name","value":"language"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"timezone"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"icon"}},{"kind":"Field","name":{"kind":"Name","value":"languages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tag"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<SiteInLanguageQuery, SiteInLanguageQueryVariables>;
export const RouteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Route"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"link"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"page"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"route"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"link"},"value":{"kind":"Variable","name":{"kind":"Name","value":"link"}}},{"kind":"Argument","name":{"kind":"Name","value":"page"},"value":{"kind":"Variable","name":{"kind":"Name","value":"page"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"route"}},{"kind":"Field","name":{"kind":"Name","value":"page"}},{"kind":"Field","name":{"kind":"Name","value":"isHome"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PostTypeData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"entity"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"excerpt"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"isProtected"}},{"kind":"Field","name":{"kind":"Name","value":"author"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"featuredMedia"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sourceUrl"}},{"kind":"Field","name":{"kind":"Name","value":"altText"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"terms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"taxonomy"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ArchiveData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"totalPages"}},{"kind":"Field","name":{"kind":"Name","value":"next"}},{"kind":"Field","name":{"kind":"Name","value":"previous"}},{"kind":"Field","name":{"kind":"Name","value":"searchQuery"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TermData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"taxonomy"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"RedirectionData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"location"}},{"kind":"Field","name":{"kind":"Name","value":"redirectionStatus"}},{"kind":"Field","name":{"kind":"Name","value":"isExternal"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ErrorData"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errorStatus"}},{"kind":"Field","name":{"kind":"Name","value":"errorStatusText"}}]}}]}}]}}]} as unknown as DocumentNode<RouteQuery, RouteQueryVariables>;
export const PostDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Post"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"type"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"password"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"post"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"Variable","name":{"kind":"Name","value":"type"}}},{"kind":"Argument","name":{"kind":"Name","value":"password"},"value":{"kind":"Variable","name":{"kind":"Name","value":"password"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"excerpt"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<PostQuery, PostQueryVariables>;
export const PostsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Posts"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"type"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"page"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"perPage"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"posts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"Variable","name":{"kind":"Name","value":"type"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"page"},"value":{"kind":"Variable","name":{"kind":"Name","value":"page"}}},{"kind":"Argument","name":{"kind":"Name","value":"perPage"},"value":{"kind":"Variable","name":{"kind":"Name","value":"perPage"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"totalPages"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"excerpt"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"author"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"featuredMedia"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sourceUrl"}},{"kind":"Field","name":{"kind":"Name","value":"altText"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"terms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"link"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<PostsQuery, PostsQueryVariables>;
export const RevisionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Revisions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"type"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revisions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"Variable","name":{"kind":"Name","value":"type"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"5"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"excerpt"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<RevisionsQuery, RevisionsQueryVariables>;
export const ViewerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Member"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Member"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Viewer"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]} as unknown as DocumentNode<ViewerQuery, ViewerQueryVariables>;
export const SignInDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignIn"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"login"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"password"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"remember"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signIn"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"login"},"value":{"kind":"Variable","name":{"kind":"Name","value":"login"}}},{"kind":"Argument","name":{"kind":"Name","value":"password"},"value":{"kind":"Variable","name":{"kind":"Name","value":"password"}}},{"kind":"Argument","name":{"kind":"Name","value":"remember"},"value":{"kind":"Variable","name":{"kind":"Name","value":"remember"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Member"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"error"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Member"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Viewer"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]} as unknown as DocumentNode<SignInMutation, SignInMutationVariables>;
export const SignOutDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignOut"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signOut"}}]}}]} as unknown as DocumentNode<SignOutMutation, SignOutMutationVariables>;
export const UnlockPostDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UnlockPost"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"type"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"password"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"unlockPost"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"Variable","name":{"kind":"Name","value":"type"}}},{"kind":"Argument","name":{"kind":"Name","value":"password"},"value":{"kind":"Variable","name":{"kind":"Name","value":"password"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<UnlockPostMutation, UnlockPostMutationVariables>;
export const RestDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Rest"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"route"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"query"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rest"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"route"},"value":{"kind":"Variable","name":{"kind":"Name","value":"route"}}},{"kind":"Argument","name":{"kind":"Name","value":"query"},"value":{"kind":"Variable","name":{"kind":"Name","value":"query"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"totalPages"}},{"kind":"Field","name":{"kind":"Name","value":"body"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<RestQuery, RestQueryVariables>;
export const CommentsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Comments"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"postId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"comments"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"postId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"postId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Thread"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Thread"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CommentList"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"postId"}},{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parent"}},{"kind":"Field","name":{"kind":"Name","value":"authorName"}},{"kind":"Field","name":{"kind":"Name","value":"authorUrl"}},{"kind":"Field","name":{"kind":"Name","value":"content"}},{"kind":"Field","name":{"kind":"Name","value":"date"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"page"}}]}}]} as unknown as DocumentNode<CommentsQuery, CommentsQueryVariables>;
export const SubmitCommentDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SubmitComment"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"postId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"author"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"email"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"comment"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"url"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"parent"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"boxes"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"asMember"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"submitComment"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"postId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"postId"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"author"},"value":{"kind":"Variable","name":{"kind":"Name","value":"author"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"email"},"value":{"kind":"Variable","name":{"kind":"Name","value":"email"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"comment"},"value":{"kind":"Variable","name":{"kind":"Name","value":"comment"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"url"},"value":{"kind":"Variable","name":{"kind":"Name","value":"url"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"parent"},"value":{"kind":"Variable","name":{"kind":"Name","value":"parent"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"boxes"},"value":{"kind":"Variable","name":{"kind":"Name","value":"boxes"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"asMember"},"value":{"kind":"Variable","name":{"kind":"Name","value":"asMember"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"errorCode"}},{"kind":"Field","name":{"kind":"Name","value":"errorMessage"}},{"kind":"Field","name":{"kind":"Name","value":"errorStatus"}},{"kind":"Field","name":{"kind":"Name","value":"receipt"}},{"kind":"Field","name":{"kind":"Name","value":"boxes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"label"}},{"kind":"Field","name":{"kind":"Name","value":"isRequired"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<SubmitCommentMutation, SubmitCommentMutationVariables>;
export const IsStillHeldDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"IsStillHeld"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"receipt"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isStillHeld"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"receipt"},"value":{"kind":"Variable","name":{"kind":"Name","value":"receipt"}}}]}]}}]} as unknown as DocumentNode<IsStillHeldQuery, IsStillHeldQueryVariables>;
export const SendFormDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SendForm"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"fields"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"FormFieldInput"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sendForm"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"fields"},"value":{"kind":"Variable","name":{"kind":"Name","value":"fields"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"invalidFields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"quizzes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"question"}},{"kind":"Field","name":{"kind":"Name","value":"hash"}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}},{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<SendFormMutation, SendFormMutationVariables>;
export const useSiteQuery = /* @__PURE__ */ Hooks.queryHook(SiteDocument);
export const useSiteLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(SiteDocument);
export const useSiteSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(SiteDocument);
export const useSiteInLanguageQuery = /* @__PURE__ */ Hooks.queryHook(SiteInLanguageDocument);
export const useSiteInLanguageLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(SiteInLanguageDocument);
export const useSiteInLanguageSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(SiteInLanguageDocument);
export const useRouteQuery = /* @__PURE__ */ Hooks.queryHook(RouteDocument);
export const useRouteLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(RouteDocument);
export const useRouteSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(RouteDocument);
export const usePostQuery = /* @__PURE__ */ Hooks.queryHook(PostDocument);
export const usePostLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(PostDocument);
export const usePostSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(PostDocument);
export const usePostsQuery = /* @__PURE__ */ Hooks.queryHook(PostsDocument);
export const usePostsLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(PostsDocument);
export const usePostsSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(PostsDocument);
export const useRevisionsQuery = /* @__PURE__ */ Hooks.queryHook(RevisionsDocument);
export const useRevisionsLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(RevisionsDocument);
export const useRevisionsSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(RevisionsDocument);
export const useViewerQuery = /* @__PURE__ */ Hooks.queryHook(ViewerDocument);
export const useViewerLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(ViewerDocument);
export const useViewerSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(ViewerDocument);
export const useSignInMutation = /* @__PURE__ */ Hooks.mutationHook(SignInDocument);
export const useSignOutMutation = /* @__PURE__ */ Hooks.mutationHook(SignOutDocument);
export const useUnlockPostMutation = /* @__PURE__ */ Hooks.mutationHook(UnlockPostDocument);
export const useRestQuery = /* @__PURE__ */ Hooks.queryHook(RestDocument);
export const useRestLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(RestDocument);
export const useRestSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(RestDocument);
export const useCommentsQuery = /* @__PURE__ */ Hooks.queryHook(CommentsDocument);
export const useCommentsLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(CommentsDocument);
export const useCommentsSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(CommentsDocument);
export const useSubmitCommentMutation = /* @__PURE__ */ Hooks.mutationHook(SubmitCommentDocument);
export const useIsStillHeldQuery = /* @__PURE__ */ Hooks.queryHook(IsStillHeldDocument);
export const useIsStillHeldLazyQuery = /* @__PURE__ */ Hooks.lazyQueryHook(IsStillHeldDocument);
export const useIsStillHeldSuspenseQuery = /* @__PURE__ */ Hooks.suspenseQueryHook(IsStillHeldDocument);
export const useSendFormMutation = /* @__PURE__ */ Hooks.mutationHook(SendFormDocument);