import { useConnect } from "frontis";
import { FrameDocument, useFrameQuery, type FrameQuery } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";

/** The site in the page's language, and who is reading it. */
export function useFrame(): Partial<FrameQuery> {
  const { state, libraries } = useConnect<Packages>();
  const { language } = state.source;
  const variables = language ? { language } : {};
  // The server has loaded it beforehand, and has nothing to watch it for.
  const loaded = state.frontity.platform === "server" && libraries.graphql.read(FrameDocument, variables);
  const { data } = useFrameQuery({ variables, skip: Boolean(loaded) });
  return loaded || data || {};
}

/** The link of that language's home. */
export function useHome(): string {
  const { source, frontity } = useConnect<Packages>().state;
  const { data } = useFrameQuery({ variables: { language: source.language }, skip: !source.language });
  return data?.site.languages.find(({ tag }) => tag === source.language)?.link ?? `${frontity.base}/`;
}

/** A static export has no search and takes no comments, unless it was pointed at a server. */
export const hasServer = (frontity: { export?: { server?: string } }): boolean =>
  !frontity.export || Boolean(frontity.export.server);
