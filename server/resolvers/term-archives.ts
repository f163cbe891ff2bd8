import type { Resolvers } from "../generated/resolvers.ts";
import { archiveTypename, subjectOf } from "./archives.ts";

export const termArchives: Resolvers = {
  TermData: {
    __resolveType: (route) => archiveTypename(route) as "CategoryData",
    taxonomy: (route) => subjectOf(route, "term").term.taxonomy,
    id: (route) => subjectOf(route, "term").term.id,
    term: (route) => subjectOf(route, "term").term,
  },
};
