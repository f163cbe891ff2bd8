/** A chunk of its own, since a theme that reads its content through hooks does without it. */
export { SourceEntitiesFragmentDoc as default } from "frontis/schema";
