import type { Types } from "@graphql-codegen/plugin-helpers";
import {
  buildASTSchema,
  isInterfaceType,
  isObjectType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";
import type { DocumentNode, FieldNode, GraphQLSchema } from "graphql";
import { keyField } from "../cache-keys.ts";

const field = (value: string): FieldNode => ({ kind: Kind.FIELD, name: { kind: Kind.NAME, value } });

/**
 * Adds each object's cache key and `__typename` wherever a query leaves them out. Without the key, Apollo refuses
 * to write the object over one that had it; without the type name, guards have nothing to narrow.
 */
export function addKeys(schema: GraphQLSchema, document: DocumentNode): DocumentNode {
  const types = new TypeInfo(schema);
  return visit(
    document,
    visitWithTypeInfo(types, {
      SelectionSet: {
        leave(node, _key, parent) {
          const type = types.getParentType();
          const owner = (parent as { kind: Kind }).kind;
          if (!type || (owner !== Kind.FIELD && owner !== Kind.FRAGMENT_DEFINITION)) return;
          const key = keyField(type.name);
          const hasKey = key && (isObjectType(type) || isInterfaceType(type)) && key in type.getFields();
          const missing = [
            "__typename",
            ...(hasKey ? [key] : []),
            ...(type.name === "CommentList" ? ["page"] : []),
          ].filter(
            (name) =>
              !node.selections.some(
                (one) => one.kind === Kind.FIELD && (one.alias ?? one.name).value === name,
              ),
          );
          return { ...node, selections: [...node.selections, ...missing.map(field)] };
        },
      },
    }),
  );
}

export const transform: Types.DocumentTransformFunction = ({ schema, documents }) => {
  const built = buildASTSchema(schema, { assumeValid: true });
  return documents.map((file) => ({ ...file, document: file.document && addKeys(built, file.document) }));
};
