import { decode } from "../../../client/decode.ts";
import { INDEX_FIELDS, settingsMark, tolerate } from "../discovery/root.ts";
import type { Reader } from "../reader.ts";
import { asJson, asText } from "./replies.ts";
import { notJsonError } from "../transport/json.ts";

export interface SiteInfo {
  title: string;
  description: string;
  timezone: string;
  icon?: string;
}

function offsetName(hours: number): string {
  const minutes = Math.round(Math.abs(hours) * 60);
  const twoDigits = (value: number): string => String(value).padStart(2, "0");
  return minutes
    ? `${hours < 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`
    : "UTC";
}

/** The site's own words. They are content, and so as fresh as a post, unlike the profile. */
export function siteInfo(reader: Reader): Promise<SiteInfo> {
  return reader.once(siteInfo, async () => {
    const { profile, wordpress } = reader;
    const reply = await reader
      .get(profile.api.style === "wpcom" ? "/wp/v2" : "/", { _fields: INDEX_FIELDS })
      .catch(tolerate)
      .catch(reader.doWithout);
    const index = asJson(reply?.body);
    if (index.home && settingsMark(index) !== profile.settingsMark)
      wordpress.profile("now").catch(() => undefined);
    return {
      title: decode(asText(index.name) || profile.title) || new URL(profile.home).hostname,
      description: decode(asText(index.description)),
      timezone: asText(index.timezone_string) || offsetName(Number(index.gmt_offset) || 0),
      icon: asText(index.site_icon_url) || undefined,
    };
  });
}

/** WordPress's own styles for blocks, then the site's presets. */
export function blockStyles(reader: Reader): Promise<string> {
  const { profile, wordpress } = reader;
  const url = `${profile.core}/wp-includes/css/dist/block-library/style.min.css`;
  return reader
    .cached(url, async () => {
      const { status, headers, body } = await wordpress.api.transport.readFollowing({
        url,
        headers: reader.headers,
      });
      if (status >= 500) throw notJsonError({ url, status, headers, body });
      return {
        value: status === 200 && headers["content-type"]?.includes("css") ? body.toString() : "",
        size: body.length,
        kind: "content",
      };
    })
    .then((library) => library + profile.globalStyles);
}
