import { connect, loadable, useConnect } from "frontis";
import { isArchive, isError, isPostType, isRedirection } from "frontis/source";
import type { ReactNode } from "react";
import { useViewQuery, ViewDocument } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";
import Archive from "./archive.tsx";
import Problem from "./problem.tsx";

function Loading(): ReactNode {
  return (
    <div className="loading" role="status">
      <span className="visually-hidden">{useWords()("Loading")}</span>
    </div>
  );
}

const loading = <Loading />;

const Post = loadable(() => import("./post.tsx"), { fallback: loading, preloadOnIntent: true });
const OwnData = loadable(() => import("./own-data.tsx"), { fallback: loading });

/** Chooses what to show for the current link. */
function View(): ReactNode {
  const { state, libraries } = useConnect<Packages>();
  const data = state.source.get(state.router.link);
  // Data from a handler or the settings has no `head`, and is not in Apollo's cache.
  const isFromWordPress = data.isReady && "head" in data;
  const isShown = isFromWordPress && !isError(data);
  const variables = { link: data.link };
  // The server has loaded it beforehand, and has nothing to watch it for.
  const loaded =
    isShown && state.frontity.platform === "server" && libraries.graphql.read(ViewDocument, variables);
  const watched = useViewQuery({ variables, skip: !isShown || Boolean(loaded) }).data;
  const route = (loaded || watched)?.route;

  if (!data.isReady || isRedirection(data)) return loading;
  if (isError(data)) return <Problem status={data.errorStatus} message={data.errorMessage} />;
  const other = libraries.theme.views.find(({ test }) => test(data));
  if (other && !(isPostType(route) && route.entity.isProtected)) return <other.Component />;
  if (!isFromWordPress) return <OwnData data={data} />;
  if (isPostType(route)) return <Post route={route} />;
  if (isArchive(route)) return <Archive route={route} />;
  return route ? <Problem status={404} /> : loading;
}

export default connect(View, { injectProps: false });
