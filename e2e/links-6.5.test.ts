import { describeDifferential } from "./support/differential.ts";

describeDifferential("WordPress 6.5 in a subdirectory", [], () => ({ path: "/blog" }));
