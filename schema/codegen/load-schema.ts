import { readdirSync, readFileSync } from "node:fs";
import { buildASTSchema, concatAST, parse, type DocumentNode, type GraphQLSchema } from "graphql";
import { inheritFields } from "../inherit-fields.ts";

/** The schema as it is written, from the repository's root. */
export const sourceDocument = (): DocumentNode =>
  concatAST(
    readdirSync("schema")
      .filter((name) => name.endsWith(".graphql"))
      .sort()
      .map((name) => parse(readFileSync(`schema/${name}`, "utf8"))),
  );

export const schema: GraphQLSchema = buildASTSchema(inheritFields(sourceDocument()));
