import { describeDifferential, HARDENED } from "./support/differential.ts";

describeDifferential("WordPress 6.5 in a subdirectory", [], HARDENED, () => ({ path: "/blog" }));
