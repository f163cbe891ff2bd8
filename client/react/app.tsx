import { getApolloContext } from "@apollo/client/react";
import { useMemo, type ElementType, type ReactNode } from "react";
import type { GraphQL } from "../apollo/graphql.ts";
import type { Store } from "../store/store.ts";
import type { Contracts } from "../types/contracts.ts";
import { Boundary } from "./boundary.tsx";
import { connect, useConnect } from "./connect.tsx";
import { StoreContext } from "./contexts.ts";

const failure = (
  <p role="alert">
    This part of the page could not be shown. <a href="">Try again</a>
  </p>
);

const Root = connect(({ children }: { children: ReactNode }) => (
  <Boundary fallback={failure} resetKey={useConnect<Contracts>().state.router?.link}>
    {children}
  </Boundary>
));

/** Every package's root, inside the store. */
export function App({
  store,
  roots = store.roots,
}: {
  store: Store;
  roots?: Record<string, ElementType>;
}): ReactNode {
  const Apollo = getApolloContext();
  // A getter, because most renders on the server never need a client.
  const apollo = useMemo(
    () => ({
      get client() {
        return (store.libraries.graphql as GraphQL).client;
      },
    }),
    [store],
  );
  return (
    <StoreContext value={store}>
      <Apollo value={apollo}>
        {Object.entries(roots).map(([namespace, PackageRoot]) => (
          <Root key={namespace}>
            <PackageRoot />
          </Root>
        ))}
      </Apollo>
    </StoreContext>
  );
}
