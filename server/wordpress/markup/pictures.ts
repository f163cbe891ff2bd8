import { decode } from "../../../client/decode.ts";
import { pictureSources, type Pictures } from "../../../client/links/pictures.ts";
import type { Profile } from "../site/profile.ts";
import { editUrls } from "./css-urls.ts";
import { editTags, type Attributes } from "./edit-tags.ts";
import { escapeHtml } from "./html.ts";

export const PICTURES_PATH = "/_frontis/pictures";

/** How a site serves pictures. Without a template, by its own route. */
export interface PictureSetting {
  template?: string;
  /** The one WordPress that `template` takes, where it is a host's own service. */
  origin?: string;
  isExported?: boolean;
}

/** Every width of every picture would make an export several times larger. */
const EXPORTED_WIDTHS = [400, 800, 1200, 2560];

export function picturesOf(
  { siteUrl, hasLockedFiles }: Profile,
  base: string,
  setting: PictureSetting | undefined,
  selector: string,
): Pictures | undefined {
  if (!setting || hasLockedFiles) return undefined;
  const from = new URL(siteUrl).origin;
  if (setting.template && (setting.origin ?? from) === from) return { from, template: setting.template };
  const own = `${base}${PICTURES_PATH}/{width}{path}`;
  // A static host cannot choose a format by `Accept`, so the file's name says which it is.
  return setting.isExported
    ? { from, template: `${own}.webp`, widths: EXPORTED_WIDTHS }
    : { from, template: own + selector };
}

/** A background keeps its size, on which its place may depend, and gets a lighter format. `base` is the sheet's own address. */
export function withBackgrounds(css: string, pictures: Pictures | undefined, base = "about:blank"): string {
  if (!pictures) return css;
  return editUrls(css, base, (url) => {
    const { src } = pictureSources({ src: url }, pictures);
    return src === url ? undefined : src;
  });
}

/** For HTML that no `Image` component renders. */
export function withPictures(html: string, pictures: Pictures | undefined): string {
  if (!pictures) return html;
  return editTags(html, {
    style: (css) => withBackgrounds(css, pictures),
    tag(name, { src, srcset, style }): Attributes | undefined {
      const css = style?.includes("url(") && decode(style);
      const lighter = css && withBackgrounds(css, pictures);
      if (name !== "img") return lighter && lighter !== css ? { style: escapeHtml(lighter) } : undefined;
      const given = { src: src && decode(src), srcSet: srcset && decode(srcset) };
      const ours = pictureSources(given, pictures);
      return ours.src === given.src
        ? undefined
        : { src: escapeHtml(ours.src ?? ""), srcset: escapeHtml(ours.srcSet ?? "") };
    },
  });
}
