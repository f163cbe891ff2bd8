import fc from "fast-check";
import {
  buildSchema,
  executeSync,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  parse,
} from "graphql";
import { GraphQL } from "../../client/apollo/graphql.ts";
import * as builtIn from "../../client/generated/operations.ts";
import { FrameDocument, ViewDocument } from "../../packages/theme/src/graphql.generated.ts";
import { addKeys } from "../../schema/codegen/add-keys.ts";
import { typeDefs } from "../../schema/generated/type-defs.ts";
import { registerTypes } from "../../schema/kinds.ts";
import { possibleTypesOf } from "../../schema/possible-types.ts";
import { RecordWriter } from "./record-writer.ts";

const schema = buildSchema(typeDefs);
const possibleTypes = possibleTypesOf(schema);
registerTypes(possibleTypes);

const own = addKeys(
  schema,
  parse(
    `query ($count: Int = 2, $unset: String) { a: posts(perPage: $count, search: $unset, term: { taxonomy: "x", id: 1 }) { items { acf: field(name: "acf") terms { rest } } } }`,
  ),
);
const operations = [
  [builtIn.SiteDocument],
  [FrameDocument],
  [own],
  [own, { count: 5 }],
  [builtIn.RouteDocument, { link: "/link-1/" }],
  [ViewDocument, { link: "/link-1/" }],
  [ViewDocument, { link: "/link-2/" }],
  [builtIn.PostsDocument, { page: 2 }],
  [builtIn.PostDocument, { id: 1 }],
  [builtIn.CommentsDocument, { postId: 1 }],
];

/** Answers from a small made-up site, in which the same entities turn up again and again. */
function answer(document, variableValues, seed) {
  const pick = (text, count) =>
    [...`${seed}${text}`].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 7) % count;
  function make(type, path, name, id) {
    const bare = getNullableType(type);
    if (!isNonNullType(type) && pick(path, 4) === 0) return null;
    if (isListType(bare))
      return Array.from({ length: pick(path, 3) }, (_, index) => make(bare.ofType, path + index, name, id));
    if (isLeafType(bare))
      return (
        { Int: id, Boolean: id > 1, String: name === "link" ? `/link-${id}/` : path }[bare.name] ?? {
          [path]: id,
        }
      );
    const childId = pick(path, 3);
    const types = isAbstractType(bare) ? schema.getPossibleTypes(bare) : [bare];
    return { id: childId, __typename: types[(seed + childId) % types.length].name };
  }
  const fieldResolver = ({ id = 0 } = {}, args, _, { parentType, fieldName, returnType }) =>
    make(
      returnType,
      `${parentType}${id}${fieldName}${getNamedType(returnType)}${JSON.stringify(args)}`,
      fieldName,
      id,
    );
  return JSON.parse(JSON.stringify(executeSync({ schema, document, variableValues, fieldResolver }).data));
}

test("it has the records and gives the results that Apollo's own cache does", () => {
  fc.assert(
    fc.property(fc.nat(1000), fc.array(fc.constantFrom(...operations), { maxLength: 5 }), (seed, written) => {
      const quick = new RecordWriter();
      const [ours, apollo] = [new GraphQL({ possibleTypes, quick }), new GraphQL({ possibleTypes })];
      for (const [document, variables] of written)
        for (const one of [ours, apollo]) one.write(document, variables, answer(document, variables, seed));
      expect(ours.records).toEqual(apollo.records);
      expect(operations.map((operation) => ours.read(...operation))).toEqual(
        operations.map((operation) => apollo.read(...operation)),
      );
      expect(ours.records).toBe(quick.records);
    }),
    { numRuns: 150 },
  );
});

test("a document with a directive moves the page to Apollo's own cache, with what was written", () => {
  const graphql = new GraphQL({ possibleTypes, quick: new RecordWriter() });
  const site = answer(builtIn.SiteDocument, {}, 1);
  graphql.write(builtIn.SiteDocument, {}, site);
  expect(graphql.read(parse("{ site { title menu @skip(if: true) { link } } }"))).toMatchObject({
    site: { title: site.site.title },
  });
});
