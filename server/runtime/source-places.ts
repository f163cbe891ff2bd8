/** Gives a stack the files and lines of the source, in place of those of the bundle. */
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";

/** `file` is the map of `server.js`. It is large, so it is read at the first error and not kept for good. */
export function stackMapper(file: string): (stack: string) => string {
  let held: WeakRef<SourceMap> | undefined;
  return (stack) => {
    try {
      const map = held?.deref() ?? new SourceMap(JSON.parse(readFileSync(file, "utf8")));
      held = new WeakRef(map);
      return stack.replace(
        /(?<=at (?:async )?|\()(?:file:\/\/|\/)[^()\n]*?\/server\.js(?:\?[\d.]*)?:(\d+):(\d+)/g,
        (place, line: string, column: string) => {
          const {
            originalSource,
            originalLine = 0,
            originalColumn = 0,
          } = map.findEntry(Number(line) - 1, Number(column) - 1) as Record<string, never>;
          return originalSource ? `${originalSource}:${originalLine + 1}:${originalColumn + 1}` : place;
        },
      );
    } catch {
      return stack;
    }
  };
}
