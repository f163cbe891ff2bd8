import { connect, useConnect } from "frontis";
import { isOwnRoute } from "frontis/schema";
import type { RouteProps } from "frontis/types";
import type { ReactNode } from "react";
import type { Packages } from "./types.ts";

function Shown(): ReactNode {
  const { state, libraries } = useConnect<Packages>();
  const data = state.source?.get(state.router.link);
  if (!isOwnRoute(data)) return null;
  const { Component } = libraries.router!.routes[data.pattern]!;
  return <Component key={data.link} params={{ ...(data.params as RouteProps["params"]) }} />;
}

/** Shows the entry of `libraries.router.routes` that has the current link, if one does. */
export const OwnRoute = /* @__PURE__ */ connect(Shown, { injectProps: false });
