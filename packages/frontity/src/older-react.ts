/**
 * Frontity's themes and their libraries were written for React 17. This gives back what React 19 dropped and they
 * still use. It changes React's own exports, so it is loaded first, and only for a site that has such a package.
 */
import React, { type ReactNode } from "react";
import ReactDOM from "react-dom";
import { createRoot, type Root } from "react-dom/client";
import devRuntime from "react/jsx-dev-runtime";
import runtime from "react/jsx-runtime";

type Props = Record<string, unknown>;
type Create = ((type: unknown, props: Props | null, ...rest: unknown[]) => unknown) & { isRestored?: true };

function withDefaults(type: unknown, props: Props | null): Props | null {
  const defaults = (type as { defaultProps?: Props } | undefined)?.defaultProps;
  if (!defaults) return props;
  const filled = { ...props };
  for (const name in defaults) if (filled[name] === undefined) filled[name] = defaults[name];
  return filled;
}

function restoreDefaultProps(module: object, ...names: string[]): void {
  for (const name of names) {
    const create = Reflect.get(module, name) as Create | undefined;
    if (!create || create.isRestored) continue;
    const restored: Create = (type, props, ...rest) => create(type, withDefaults(type, props), ...rest);
    Reflect.set(module, name, Object.assign(restored, { isRestored: true }));
  }
}

restoreDefaultProps(React, "createElement");
restoreDefaultProps(runtime, "jsx", "jsxs");
restoreDefaultProps(devRuntime, "jsxDEV");

Object.assign(React, { createFactory: (type: string) => React.createElement.bind(null, type) });

// An effect could return anything, as an `async` one does. Only a function was taken for its clean-up.
for (const name of ["useEffect", "useLayoutEffect"] as const) {
  const useStrictEffect = React[name];
  const useForgivingEffect: typeof useStrictEffect = (effect, dependencies) =>
    useStrictEffect(() => {
      const cleanUp = effect();
      return typeof cleanUp === "function" ? cleanUp : undefined;
    }, dependencies);
  Reflect.set(React, name, useForgivingEffect);
}

const roots = new WeakMap<Element, Root>();

Object.assign(ReactDOM, {
  // React still has it, under this name.
  findDOMNode: (instance: unknown): unknown =>
    instance == null || instance instanceof Node
      ? instance
      : Reflect.get(ReactDOM, "__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE").findDOMNode(
          instance,
        ),

  render(element: ReactNode, container: Element, onDone?: () => void): void {
    if (!roots.has(container)) roots.set(container, createRoot(container));
    ReactDOM.flushSync(() => roots.get(container)!.render(element));
    onDone?.();
  },

  unmountComponentAtNode(container: Element): boolean {
    roots.get(container)?.unmount();
    return roots.delete(container);
  },
});

// Webpack gave these to browsers, and libraries of its day count on them.
if (typeof window !== "undefined")
  for (const [name, value] of Object.entries({ global: window, process: { env: {}, browser: true } }))
    if (!(name in window)) Reflect.set(window, name, value);
