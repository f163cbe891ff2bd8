import { describeDifferential, NAMES_ONLY } from "./support/differential.ts";

describeDifferential("WordPress 6.1", ["WordPress 6.1"], NAMES_ONLY, (found) => ({
  core: found["WordPress 6.1"],
}));
