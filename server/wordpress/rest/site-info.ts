import { decode } from "../../../client/decode.ts";
import { tolerate } from "../transport/json.ts";
import { indexRoute } from "./api.ts";
import { INDEX_FIELDS, settingsMark, timezoneOf } from "./index-fields.ts";
import type { Reader } from "./reader.ts";
import { asId, asJson, asText } from "./replies.ts";

export interface SiteInfo {
  title: string;
  description: string;
  timezone: string;
  icon?: string;
  /** The id of its file, or 0. */
  logo: number;
}

/** The site's own words. They are content, and so as fresh as a post, unlike the profile. */
export function siteInfo(reader: Reader): Promise<SiteInfo> {
  return reader.once(siteInfo, async () => {
    const { profile, source } = reader;
    const reading = reader.get(indexRoute(profile.api), { _fields: INDEX_FIELDS }, { tags: [] });
    const reply = await (profile.blocked.includes("the index") ? reading.catch(tolerate) : reading).catch(
      reader.doWithout,
    );
    const index = asJson(reply?.body);
    if (index.home && settingsMark(index) !== profile.settingsMark) source.rediscover();

    return {
      title: decode(asText(index.name) || profile.title) || new URL(profile.home).hostname,
      description: decode(asText(index.description)),
      timezone: timezoneOf(index),
      icon: asText(index.site_icon_url) || undefined,
      logo: asId(index.site_logo),
    };
  });
}
