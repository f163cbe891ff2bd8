/** Keeps `state.source` a view of Apollo's cache, and keeps what both have out of the page's state. */
import { batch, dataKey, merge, raw } from "frontis";
import type { Store } from "frontis/types";
import { placeOf, tableAt, type Fields, type Place, type Table } from "./tables.ts";
import type Source from "./types.ts";
import { dataView, entityView, type Records } from "./views.ts";

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame((a as Fields)[key], (b as Fields)[key]))
  );
}

/** `/hello` redirects to `/hello/`, and both have one key. The page is what belongs under it. */
export const isRespelling = (record: Fields): boolean =>
  typeof record.location === "string" &&
  !record.isExternal &&
  dataKey(record.location) === dataKey(String(record.link));

/** The links that `fetch` loaded. Only its query asks for `head`; a hook's may have left out anything. */
export const fetchedData = (records: Records): Fields[] =>
  Object.entries(records).flatMap(([id, record]) =>
    id.startsWith("Data:") && "head" in record! && !isRespelling(record) ? [record] : [],
  );

export function startMirror({ state, libraries }: Store<Source>): void {
  const { graphql } = libraries;
  const shown = new Map<string, { record: Fields; view: Fields; place: Place }>();

  function showEntities(): void {
    for (const [id, record] of Object.entries(graphql.records as Records)) {
      const before = shown.get(id);
      const place = record !== before?.record && placeOf(record!);
      if (!place) continue;
      const view = entityView(record!);
      shown.set(id, { record: record!, view, place });
      const table = tableAt(state, place);
      const existing = raw(table)[place.key];
      // What settings, handlers and actions wrote stays, until WordPress itself changes that field.
      const isNews = (name: string): boolean =>
        before && name in before.view ? !isSame(before.view[name], view[name]) : !(name in existing!);
      if (!existing) table[place.key] = merge({}, view);
      else
        Object.assign(
          table[place.key]!,
          merge({}, Object.fromEntries(Object.entries(view).filter(([name]) => isNews(name)))),
        );
    }
  }
  graphql.onChange(() => batch(showEntities));

  if (state.frontity.platform === "client") {
    showEntities();
    const records = graphql.records as Records;
    const table = state.source.data as unknown as Table;
    for (const record of fetchedData(records)) {
      const key = dataKey(String(record.link));
      table[key] = { ...dataView(record, records), ...raw(table)[key] };
    }
  }

  libraries.frontity.serializers.push(({ source }: { source: Record<string, Table | undefined> }) => {
    const omitEqual = (table: Table | undefined, key: string | number, view: Fields): void => {
      const stored = table?.[key];
      if (!stored) return;
      const own = Object.entries(stored).filter(([name, value]) => !isSame(value, view[name]));
      if (own.length) table[key] = Object.fromEntries(own);
      else delete table[key];
    };
    for (const { place, view } of shown.values()) omitEqual(source[place.table], place.key, view);
    const records = graphql.records as Records;
    for (const record of fetchedData(records))
      omitEqual(source.data, dataKey(String(record.link)), dataView(record, records));
  });
}
