import type { Context } from "../context/context.ts";
import type { AttachmentEntityResolvers, Resolvers } from "../generated/resolvers.ts";
import { asId, asJson, asText, type Post } from "../wordpress/rest/replies.ts";
import { loading, ownField } from "./post-fields.ts";

/** Sizes that are crops, such as the square thumbnail, would change the picture with the screen. */
function srcSetOf({ rest }: Post, _: unknown, { reader }: Context): string | null {
  const { width, height, sizes } = asJson(rest.media_details);
  const byWidth = new Map<number, string>();
  for (const size of [
    ...Object.values(asJson(sizes)).map(asJson),
    { width, height, source_url: rest.source_url },
  ]) {
    const keepsShape = Math.abs((asId(size.width) * asId(height)) / asId(width) - asId(size.height)) <= 1;
    if (keepsShape && size.source_url)
      byWidth.set(asId(size.width), reader.links.file(asText(size.source_url)).replaceAll(" ", "%20"));
  }
  return byWidth.size > 1
    ? [...byWidth]
        .sort(([a], [b]) => a - b)
        .map(([pixels, url]) => `${url} ${pixels}w`)
        .join(", ")
    : null;
}

export const media: Resolvers = {
  AttachmentEntity: loading<AttachmentEntityResolvers>({
    sourceUrl: ({ rest }, _, { reader }) => reader.links.file(asText(rest.source_url)),
    altText: ({ rest }) => asText(rest.alt_text),
    mimeType: ({ rest }) => asText(rest.mime_type),
    width: ({ rest }) => asId(asJson(rest.media_details).width) || null,
    height: ({ rest }) => asId(asJson(rest.media_details).height) || null,
    srcSet: srcSetOf,
    size({ rest }, { name }, { reader }) {
      const details = asJson(rest.media_details);
      const {
        source_url: url,
        width,
        height,
      } = asJson(ownField(asJson(details.sizes), name) ?? { ...details, source_url: rest.source_url });
      return asId(width) || asText(rest.mime_type).startsWith("image/")
        ? { url: reader.links.file(asText(url)), width: asId(width), height: asId(height) }
        : null;
    },
  }),
};
