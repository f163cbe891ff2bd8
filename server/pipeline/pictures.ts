/** `/_frontis/pictures/<width>/<path of an upload>` */
import { hash } from "node:crypto";
import { PICTURE_WIDTHS } from "../../client/links/pictures.ts";
import type { Services } from "../cache/services.ts";
import { formatOf, type Format } from "../pictures/formats.ts";
import { PictureMaker, pictureTime } from "../pictures/picture-maker.ts";
import { redirectAnswer, textAnswer } from "../runtime/answer.ts";
import { isRead } from "../wordpress/transport/exchange.ts";
import type { StepResult, Visit } from "./visit.ts";
import { tagHeaders, ANY_CHANGE } from "../cache/cdn.ts";
import { UNPOLLED_TIME } from "../cache/lifetimes.ts";
import { acceptedTypes } from "./compression.ts";
import { fileType } from "../wordpress/gateway/paths.ts";

const makers = new WeakMap<Services, PictureMaker>();

export async function picture({ url, request, context, services, host }: Visit): Promise<StepResult> {
  const [, width, written = ""] = /\/_frontis\/pictures\/(\d+)(\/.*)$/.exec(url.pathname) ?? [];
  const path = written.replace(/(?<=\.(jpe?g|png|webp|avif|gif))\.webp$/i, (ending) =>
    context.site.pictures?.isExported ? "" : ending,
  );
  const type = path.includes("/uploads/") && fileType(path, true);
  if (
    !type ||
    !type.startsWith("image/") ||
    !isRead(request) ||
    !context.site.wordpress ||
    !context.site.pictures
  )
    return textAnswer(404, "Not Found");
  if (!PICTURE_WIDTHS.includes(Number(width)))
    return textAnswer(400, `The width must be one of ${PICTURE_WIDTHS.join(", ")}.`);
  const { profile, source } = await context.open();
  const accept = acceptedTypes(request);
  const accepted: Format[] =
    path === written
      ? (["avif", "webp"] as const).filter((name) => accept.includes(`image/${name}`))
      : ["webp"];
  const maker =
    makers.get(services) ??
    makers.set(services, new PictureMaker(services.config, services.cache)).get(services)!;
  const outcome = await maker.get(
    { url: new URL(profile.core).origin + path, width: Number(width), accepted },
    source.api.transport,
    host.convertPicture?.(),
  );
  if (outcome === "missing") return textAnswer(404, "Not Found");
  if (outcome === "unserved") return redirectAnswer(302, new URL(profile.siteUrl).origin + path);
  const seconds = pictureTime(services.config);
  const format = formatOf(outcome);
  const headers = {
    "content-type": format ? `image/${format}` : type,
    "cache-control": `public, max-age=${Math.min(seconds, UNPOLLED_TIME / 1000)}, s-maxage=${seconds}, stale-if-error=604800`,
    etag: `W/"${hash("sha1", outcome, "base64url")}"`,
    ...tagHeaders([ANY_CHANGE]),
    vary: "Accept",
    "access-control-allow-origin": "*",
    // An SVG may have a script in it, which must not run as our site.
    "content-security-policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  };
  return { status: 200, body: outcome, headers };
}
