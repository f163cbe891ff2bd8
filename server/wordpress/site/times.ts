export function offsetName(minutes: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");
  return `${minutes < 0 ? "-" : "+"}${twoDigits(Math.abs(minutes) / 60)}:${twoDigits(Math.abs(minutes) % 60)}`;
}

const timeOf = (wallClock: string): number => Date.parse(`${wallClock}Z`);

/** A time that WordPress gives without a zone, some seconds later. */
export const shifted = (wallClock: string, seconds: number): string =>
  new Date(timeOf(wallClock) + seconds * 1000).toISOString().slice(0, 19);

/** ISO 8601, from the site's time and the same in UTC. */
export const withOffsetFrom = (local: string, utc: string): string =>
  local + offsetName(Math.round((timeOf(local) - timeOf(utc)) / 60_000) || 0);

/** ISO 8601, from the site's time and its zone: a name or an offset. */
export function withOffsetIn(local: string, timeZone: string): string {
  if (/^[+-]/.test(timeZone)) return local + timeZone;
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (time: number): string => /[+-]\d\d:\d\d/.exec(format.format(time))?.[0] ?? "+00:00";
  // The first guess is some hours off, and may lie on the other side of a change of the clocks.
  return local + offsetAt(Date.parse(local + offsetAt(timeOf(local))));
}

/** What the site's clocks show at a moment. */
export function wallClockAt(time: number, timeZone: string): string {
  const named = /^[+-]/.test(timeZone)
    ? timeZone
    : new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }).format(time);
  const offset = /[+-]\d\d:\d\d/.exec(named)?.[0] ?? "+00:00";
  return new Date(time - Date.parse(`1970-01-01T00:00:00${offset}`)).toISOString().slice(0, 19);
}

/** A date as people write ISO 8601, in the one form that the REST API takes; undefined if it is none. */
export function readDate(text: string): string | undefined {
  const [, day, time = "00:00", seconds = ":00", zone = ""] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,]\d+)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i.exec(
      text.trim(),
    ) ?? [];
  const local = `${day}T${time}${seconds}`;
  if (Number.isNaN(timeOf(local)) || shifted(local, 0) !== local) return undefined;
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours: string, minutes = "00") => `${hours}:${minutes}`);
  return Number.isNaN(Date.parse(local + offset)) ? undefined : local + offset;
}
