import type { ArchiveDataResolvers, Resolvers } from "../generated/resolvers.ts";
import type { ArchiveRoute, Subject } from "../routing/route-kinds.ts";

export function archiveTypename({
  subject,
}: ArchiveRoute): Exclude<Awaited<ReturnType<ArchiveDataResolvers["__resolveType"]>>, null | undefined> {
  if (subject.kind === "type") return subject.type.slug === "post" ? "PostArchiveData" : "CustomArchiveData";
  if (subject.kind !== "term") return subject.kind === "author" ? "AuthorData" : "DateData";
  return subject.term.taxonomy === "category"
    ? "CategoryData"
    : subject.term.taxonomy === "post_tag"
      ? "TagData"
      : "CustomTermData";
}

/** The type name that a route was given says which kind its subject is. */
export const subjectOf = <Kind extends Subject["kind"]>(
  { subject }: ArchiveRoute,
  _kind: Kind,
): Extract<Subject, { kind: Kind }> => subject as Extract<Subject, { kind: Kind }>;

export const archives: Resolvers = {
  ArchiveData: { __resolveType: archiveTypename },
  PostTypeArchiveData: {
    __resolveType: (route) => archiveTypename(route) as "PostArchiveData",
    type: (route) => subjectOf(route, "type").type.slug,
    postType: (route) => subjectOf(route, "type").type,
  },
  PostArchiveData: { postsPageTitle: ({ postsPage }) => postsPage?.title ?? null },
  AuthorData: {
    id: (route) => subjectOf(route, "author").id,
    author: (route) => subjectOf(route, "author").author,
  },
  DateData: {
    year: (route) => subjectOf(route, "date").year,
    month: (route) => subjectOf(route, "date").month ?? null,
    day: (route) => subjectOf(route, "date").day ?? null,
  },
};
