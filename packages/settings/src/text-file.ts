import { readFileSync } from "node:fs";

/** A file's text, however an editor saved it: with a byte-order mark, or as the UTF-16 that PowerShell writes. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? "utf-16le"
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? "utf-16be"
        : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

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
    return undefined;
  }
}
