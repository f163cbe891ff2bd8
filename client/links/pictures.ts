/** The addresses at which a page asks for WordPress's pictures. */

/** The only widths that a picture is served in. */
export const PICTURE_WIDTHS = [160, 400, 640, 800, 1200, 1600, 2048, 2560];

export interface Pictures {
  /** The origin of WordPress's files. */
  from: string;
  /** An address with `{width}` in it, and `{path}` or `{url}`. */
  template: string;
  widths?: number[];
}

export interface Sources {
  src?: string;
  srcSet?: string;
}

const UPLOAD = /^\/[^?#]*uploads\/[^?#]+\.(jpe?g|png|webp|avif|gif)$/i;

/** Leaves a picture as it is unless all of its files are WordPress's uploads. */
export function pictureSources(
  { src, srcSet }: Sources,
  { from, template, widths = PICTURE_WIDTHS }: Pictures,
): Sources {
  const pathOf = (url = ""): string | false =>
    url.startsWith(from) && UPLOAD.test(url.slice(from.length)) && new URL(url).pathname;
  const files = (srcSet?.split(/,\s+/) ?? [])
    .map((one) => one.trim().split(/\s+/))
    .map(([url, size = ""]) => [url!, /^\d+w$/.test(size) ? parseInt(size) : 0] as const)
    .sort((a, b) => a[1] - b[1]);
  if (!pathOf(src) || files.some(([url, width]) => !width || !pathOf(url))) return { src, srcSet };
  const at = (url: string, wanted = Infinity): string => {
    const path = pathOf(url) as string;
    const values = {
      width: widths.find((one) => one >= wanted) ?? widths.at(-1),
      path: path.replaceAll(",", "%2C"),
      url: encodeURIComponent(from + path),
    };
    return template.replace(/\{(width|path|url)\}/g, (_, name: "url") => values[name]);
  };
  const most = Math.min(files.at(-1)?.[1] ?? 0, widths.at(-1)!);
  // Each width is made from the smallest of WordPress's files that has it. Where nothing converts, none is then heavier than on WordPress.
  const candidates = [...widths.filter((one) => one < most), most].map(
    (width) => most && `${at(files.find((file) => file[1] >= width)![0], width)} ${width}w`,
  );
  return {
    src: at(src!, files.find(([url]) => url === src)?.[1]),
    srcSet: most ? candidates.join(", ") : undefined,
  };
}
