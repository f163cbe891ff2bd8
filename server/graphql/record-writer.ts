import type { NormalizedCacheObject } from "@apollo/client";
import type { DocumentNode } from "graphql";
import type { QuickCache } from "../../client/apollo/graphql.ts";
import { idOf, KEEPS_REST, redirects } from "../../client/apollo/policies.ts";
import { argumentsOf, planOf, storedName, type Plan, type Planned, type Variables } from "./plans.ts";

type Fields = Record<string, unknown>;

const MISSING = Symbol("missing");

const withDefaults = ({ defaults }: Planned, given: Variables = {}): Variables => ({
  ...defaults,
  ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
});

/**
 * The records of Apollo's cache for one page, written once and read once. `InMemoryCache` pays on every field for
 * watchers and policies that a render on the server never has, which was over a quarter of that render. A test holds
 * the two to the same records and results.
 */
export class RecordWriter implements QuickCache {
  readonly records: NormalizedCacheObject & Record<string, Fields | undefined> = {};

  handles(document: DocumentNode): boolean {
    return planOf(document) !== undefined;
  }

  #normalize(value: unknown, plan: Plan, variables: Variables, known?: unknown): unknown {
    if (value === null || value === undefined) return null;
    if (Array.isArray(value)) return value.map((item) => this.#normalize(item, plan, variables));
    const object = value as Fields;
    const typename = object.__typename as string;
    const id = typename === "Query" ? "ROOT_QUERY" : idOf(object);
    const earlier = (id ? this.records[id] : typename === "Site" ? known : undefined) as Fields | undefined;
    const fields: Fields = { __typename: typename };
    for (const { key, node, below } of plan.fields(typename)) {
      const name = storedName(node, variables);
      fields[name] = below
        ? this.#normalize(object[key], below, variables, fields[name] ?? earlier?.[name])
        : object[key];
    }
    // The object may also have been inside itself, so its record is looked up again.
    const before = id ? this.records[id] : earlier;
    if (fields.rest && before?.rest && KEEPS_REST.includes(typename))
      fields.rest = { ...(before.rest as Fields), ...(fields.rest as Fields) };
    const merged = before ? { ...before, ...fields } : fields;
    if (!id) return merged;
    this.records[id] = merged as never;
    return { __ref: id };
  }

  write(document: DocumentNode, variables: Variables | undefined, result: object): void {
    const planned = planOf(document)!;
    this.#normalize({ ...result, __typename: "Query" }, planned.plan, withDefaults(planned, variables));
  }

  #denormalize(value: unknown, plan: Plan, variables: Variables): unknown {
    if (value === null) return null;
    if (Array.isArray(value)) {
      const items = value.map((item) => this.#denormalize(item, plan, variables));
      return items.includes(MISSING) ? MISSING : items;
    }
    const { __ref } = value as { __ref?: string };
    const record = (__ref ? this.records[__ref] : value) as Fields | undefined;
    if (!record) return MISSING;
    const result: Fields = {};
    for (const { key, node, below } of plan.fields(record.__typename as string)) {
      let stored = record[storedName(node, variables)];
      if (stored === undefined && record.__typename === "Query" && node.name.value in redirects)
        stored = { __ref: redirects[node.name.value]!(argumentsOf(node, variables)) };
      if (
        stored === undefined ||
        (result[key] = below ? this.#denormalize(stored, below, variables) : stored) === MISSING
      )
        return MISSING;
    }
    return result;
  }

  read(document: DocumentNode, variables: Variables | undefined): unknown {
    const planned = planOf(document)!;
    const result = this.#denormalize(
      this.records.ROOT_QUERY ?? { __typename: "Query" },
      planned.plan,
      withDefaults(planned, variables),
    );
    return result === MISSING ? undefined : result;
  }
}
