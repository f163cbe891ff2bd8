/** A field's value never depends on what else a query selects, although what is asked of WordPress does. */
import fc from "fast-check";
import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isAbstractType,
  isLeafType,
  isRequiredArgument,
} from "graphql";
import { startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const ARGUMENTS = { size: '(name: "medium")', field: '(name: "slug")' };
let site, schema;

beforeAll(async () => {
  const wordpress = await keep(newWordPress({ sampleContent: true }));
  site = await keep(
    startSite({
      FRONTITY_SOURCE_URL: wordpress.url,
      FRONTITY_CACHE_TTL: "0",
      FRONTITY_MAX_QUERY_FIELDS: "9000",
      FRONTITY_MAX_QUERY_ALIASES: "9000",
      FRONTITY_SOURCE_REQUESTS: "3000",
    }),
  );
  schema = buildClientSchema(await site.data(getIntrospectionQuery()));
});

/** Every way from a type to a value, through up to `depth` objects. Each step has an alias, so that no two fields clash. */
function pathsFrom(type, depth) {
  const owners = isAbstractType(type) ? [type, ...schema.getPossibleTypes(type)] : [type];
  return owners.flatMap((owner) =>
    Object.values(owner.getFields()).flatMap(({ name, args, type: result }) => {
      if ((owner !== type && name in type.getFields()) || (args.some(isRequiredArgument) && !ARGUMENTS[name]))
        return [];
      const step = { on: owner.name, key: `${owner.name}_${name}`, field: name + (ARGUMENTS[name] ?? "") };
      // `rest` is the reply as it came, of which an embedded entity has a shorter form.
      if (isLeafType(getNamedType(result))) return name === "rest" ? [] : [[step]];
      return depth ? pathsFrom(getNamedType(result), depth - 1).map((path) => [step, ...path]) : [];
    }),
  );
}

const selectionOf = ([step, ...below]) =>
  `... on ${step.on} { ${step.key}: ${step.field} ${below.length ? `{ ${selectionOf(below)} }` : ""} }`;
const valueAt = (value, path) =>
  Array.isArray(value) && path.length
    ? value.map((one) => valueAt(one, path))
    : path.length && value
      ? valueAt(value[path[0].key], path.slice(1))
      : value;

test.each([
  ["posts(perPage: 2) { items { # } }", "PostTypeEntity", 1],
  ['posts(type: "attachment", perPage: 1) { items { # } }', "AttachmentEntity", 0],
  ['post(slug: "the-first-frost", type: "post") { # }', "PostTypeEntity", 1],
  ['term(slug: "kit") { # }', "TermEntity", 1],
  ["author(id: 1) { # }", "AuthorEntity", 0],
  ["recentComments(perPage: 2) { # }", "CommentEntity", 1],
  ['route(link: "/the-first-frost/") { # }', "PostData", 1],
  ['route(link: "/category/kit/") { # }', "CategoryData", 1],
  ["site { # }", "Site", 1],
])("below %s", async (root, typeName, depth) => {
  const ask = async (paths) => {
    const data = await site.data(`{ ${root.replace("#", paths.map(selectionOf).join(" "))} }`);
    // WordPress picks one of Gravatar's servers at random.
    const [found] = Object.values(JSON.parse(JSON.stringify(data).replace(/\d\.gravatar/g, "gravatar")));
    return root.includes("items") ? found.items : found;
  };
  const all = pathsFrom(schema.getType(typeName), depth);
  const whole = await ask(all);
  const own = all.filter((path) => path.length === 1);
  const [nested] = fc.sample(
    fc.shuffledSubarray(all, { minLength: Math.min(all.length, 36), maxLength: Math.min(all.length, 36) }),
    1,
  );
  const groups = [
    ...(depth ? own.filter((_, index) => index % 4 === 0) : own).map((path) => [path]),
    ...Array.from({ length: 12 }, (_, index) => nested.slice(index * 3, index * 3 + 3)),
  ];
  for (const paths of groups.filter((some) => some.length)) {
    const part = await ask(paths);
    for (const path of paths)
      expect([selectionOf(path), valueAt(part, path)]).toEqual([selectionOf(path), valueAt(whole, path)]);
  }
});
