import { describeDifferential } from "./support/differential.ts";

describeDifferential("WordPress 6.1", ["WordPress 6.1"], (found) => ({ core: found["WordPress 6.1"] }));
