import fc from "fast-check";
import { buildASTSchema, concatAST, parse, validateSchema } from "graphql";
import { choiceIn, enumsOf } from "../../../schema/custom-fields.ts";
import { typeDefs } from "../../../schema/generated/type-defs.ts";
import { completeSchema, hasDefinitions } from "../../../schema/site-types.ts";
import { updateSchemaFile } from "./schema-file.ts";

const key = fc.oneof(
  fc.constantFrom("a_b", "aB", "a-b", "1st", "__x", "entity", "data", "日本", 'q"\\', "post", "type"),
  fc.string({ minLength: 1, maxLength: 4 }),
);
const distinct = (item, name, minLength = 0) =>
  fc.uniqueArray(item, { selector: (one) => one[name], minLength, maxLength: 3 });
const select = fc.record({
  key,
  type: fc.constant("String"),
  choices: fc.uniqueArray(fc.oneof(key, fc.constant("true")), { minLength: 1, maxLength: 3 }),
});
const leaf = fc.record({
  key,
  type: fc.constantFrom("String", "Int", "AttachmentEntity"),
  isList: fc.boolean(),
});
const group = (keys, inside) => fc.record({ key: keys, fields: distinct(inside, "key", 1) });
const holders = distinct(
  fc.record({
    kind: fc.constantFrom("postType", "taxonomy"),
    name: key,
    label: fc.string(),
    restBase: key,
    fields: distinct(group(fc.constantFrom("meta", "acf"), fc.oneof(leaf, group(key, leaf))), "key"),
  }),
  "name",
);
const problemsOf = (text) =>
  hasDefinitions(text)
    ? validateSchema(buildASTSchema(completeSchema(concatAST([parse(typeDefs), parse(text)]))))
    : [];
const keysIn = (text) => (text.match(/@\w+\(name: "(\\.|[^"\\])*"/g) ?? []).sort();

test("whatever a site's names, and however it changes, the file is a valid schema of just that site", () =>
  fc.assert(
    fc.property(holders, holders, (before, after) => {
      const { text } = updateSchemaFile(updateSchemaFile("", before).text, after);
      expect(problemsOf(text)).toEqual([]);
      expect(keysIn(text)).toEqual(keysIn(updateSchemaFile("", after).text));
      expect(updateSchemaFile(text, after)).toEqual({ text, changes: [] });
    }),
    { numRuns: 60 },
  ));

test("a select's enum follows its choices, whatever they are, and goes with it", () => {
  const site = (fields) => [
    { kind: "postType", name: "post", fields: fields.length ? [{ key: "acf", fields }] : [] },
  ];
  fc.assert(
    fc.property(distinct(select, "key"), distinct(select, "key"), (before, after) => {
      const { text } = updateSchemaFile(updateSchemaFile("", site(before)).text, site(after));
      expect([problemsOf(text), updateSchemaFile(text, site(after)).changes]).toEqual([[], []]);
      const written = (after.length ? enumsOf(parse(text)) : []).map(({ values }) =>
        values.map(choiceIn).sort(),
      );
      expect([written.sort(), text.includes("enum ")]).toEqual([
        after.map(({ choices }) => choices.toSorted()).sort(),
        after.length > 0,
      ]);
    }),
    { numRuns: 40 },
  );
});

test("a guess does not replace a finding, and Windows line ends stay", () => {
  const site = (kind) => [
    {
      kind: "postType",
      name: "post",
      fields: [{ key: "acf", fields: [{ key: "body", type: "String", ...kind }] }],
    },
  ];
  const guessed = updateSchemaFile("", site({ isGuess: true })).text.replaceAll("\n", "\r\n");
  const { text } = updateSchemaFile(guessed, site({ as: "RICH_TEXT" }));
  expect([text.includes("as: RICH_TEXT"), /[^\r]\n/.test(text)]).toEqual([true, false]);
  expect(updateSchemaFile(text, site({ isGuess: true })).changes).toEqual([]);
});
