import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

function encodingOf(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && bytes[1] === 0)) return "utf-16le";
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1]) ? "utf-16be" : "utf-8";
}

/**
 * A file's text, however an editor saved it: with a byte-order mark, or as the UTF-16 that PowerShell writes. A legacy
 * code page cannot be told from the bytes, so it is an error, except in lines that `isComment` passes over.
 */
export function readText(file: string | URL, isComment = /^\s*(#|\/\/|\/?\*)/): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== "utf-8" || isUtf8(bytes)) return text;
  const line = text.split(/\r\n?|\n/).findIndex((one) => one.includes("\uFFFD") && !isComment.test(one));
  if (line < 0) return text;
  throw new EncodingError(
    `${file}:${line + 1} is not UTF-8. It was probably saved in a legacy code page, such as Windows-1252, and would be misread. Save it as UTF-8.`,
  );
}

export class EncodingError extends Error {}
