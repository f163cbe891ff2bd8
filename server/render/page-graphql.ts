import type { NormalizedCacheObject, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { GraphQL } from "../../client/apollo/graphql.ts";
import { merge } from "../../client/store/plain.ts";
import { originals } from "../graphql/in-process.ts";

/** By shared result, the records that Apollo made of it in an empty cache. */
const normalized = new WeakMap<object, NormalizedCacheObject>();

const copyOf = <Value>(value: Value): Value => merge({}, value as object) as Value;

/** Apollo replaces a field's value when it changes, and keeps it otherwise. */
const isUntouched = (then: NormalizedCacheObject, now: NormalizedCacheObject): boolean =>
  Object.keys(then).every((id) =>
    Object.entries(then[id]!).every(([name, value]) => now[id]?.[name] === value),
  );

/** `libraries.graphql` on the server. It spares a page the normalizing, and the reading back, of the site's menu and design. */
export class PageGraphQL extends GraphQL {
  /** The query about the site with which the cache began. */
  #first?: { document: object; variables: string; result: unknown; records: NormalizedCacheObject };

  override async load<Result, Variables extends OperationVariables>(
    document: TypedDocumentNode<Result, Variables>,
    variables?: Variables,
  ): Promise<Result> {
    const result = await this.request(document, variables);
    const original = originals.get(result as object);
    if (!original || Object.keys(this.records).length)
      return (this.write(document, variables, result), result);

    if (normalized.has(original)) this.adopt(copyOf(normalized.get(original)!));
    else {
      this.write(document, variables, result);
      normalized.set(original, copyOf(this.records));
    }
    const { records } = this;
    this.#first = { document, variables: JSON.stringify(variables ?? {}), result: copyOf(result), records };
    return result;
  }

  override read<Result, Variables extends OperationVariables>(
    query: TypedDocumentNode<Result, Variables>,
    variables?: Variables,
  ): Result | undefined {
    const first = this.#first;
    const isFirst = first?.document === query && first.variables === JSON.stringify(variables ?? {});
    return isFirst && isUntouched(first.records, this.records)
      ? (first.result as Result)
      : super.read(query, variables);
  }
}
