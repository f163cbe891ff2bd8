import type { PluginFunction } from "@graphql-codegen/plugin-helpers";
import { cacheShapeOf } from "../cache-shape.ts";

export const plugin: PluginFunction = (schema) =>
  `import type { CacheShape } from "../cache-keys.ts";\n\nexport const builtInShape: CacheShape = ${JSON.stringify(cacheShapeOf(schema), null, 2)};\n`;
