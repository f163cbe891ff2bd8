import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/**
 * V8 optimizes busy functions on other threads. With one or two cores, that takes time from a server's first visitors,
 * so a function has to run four times as long before it counts as busy. The flag is that of Node 20's V8.
 *
 * Call it after the start: once a flag has changed, Node cannot use the compiled code of its own modules.
 */
export function optimizeLater(): void {
  if (availableParallelism() <= 2 && process.versions.v8.startsWith("11.3."))
    setFlagsFromString("--interrupt-budget=300000");
}
