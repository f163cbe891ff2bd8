import { isJson } from "./replies.ts";

const isHiddenPost = (value: unknown): boolean =>
  isJson(value) &&
  (("post_status" in value && value.post_status !== "publish" && value.post_status !== "inherit") ||
    Boolean(value.post_password));

function cleaned(value: unknown, isInAcf: boolean): unknown {
  if (Array.isArray(value))
    return value.filter((item) => !(isInAcf && isHiddenPost(item))).map((item) => cleaned(item, isInAcf));
  if (!isJson(value)) return value;
  if (isInAcf && isHiddenPost(value)) return null;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name]) => !(isInAcf && /^user_(email|pass|login|activation_key)$/.test(name)))
      .map(([name, item]) => [name, cleaned(item, isInAcf || name === "acf")]),
  );
}

/** In its "standard" format, which a site can make the default, ACF prints whole rows: drafts, and users' addresses. */
export const withoutAcfSecrets = (body: unknown): unknown => cleaned(body, false);
