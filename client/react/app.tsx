import type { ReactNode } from "react";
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
export function Roots({ store }: { store: Store }): ReactNode {
  return (
    <StoreContext value={store}>
      {Object.entries(store.roots).map(([namespace, PackageRoot]) => (
        <Root key={namespace}>
          <PackageRoot />
        </Root>
      ))}
    </StoreContext>
  );
}
