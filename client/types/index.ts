export type { Context, Fill, Frontity, Package, PostedForm } from "./package.ts";
export type { ResolvedSettings, Settings, SettingsPackage } from "./settings.ts";
export type {
  Action,
  AsyncAction,
  Connect,
  Derived,
  MergePackages,
  ServerAction,
  State,
  Store,
} from "./store.ts";
export type { RouterOptions } from "./contracts.ts";
export type { LinkInput, LinkParts } from "../links/parse.ts";
export type { Hydration, OwnRoute, RouteHead, RouteProps } from "./routes.ts";
