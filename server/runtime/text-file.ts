import { readFileSync } from "node:fs";
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";

export class EncodingError extends Error {}

/** A file's text, in UTF-8 or in what its byte-order mark names, such as the UTF-16 that PowerShell writes. */
export function readText(file: string | URL): string {
  const bytes = readFileSync(file);
  try {
    const text = new TextDecoder(getBOMEncoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
    // UTF-16 without its mark passes for UTF-8 that is full of these.
    if (!text.includes("\0")) return text;
  } catch {
    // The error below names the file.
  }
  throw new EncodingError(
    `${file} is not UTF-8. It was probably saved in a legacy code page, such as Windows-1252, and would be misread. Save it as UTF-8.`,
  );
}
