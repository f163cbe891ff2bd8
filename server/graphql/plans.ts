import { canonicalStringify } from "@apollo/client/utilities";
import {
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from "graphql";
import { kindsOf } from "../../schema/kinds.ts";

export type Variables = Record<string, unknown>;

export interface PlannedField {
  /** Its key in a result. */
  key: string;
  node: FieldNode;
  /** Absent for a leaf. */
  below?: Plan;
}

/** A selection with its fragments resolved, once for each type. */
export class Plan {
  readonly #byType = new Map<string, PlannedField[]>();

  constructor(
    private readonly sets: SelectionSetNode[],
    private readonly fragments: Map<string, FragmentDefinitionNode>,
  ) {}

  #collect({ selections }: SelectionSetNode, typename: string, found: Map<string, FieldNode[]>): void {
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) {
        const key = (selection.alias ?? selection.name).value;
        found.set(key, [...(found.get(key) ?? []), selection]);
        continue;
      }
      const { typeCondition, selectionSet } =
        selection.kind === Kind.INLINE_FRAGMENT ? selection : this.fragments.get(selection.name.value)!;
      if (!typeCondition || kindsOf(typename).has(typeCondition.name.value))
        this.#collect(selectionSet, typename, found);
    }
  }

  fields(typename: string): PlannedField[] {
    let fields = this.#byType.get(typename);
    if (!fields) {
      const found = new Map<string, FieldNode[]>();
      for (const set of this.sets) this.#collect(set, typename, found);
      fields = [...found].map(([key, nodes]) => {
        const sets = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
        return { key, node: nodes[0]!, below: sets.length ? new Plan(sets, this.fragments) : undefined };
      });
      this.#byType.set(typename, fields);
    }
    return fields;
  }
}

export interface Planned {
  plan: Plan;
  defaults: Variables;
}

const plans = new WeakMap<DocumentNode, Planned | undefined>();

function isPlain({ selections }: SelectionSetNode, needsTypename: boolean): boolean {
  const hasTypename = selections.some(
    (one) => one.kind === Kind.FIELD && !one.alias && one.name.value === "__typename",
  );
  const keepsKeys = (one: FieldNode): boolean =>
    !one.alias || ![one.alias, one.name].some(({ value }) => /^(id|link|slug|postId)$/.test(value));
  return (
    (hasTypename || !needsTypename) &&
    selections.every(
      (one) =>
        !one.directives?.length &&
        (one.kind !== Kind.FIELD || keepsKeys(one)) &&
        (one.kind === Kind.FRAGMENT_SPREAD ||
          !one.selectionSet ||
          isPlain(one.selectionSet, one.kind === Kind.FIELD)),
    )
  );
}

/** Undefined for a document that needs more of Apollo: one with directives, aliased keys or no `__typename`. */
export function planOf(document: DocumentNode): Planned | undefined {
  if (!plans.has(document)) {
    const definitions = document.definitions as Array<OperationDefinitionNode | FragmentDefinitionNode>;
    const operation = definitions.find((one) => one.kind === Kind.OPERATION_DEFINITION);
    const fragments = new Map(
      definitions.flatMap((one) =>
        one.kind === Kind.FRAGMENT_DEFINITION ? [[one.name.value, one] as const] : [],
      ),
    );
    const defaults = (operation?.variableDefinitions ?? []).flatMap(({ variable, defaultValue }) =>
      defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
    );
    const isPlannable = operation && definitions.every(({ selectionSet }) => isPlain(selectionSet, false));
    plans.set(
      document,
      isPlannable
        ? { plan: new Plan([operation.selectionSet], fragments), defaults: Object.fromEntries(defaults) }
        : undefined,
    );
  }
  return plans.get(document);
}

export const argumentsOf = (node: FieldNode, variables: Variables): Variables =>
  Object.fromEntries(
    (node.arguments ?? []).map(({ name, value }) => [name.value, valueFromASTUntyped(value, variables)]),
  );

/** The name under which Apollo stores a field. */
export const storedName = (node: FieldNode, variables: Variables): string =>
  node.arguments?.length
    ? `${node.name.value}(${canonicalStringify(argumentsOf(node, variables))})`
    : node.name.value;
