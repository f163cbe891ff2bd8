import { hash } from "node:crypto";
import { offsetName } from "../site/times.ts";
import { asText, type Json } from "./replies.ts";

/** What is read of the API's index. All of it weighs 200 kB. */
export const INDEX_FIELDS =
  "name,description,url,home,gmt_offset,timezone_string,namespaces,site_icon_url,site_logo,show_on_front,page_on_front,page_for_posts";

/** Changes when the settings do that decide what links mean. */
export const settingsMark = (index: Json): string =>
  JSON.stringify([
    index.home,
    index.url,
    index.namespaces,
    index.show_on_front,
    index.page_on_front,
    index.page_for_posts,
  ]);

/** Changes when any of them does. */
export const indexMark = (index: Json): string =>
  hash("sha1", JSON.stringify(INDEX_FIELDS.split(",").map((name) => index[name])), "base64url");

/** A name or an offset. */
export function timezoneOf(index: Json): string {
  const offset = Math.round((Number(index.gmt_offset) || 0) * 60);
  return asText(index.timezone_string) || (offset ? offsetName(offset) : "UTC");
}
