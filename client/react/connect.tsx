import { Component, memo, useContext, useLayoutEffect, useReducer } from "react";
import type {
  ComponentClass,
  ComponentType,
  FunctionComponent,
  NamedExoticComponent,
  ReactNode,
} from "react";
import { record, recordInto, subscribe, type Reads } from "../store/tracking.ts";
import type { Package } from "../types/package.ts";
import type { Store } from "../types/store.ts";
import { StoreContext } from "./contexts.ts";

const isServer = typeof window === "undefined";
let insideConnected = false;

function useStore(): Store<Package> {
  const store = useContext(StoreContext);
  if (!store) throw new Error("No store was found. Render this component inside one of a package's `roots`.");
  return store as unknown as Store<Package>;
}

/** A fresh record of reads. Once this render is on screen, a change to any of them renders the component again. */
function useReads(): Reads {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const reads: Reads = new Map();
  useLayoutEffect(() => {
    recordInto(undefined);
    return subscribe(reads, renderAgain);
  });
  return reads;
}

function track<Result>(reads: Reads, render: () => Result): Result {
  recordInto(undefined);
  insideConnected = true;
  try {
    return record(reads, render);
  } finally {
    insideConnected = false;
  }
}

/** The store. The component renders again when state that it read changes. */
export function useConnect<Packages extends Package = Package>(): Store<Packages> {
  const store = useStore() as Store<Packages>;
  if (isServer) return store;
  const reads = useReads();
  // Without `connect`, nothing marks the end of this render: recording lasts until the next reader or the commit.
  if (!insideConnected) recordInto(reads);
  return store;
}

function trackedClass<Props>(Base: ComponentClass<Props>): ComponentClass<Props> {
  return class extends Base {
    #reads: Reads = new Map();
    #unsubscribe?: () => void;

    #listen(): void {
      this.#unsubscribe?.();
      this.#unsubscribe = subscribe(this.#reads, () => this.forceUpdate());
    }
    override render(): ReactNode {
      return track((this.#reads = new Map()), () => super.render());
    }
    override componentDidMount(): void {
      this.#listen();
      super.componentDidMount?.();
    }
    override componentDidUpdate(...args: [Props, object, unknown]): void {
      this.#listen();
      super.componentDidUpdate?.(...args);
    }
    override componentWillUnmount(): void {
      this.#unsubscribe?.();
      super.componentWillUnmount?.();
    }
  };
}

type Render<Props> = (props: Props) => ReactNode;

function renderFunction<Props extends object>(component: ComponentType<Props>): Render<Props> {
  if (component.prototype instanceof Component) {
    const Tracked = isServer ? component : trackedClass(component as ComponentClass<Props>);
    return (props) => <Tracked {...props} />;
  }
  if (typeof component === "function") {
    // React 19 dropped `defaultProps` for functions, which Frontity's themes may have.
    const { defaultProps } = component as { defaultProps?: object };
    return (props) =>
      (component as FunctionComponent<Props>)(
        defaultProps ? { ...defaultProps, ...props } : props,
      ) as ReactNode;
  }
  // `memo` and `forwardRef` wrap the function whose reads we need to see.
  const wrapper = component as {
    type?: ComponentType<Props>;
    render?: (props: object, ref: unknown) => ReactNode;
  };
  if (wrapper.type) return renderFunction(wrapper.type);
  if (wrapper.render)
    return ({ ref = null, ...props }: Props & { ref?: unknown }) => wrapper.render!(props, ref);
  const Other = component as ComponentType<Props>;
  return (props) => <Other {...props} />;
}

type OwnProps<Props> = {
  [Key in keyof Props as Exclude<Key, "state" | "actions" | "libraries">]: Props[Key];
};

/** Gives a component `state`, `actions` and `libraries`, and renders it again only when state that it read changes. */
export function connect<Props extends object>(
  component: ComponentType<Props>,
  { injectProps = true }: { injectProps?: boolean } = {},
): NamedExoticComponent<OwnProps<Props>> {
  const render = renderFunction(component);
  function Connected(own: OwnProps<Props>): ReactNode {
    const { state, actions, libraries } = useStore();
    const props = (injectProps ? { ...own, state, actions, libraries } : own) as Props;
    return isServer ? render(props) : track(useReads(), () => render(props));
  }
  Connected.displayName = component.displayName ?? component.name;
  return Object.assign(memo(Connected), { wrapped: component });
}
