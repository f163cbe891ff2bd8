import { batch, pathBelow } from "frontis";
import type { DataEntity } from "frontis/schema";
import type { State } from "frontis/types";
import { placeOf, tableAt, taxonomyName, type Fields } from "./tables.ts";
import type Source from "./types.ts";

function storeEntity(state: State<Source>, reply: Fields, force: boolean, tableName?: string): Fields {
  const { _embedded, ...entity } = reply;
  for (const embedded of Object.values(_embedded ?? {}).flat(2))
    storeEntity(state, embedded as Fields, false);
  const path =
    typeof entity.link === "string"
      ? pathBelow(entity.link, state.source.homeUrl ?? state.source.url)
      : undefined;
  if (path) entity.link = state.frontity.base + path;
  if (entity.taxonomy) entity.taxonomy = taxonomyName(entity.taxonomy);

  const natural = placeOf(entity);
  // An embed that WordPress refused is an error object, which has no place.
  const place =
    tableName && tableName !== natural?.table ? { table: tableName, key: entity.id as number } : natural;
  if (place) {
    const table = tableAt(state, place);
    table[place.key] = force ? { ...table[place.key], ...entity } : { ...entity, ...table[place.key] };
  }
  return entity;
}

export function storeEntities(
  state: State<Source>,
  entities: object[] | Record<string, object>,
  force: boolean,
): Fields[] {
  return batch(() =>
    Array.isArray(entities)
      ? entities.map((entity) => storeEntity(state, entity as Fields, force))
      : Object.entries(entities).flatMap(([table, byId]) =>
          Object.entries(byId).map(([id, entity]) =>
            storeEntity(state, { id: Number(id) || id, ...entity }, force, table),
          ),
        ),
  );
}

/** Puts the entities of a REST reply in the state, embedded ones too, and returns references to those at the top. */
export const populate: Source["libraries"]["source"]["populate"] = async ({
  response,
  state,
  force = false,
}) => {
  const body: unknown = await response.json();
  return storeEntities(state, [body].flat() as object[], force).map(
    ({ type, id, link }) => ({ type, id, link }) as DataEntity,
  );
};
