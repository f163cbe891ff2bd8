/** From the `where` and `orderByField` of a pulled type to conditions that WordPress, or our index, can apply. */
import { sortName, type CustomField } from "../../schema/custom-fields.ts";
import type { Context } from "../context/context.ts";
import { comparableDate, type Condition, type FieldQuery } from "../wordpress/rest/field-query.ts";
import { asJson, type Json } from "../wordpress/rest/replies.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { wallClockAt } from "../wordpress/site/times.ts";
import { checkCount, checkDate, checkLength } from "./arguments.ts";

const MINUTE = 60_000;

/** The first and the last second that a date stands for, on the site's clocks. */
async function spanOf(context: Context, text: string, name: string): Promise<[string, string]> {
  const onClocks = async (time: number): Promise<string> =>
    wallClockAt(time, (await siteInfo(await context.open())).timezone);
  let date: string;
  if (text === "now" || text === "today") {
    const minute = Math.floor(Date.now() / MINUTE) * MINUTE;
    context.cacheability.dependOn({ freshUntil: minute + MINUTE });
    date = await onClocks(minute);
  } else {
    date = checkDate(text, name)!;
    if (date.length > 19) date = await onClocks(Date.parse(date));
  }
  const start = comparableDate(date);
  const isDay = text === "today" || text.trim().length === 10;
  return isDay ? [`${start.slice(0, 8)}000000`, `${start.slice(0, 8)}235959`] : [start, start];
}

async function testsOf(
  context: Context,
  { kind, names, spellings }: CustomField,
  operator: string,
  given: unknown,
): Promise<Array<Pick<Condition, "operator" | "value">>> {
  const name = `where.${names.join(".")}.${operator}`;
  const values = checkCount(context, [given].flat(), name)!.map(
    (one) => spellings?.get(String(one)) ?? String(one),
  );
  checkLength(context, values.join(), name);
  if (operator === "isEmpty") return [{ operator: given ? "empty" : "filled", value: [] }];
  if (kind === "Boolean") return [{ operator: given ? "in" : "out", value: ["1"] }];
  if (kind === "Text" || kind === "Relation")
    return [
      { operator: operator === "ne" ? "out" : operator === "contains" ? operator : "in", value: values },
    ];
  const [first, last] = kind === "Date" ? await spanOf(context, values[0]!, name) : [values[0]!, values[0]!];
  const bounds = { gte: first, lt: first, lte: last, gt: last };
  return (operator === "eq" ? (["gte", "lte"] as const) : [operator as "gt"]).map((one) => ({
    operator: one,
    value: [bounds[one]],
  }));
}

export async function fieldQueryOf(
  context: Context,
  fields: CustomField[],
  { where, orderByField }: Json,
): Promise<FieldQuery | undefined> {
  const conditions: Condition[] = [];
  for (const field of fields) {
    const given = asJson(field.names.reduce((group, name) => asJson(group)[name], where));
    const { path, kind, isList } = field;
    for (const [operator, value] of Object.entries(given))
      if (value !== null && value !== undefined)
        conditions.push(
          ...(await testsOf(context, field, operator, value)).map((test) => ({
            path,
            kind,
            isList,
            ...test,
          })),
        );
  }
  const sort = fields.find((field) => sortName(field) === orderByField);
  if (conditions.length) context.cacheability.restrict("minor");
  return conditions.length || sort
    ? {
        given: [where, orderByField],
        conditions,
        sort: sort && { path: sort.path, kind: sort.kind, isList: false },
      }
    : undefined;
}
