/** Converts pictures with sharp, where it is installed. It has native code, so no build has it inside. */
import { createRequire } from "node:module";
import type Sharp from "sharp";
import type { Convert } from "../pictures/formats.ts";

/** The least quality at which a photo shows no loss beside WordPress's, and an effort that takes under a second. */
const OPTIONS = {
  avif: { quality: 55, effort: 2 },
  webp: { quality: 75, smartSubsample: true },
  jpeg: { quality: 80, mozjpeg: true },
  png: {},
  gif: {},
};

function load(): typeof Sharp | undefined {
  const require = createRequire(import.meta.url);
  // Beside the build, or where a package manager has put Frontis's own dependencies.
  for (const from of [() => require, () => createRequire(require.resolve("frontis/package.json"))]) {
    try {
      return from()("sharp");
    } catch {
      continue;
    }
  }
  return undefined;
}

function converterOf(sharp: typeof Sharp): Convert {
  // One thread for each conversion, so that pages keep the other cores.
  sharp.concurrency(1);
  sharp.cache(false);
  return async (bytes, { width, format, isAnimated, maxPixels }) => {
    const image = sharp(bytes, { animated: isAnimated, limitInputPixels: maxPixels, autoOrient: true });
    const { space } = await image.metadata();
    // Browsers turn a printer's colours into other ones than sharp does.
    if (space === "cmyk") return undefined;
    // A wide-gamut profile stays. A grey one is converted to sRGB.
    return (space === "srgb" ? image.keepIccProfile() : image)
      .resize({ width, withoutEnlargement: true })
      .toFormat(format, OPTIONS[format])
      .timeout({ seconds: 30 })
      .toBuffer();
  };
}

let loaded: { convert?: Convert } | undefined;

/** It is loaded for the first picture. */
export function withSharp(): Convert | undefined {
  if (!loaded) {
    const sharp = load();
    loaded = { convert: sharp && converterOf(sharp) };
  }
  return loaded.convert;
}
