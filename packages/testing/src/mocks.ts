/** Answers operations by their names. */
import { Kind, type DocumentNode, type FormattedExecutionResult, type SelectionSetNode } from "graphql";
import type { Execute } from "../../../client/apollo/graphql.ts";

type Result = Record<string, unknown>;

/** By an operation's name: its data, an error, or a function of its variables that gives either. */
export type Mocks = Record<
  string,
  Result | Error | ((variables: never) => Result | Error | Promise<Result | Error>)
>;

/** Generated operations also ask for the keys of Apollo's cache, which a mock should not have to spell out. */
function filled(value: unknown, selectionSet: SelectionSetNode | undefined, document: DocumentNode): unknown {
  if (Array.isArray(value)) return value.map((item) => filled(item, selectionSet, document));
  if (!selectionSet || typeof value !== "object" || value === null) return value ?? null;
  let result: Result = { ...value };
  for (const selection of selectionSet.selections) {
    if (selection.kind === Kind.FIELD) {
      const name = (selection.alias ?? selection.name).value;
      result[name] =
        name === "__typename"
          ? (result[name] ?? "Mock")
          : filled(result[name], selection.selectionSet, document);
      continue;
    }
    const fragment =
      selection.kind === Kind.INLINE_FRAGMENT
        ? selection
        : document.definitions.find(
            (one) => one.kind === Kind.FRAGMENT_DEFINITION && one.name.value === selection.name.value,
          );
    result = filled(
      result,
      (fragment as { selectionSet: SelectionSetNode }).selectionSet,
      document,
    ) as Result;
  }
  return result;
}

/** `otherwise` runs the operations that have no mock. */
export const mockedExecute =
  (mocks: Mocks, otherwise?: Execute): Execute =>
  async (document, variables): Promise<FormattedExecutionResult> => {
    const operation = document.definitions.find((one) => one.kind === Kind.OPERATION_DEFINITION)!;
    const name = operation.name?.value ?? "";
    const mock = mocks[name];
    if (!mock && otherwise) return otherwise(document, variables);
    const result =
      (typeof mock === "function" ? await mock(variables as never) : mock) ??
      new Error(`The operation ${name} has no mock. Add it to \`mocks\`, or give an \`endpoint\`.`);
    if (result instanceof Error) return { errors: [{ message: result.message }] };
    const { __typename: _, ...data } = filled(result, operation.selectionSet, document) as Result;
    return { data };
  };
