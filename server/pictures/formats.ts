export type Format = "avif" | "webp" | "jpeg" | "png" | "gif";

export interface Conversion {
  /** The most. A picture is never enlarged. */
  width: number;
  format: Format;
  isAnimated: boolean;
  maxPixels: number;
}

/** Rejects, or gives undefined, for a picture that it cannot convert. */
export type Convert = (bytes: Buffer, conversion: Conversion) => Promise<Buffer | undefined>;

/** By the first bytes, because a file's name and its server may say anything. */
export function formatOf(bytes: Buffer): Format | undefined {
  const start = bytes.toString("latin1", 0, 32);
  if (start.startsWith("\xff\xd8\xff")) return "jpeg";
  if (start.startsWith("\x89PNG")) return "png";
  if (start.startsWith("GIF8")) return "gif";
  if (/^RIFF.{4}WEBP/s.test(start)) return "webp";
  return /^.{4}ftyp.*avi[fs]/s.test(start) ? "avif" : undefined;
}

function isAnimated(bytes: Buffer, format: Format): boolean {
  if (format === "png") return bytes.subarray(0, bytes.indexOf("IDAT")).includes("acTL");
  if (format === "webp") return bytes.subarray(0, 1000).includes("ANIM");
  return format === "gif" || (format === "avif" && bytes.subarray(0, 32).includes("avis"));
}

/** A PNG may describe its colours by a gamma, primaries or a code, which browsers follow and a converter drops. */
function hasOwnColours(png: Buffer): boolean {
  const header = png.subarray(0, png.indexOf("IDAT"));
  const has = (...chunks: string[]): boolean => chunks.some((chunk) => header.includes(chunk));
  if (has("cICP")) return true;
  if (has("iCCP", "sRGB")) return false;
  // Many programs write sRGB's own values: a gamma of 1/2.2, and its red and green.
  const differs = (chunk: string, offset: number, usual: number): boolean => {
    const at = header.indexOf(chunk) + chunk.length + offset;
    return has(chunk) && (at + 4 > header.length || Math.abs(header.readUInt32BE(at) - usual) > 100);
  };
  return differs("gAMA", 0, 45_455) || differs("cHRM", 8, 64_000) || differs("cHRM", 16, 30_000);
}

/** The best of the `accepted` formats that keeps all of the picture. Undefined if there is none. */
export function targetOf(
  bytes: Buffer,
  accepted: Format[],
): Pick<Conversion, "format" | "isAnimated"> | undefined {
  const own = formatOf(bytes);
  if (!own || (own === "png" && hasOwnColours(bytes))) return undefined;
  if (!isAnimated(bytes, own))
    return { format: accepted[0] ?? (own === "jpeg" ? own : "png"), isAnimated: false };
  // The frames of an animated PNG or AVIF cannot be read, and an animated AVIF cannot be written.
  return (own === "gif" || own === "webp") && accepted.includes("webp")
    ? { format: "webp", isAnimated: true }
    : undefined;
}
