import type { Permalinks } from "../wordpress/site/profile.ts";
import type { ReadLink } from "./read-link.ts";
import type { Period } from "./route-kinds.ts";

function valid(...texts: Array<string | undefined>): Period | undefined {
  const [year = 0, month, day] = texts.map((text) => (text ? Number(text) : undefined));
  const date = new Date(Date.UTC(year, (month ?? 1) - 1, day ?? 1));
  const exists =
    date.getUTCFullYear() === year &&
    date.getUTCMonth() === (month ?? 1) - 1 &&
    (day === undefined || month !== undefined);
  return exists && year > 1000 && year < 9999 ? { year, month, day } : undefined;
}

export function periodInQuery({ m, year, monthnum, day }: ReadLink["vars"]): Period | undefined {
  return m ? valid(...(/^(\d{4})(\d\d)?(\d\d)?$/.exec(m)?.slice(1) ?? [])) : valid(year, monthnum, day);
}

/** `/2024/05/`, below whatever the structure starts with. Some structures put the year last. */
export function periodInPath(
  path: string,
  { isDayFirst }: Permalinks,
): (Period & { prefix: string }) | undefined {
  const [, prefix = "", numbers = ""] = /^(.*?)((?:\/\d{1,4}){1,3})\/?$/.exec(path) ?? [];
  const parts = numbers.split("/").slice(1);
  if (parts[0]?.length !== 4) parts.unshift(...(isDayFirst ? parts.splice(0).reverse() : parts.splice(-1)));
  const period = valid(...parts);
  return period && { ...period, prefix: `${prefix}/` };
}

/** Both bounds are exclusive, and without a suffix they mean the site's own time. */
export function periodFilter({ year, month, day }: Period): { after: string; before: string } {
  const start = Date.UTC(year, (month ?? 1) - 1, day ?? 1);
  const end = day ? Date.UTC(year, month! - 1, day + 1) : Date.UTC(year, month ?? 12);
  const text = (time: number): string => new Date(time).toISOString().slice(0, 19);
  return { after: text(start - 1000), before: text(end) };
}
