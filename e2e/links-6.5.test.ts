import { describeDifferential, HARDENED, PLAIN_WITH_PLUGIN } from "./support/differential.ts";

describeDifferential("WordPress 6.5 in a subdirectory", [], { ...HARDENED, ...PLAIN_WITH_PLUGIN }, () => ({
  path: "/blog",
}));
