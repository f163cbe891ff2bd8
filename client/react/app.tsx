import type { ReactNode } from "react";
import type { Store } from "../store/store.ts";
import type { Contracts } from "../types/contracts.ts";
import type { Frontity } from "../types/package.ts";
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

/** Every package's root, inside the store; or one part of a page that is otherwise WordPress's. */
export function Roots({ store, part }: { store: Store; part?: number }): ReactNode {
  const { Part } = store.libraries.frontity as Frontity["libraries"]["frontity"];
  const [roots, props]: [Store["roots"], object?] =
    part === undefined ? [store.roots] : [{ Part: Part! }, { index: part }];
  return (
    <StoreContext value={store}>
      {Object.entries(roots).map(([namespace, PackageRoot]) => (
        <Root key={namespace}>
          <PackageRoot {...props} />
        </Root>
      ))}
    </StoreContext>
  );
}
