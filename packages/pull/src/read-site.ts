/** Reads a site's own types and custom fields, as a visitor. */
import { plainText } from "../../../server/wordpress/markup/html.ts";
import { findPost, INDEX } from "../../../server/wordpress/rest/posts.ts";
import type { Reader } from "../../../server/wordpress/rest/reader.ts";
import { asId, asJson, asList, asText, type Json } from "../../../server/wordpress/rest/replies.ts";
import type { PostType } from "../../../server/wordpress/site/profile.ts";
import { FILE_NAME, inferFields, type Declared, type Sample } from "./infer.ts";
import type { Field, Holder } from "./model.ts";

const GROUPS = ["meta", "acf"];
const MOST_ITEMS_DESCRIBED = 10;

function linkedTo({ _links }: Json, types: PostType[]): string[] {
  const typeAt = (href: string): string | undefined =>
    types.find(
      ({ route, slug }) =>
        !/^(post|page|attachment)$/.test(slug) &&
        decodeURIComponent(href)
          .replace(/\/\d+$/, "")
          .endsWith(route),
    )?.slug;
  return ["post", "user", "term"].flatMap((kind) =>
    asList(asJson(_links)[`acf:${kind}`])
      .map(asJson)
      .flatMap(({ href, taxonomy = kind }) =>
        [taxonomy, ...(typeAt(asText(href)) ? [`${typeAt(asText(href))}:`] : [])].map(
          (name) => `${name} ${/\d+$/.exec(asText(href))?.[0]}`,
        ),
      ),
  );
}

/** A group of fields that is tied to one page or category shows only in the description of such an item. */
async function schemasOf(reader: Reader, route: string, items: Json[]): Promise<Record<string, Json>> {
  const schemas: Record<string, Json> = { meta: {}, acf: {} };
  const describe = async (path: string): Promise<void> => {
    const { body } = await reader.source.api.describe(reader.profile.api, path, reader.headers);
    const properties = asJson(asJson(asJson(body).schema).properties);
    for (const name of GROUPS)
      schemas[name] = { ...asJson(asJson(properties[name]).properties), ...schemas[name] };
  };
  await describe(route);
  let left = MOST_ITEMS_DESCRIBED;
  for (const { id, acf } of items)
    if (Object.keys(asJson(acf)).some((key) => !(key in schemas.acf!)) && left-- > 0)
      await describe(`${route}/${id}`);
  return schemas;
}

async function filesAmong(reader: Reader, items: Json[]): Promise<Set<number>> {
  const ids = items.flatMap(({ meta }) =>
    Object.entries(asJson(meta)).flatMap(([key, value]) =>
      FILE_NAME.test(key) ? [value].flat().map(asId).filter(Boolean) : [],
    ),
  );
  const files = await Promise.all(
    [...new Set(ids)].map((id) => findPost(reader, id, INDEX, ({ slug }) => slug === "attachment")),
  );
  return new Set(files.flatMap((file) => file?.id ?? []));
}

async function fieldsAt(reader: Reader, route: string, declared: Declared[]): Promise<Field[]> {
  const { body } = await reader.get(route, { per_page: 100, _fields: "id,meta,acf,_links" });
  const items = asList(body).map(asJson);
  const [schemas, files] = await Promise.all([schemasOf(reader, route, items), filesAmong(reader, items)]);
  return GROUPS.flatMap((key) => {
    const samples = items.map((item): Sample => ({
      value: item[key],
      linked: linkedTo(item, reader.profile.types),
    }));
    const isAcf = key === "acf";
    const fields = inferFields(
      { schema: { properties: schemas[key] }, samples, isAcf, files },
      isAcf ? declared : [],
    );
    return fields.length ? [{ key, fields, isUnused: fields.every(({ isUnused }) => isUnused) }] : [];
  });
}

export async function readHolders(reader: Reader): Promise<Holder[]> {
  const { types, taxonomies, hasPlugin, closed } = reader.profile;
  const groups = (hasPlugin ? asList((await reader.get("/frontis/v1/fields")).body) : []) as Array<{
    on: string[];
    fields: Declared[];
  }>;
  const collections = [
    ...types.map((one) => ({ ...one, kind: "postType" as const })),
    ...taxonomies.map((one) => ({ ...one, kind: "taxonomy" as const })),
    { kind: "authors" as const, slug: "users", name: "", restBase: "users", route: "/wp/v2/users" },
  ];
  return Promise.all(
    collections.map(async ({ kind, slug, name, restBase, route }) => {
      const declared = [
        ...groups.filter(({ on }) => on.includes(slug)),
        ...groups.filter(({ on }) => !on.length),
      ];
      const fields = closed.includes(route)
        ? []
        : await fieldsAt(
            reader,
            route,
            declared.flatMap((one) => one.fields),
          );
      return { kind, name: slug, label: plainText(name), restBase, fields };
    }),
  );
}
