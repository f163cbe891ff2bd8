/** The router of a site whose packages may list `libraries.router.routes`. Other sites' browsers get the router alone. */
import { connect, useConnect } from "frontis";
import { isOwnRoute } from "frontis/schema";
import type { Action, ServerAction } from "frontis/types";
import type { ElementType, ReactNode } from "react";
import { OwnRoutePartsFragmentDoc } from "./graphql.generated.ts";
import router from "./index.ts";
import { OwnRoute } from "./own-route.tsx";
import type { Packages } from "./types.ts";

/** For a theme that has no place for routes, and would show them as missing pages. */
const givingWay = (Theme: ElementType): ElementType =>
  connect(function ThemeOrRoute(): ReactNode {
    const { state } = useConnect<Packages>();
    return isOwnRoute(state.source?.get(state.router.link)) ? <OwnRoute /> : <Theme />;
  });

const init: Action<Packages> = (store) => {
  const { state, libraries } = store;
  if (!Object.keys(libraries.router?.routes ?? {}).length) return;
  libraries.source?.fragments.push(OwnRoutePartsFragmentDoc);
  libraries.theme?.views?.unshift({ test: isOwnRoute, Component: OwnRoute });
  if (!state.router.showsRoutesAlone) return;
  const { roots } = store as unknown as { roots: Record<string, ElementType> };
  const theme = roots.theme ? "theme" : Object.keys(roots).find((name) => name !== "source");
  roots[theme ?? "theme"] = theme ? givingWay(roots[theme]!) : OwnRoute;
};

const afterSSR: ServerAction<Packages> =
  ({ state }) =>
  ({ ctx }) => {
    const data = state.source?.get(state.router.link);
    if (isOwnRoute(data) && ctx.status === 200) ctx.status = data.status;
  };

export default { ...router, actions: { ...router.actions, ownRoutes: { init, afterSSR } } };
