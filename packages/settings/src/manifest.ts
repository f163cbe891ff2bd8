import { EncodingError, readText } from "../../../server/runtime/text-file.ts";

export interface Manifest {
  name?: string;
  version?: string;
  keywords?: string[];
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  [field: string]: unknown;
}

export function readManifest(folder: string): Manifest | undefined {
  const file = `${folder}/package.json`;
  try {
    return JSON.parse(readText(file));
  } catch (cause) {
    if (cause instanceof SyntaxError)
      throw new Error(`${file} is not valid JSON: ${cause.message}`, { cause });
    if (cause instanceof EncodingError) throw cause;
    return undefined;
  }
}
