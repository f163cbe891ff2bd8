import { PublicError } from "../runtime/errors.ts";
import { grantOf, readGrantedImage, readPreview } from "../wordpress/rest/granted.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asId } from "../wordpress/rest/replies.ts";
import { errorRoute, type Place, type Route } from "./route-kinds.ts";
import { singleRoute } from "./single.ts";

/** The newest text of the post that a link names. `published` says what visitors get at that link. */
export async function previewRoute(
  reader: Reader,
  authorization: string | undefined,
  place: Place,
  query: Record<string, string>,
  published: () => Promise<Route>,
): Promise<Route> {
  reader.cacheability.restrict("private");
  const grant = grantOf(reader, authorization);
  const visible = asId(query.preview_id ?? query.p ?? query.page_id) ? undefined : await published();
  const id =
    visible?.kind === "single" ? visible.post.id : asId(query.preview_id ?? query.p ?? query.page_id);
  // A private or scheduled post has a link of its own, at which visitors get nothing.
  const target = id || (visible?.kind === "error" ? grant.postId : undefined);
  if (!target) return visible!;

  const post = await readPreview(reader, grant, target, query.post_type ?? (query.page_id && "page"));
  if (!post) return errorRoute(place, 404);
  if (!id && reader.links.path(post.link).split("?")[0] !== place.route)
    throw new PublicError("This preview link is for another post.", 403, "FORBIDDEN");
  if (query._thumbnail_id) {
    const image = asId(query._thumbnail_id)
      ? await readGrantedImage(reader, grant, asId(query._thumbnail_id))
      : null;
    if (image || !asId(query._thumbnail_id))
      Object.assign(post, {
        rest: { ...post.rest, featured_media: image?.id ?? 0 },
        embedded: { ...post.embedded, media: image },
      });
  }
  // The other pages of a split post would need the grant again, so it is shown whole.
  const previewToken = grant.headers["x-frontis-authorization"]?.replace(/^Bearer\s+/i, "");
  return {
    ...singleRoute(reader, place, post),
    parts: [post.content ?? ""],
    pageLinks: [],
    isPreview: true,
    previewToken,
  };
}
