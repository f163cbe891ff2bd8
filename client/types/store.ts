import type { Context, Frontity, Package } from "./package.ts";

type AnyFunction = (...args: never[]) => unknown;

type ResolveState<State> = State extends AnyFunction
  ? ReturnType<State>
  : State extends readonly unknown[]
    ? State
    : State extends object
      ? { [Key in keyof State]: ResolveState<State[Key]> }
      : State;

type ResolveActions<Actions> = Actions extends (store: never) => infer Result
  ? Result extends AnyFunction
    ? Result
    : () => Result
  : { [Key in keyof Actions]: ResolveActions<Actions[Key]> };

type Part<Packages, Key extends keyof Package> = NonNullable<Packages[Key & keyof Packages]>;
type Declared<Packages, Key extends keyof Package> = Key extends keyof Packages
  ? Part<Packages, Key>
  : unknown;

/** The state as components and actions see it, with each derived value as its result. */
export type State<Packages extends Package> = ResolveState<Declared<Packages, "state">> & Frontity["state"];

export interface Store<Packages extends Package> {
  state: State<Packages>;
  actions: ResolveActions<Declared<Packages, "actions">>;
  libraries: Declared<Packages, "libraries"> & Frontity["libraries"];
}

/** Stands for an argument that was left out. */
type None = { readonly "no argument": true };

type IsNone<Value> = 0 extends 1 & Value ? false : [Value] extends [None] ? true : false;

/** The arguments up to the first that was left out. One that may be undefined is optional. */
type Arguments<List> = List extends [infer First, ...infer Rest]
  ? IsNone<First> extends true
    ? []
    : undefined extends First
      ? [] extends Arguments<Rest>
        ? [First?, ...Arguments<Rest>]
        : [First, ...Arguments<Rest>]
      : [First, ...Arguments<Rest>]
  : [];

type ActionOf<Packages extends Package, List extends unknown[], Result> =
  IsNone<List[0]> extends true
    ? (store: Store<Packages>) => Result
    : (store: Store<Packages>) => (...args: Arguments<List>) => Result;

// prettier-ignore
export type Action<Packages extends Package, A = None, B = None, C = None, D = None, E = None, F = None, G = None, H = None, I = None, J = None> =
  ActionOf<Packages, [A, B, C, D, E, F, G, H, I, J], void>;

// prettier-ignore
export type AsyncAction<Packages extends Package, A = None, B = None, C = None, D = None, E = None, F = None, G = None, H = None, I = None, J = None> =
  ActionOf<Packages, [A, B, C, D, E, F, G, H, I, J], Promise<void>>;

/** `beforeSSR` or `afterSSR`, with the request. */
export type ServerAction<Packages extends Package> = (
  store: Store<Packages>,
) => (request: { ctx: Context }) => void | Promise<void>;

/** `Derived<Pkg, Value>`, or `Derived<Pkg, Input, Output>` for one that takes an argument. */
export type Derived<Packages extends Package, InputOrValue, Output = None> = (
  store: Omit<Store<Packages>, "actions">,
) => IsNone<Output> extends true ? InputOrValue : (input: InputOrValue) => Output;

/** The props of a connected component. */
export type Connect<Packages extends Package, Props extends object = object> = Store<Packages> & Props;

type Nameless<One> = Omit<One, "name">;

// prettier-ignore
export type MergePackages<A, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, L = unknown> =
  Nameless<A> & Nameless<B> & Nameless<C> & Nameless<D> & Nameless<E> & Nameless<F> & Nameless<G> & Nameless<H> & Nameless<I> & Nameless<J> & Nameless<K> & Nameless<L>;
