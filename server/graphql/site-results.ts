/** Every page asks the same of the site as a whole: its title, menu and design. That is worked out once, until it changes. */
import { Kind, type DocumentNode, type FormattedExecutionResult } from "graphql";
import { replyPolicy } from "../cache/lifetimes.ts";
import { Usage } from "../cache/usage.ts";
import type { Profile } from "../wordpress/discovery/profile.ts";
import { Context, PACKAGE_DATA } from "./context.ts";

/** The result, and the records that a page's cache makes of it. */
const MEMORY_PER_BYTE = 6;

export const asksOnlyOfSite = ({ definitions }: DocumentNode): boolean =>
  definitions.every(
    (one) =>
      one.kind !== Kind.OPERATION_DEFINITION ||
      (one.operation === "query" &&
        one.selectionSet.selections.every(
          (field) => field.kind === Kind.FIELD && /^(site|__typename)$/.test(field.name.value),
        )),
  );

/** What `run` gives for such a query. Pages share the object, so nobody may change it. */
export async function siteResult(
  context: Context,
  operation: string,
  run: (context: Context) => Promise<FormattedExecutionResult>,
): Promise<FormattedExecutionResult> {
  const { site, request, log, usage } = context;
  const { cache, config } = site.services;
  const reader = config.cacheTtl !== 0 && (await context.open().catch(() => undefined));
  if (!reader) return run(context);

  const { profile } = reader;
  const key = `site result ${site.key} ${request.own.origin}${request.own.base} ${operation}`;
  const known = cache.peek<{ profile: Profile; result: FormattedExecutionResult }>(key, replyPolicy(config));
  if (known?.value.profile === profile) return (usage.add(known), known.value.result);

  const { stamp } = cache;
  const part = new Usage(usage);
  const result = await run(new Context(site, request, log, part)).finally(() => usage.include(part));
  // A package's resolver expects to be asked for every page.
  if (part.kind === "content" && !result.errors && !part.tags.has(PACKAGE_DATA))
    cache.keep(key, {
      value: { profile, result },
      size: JSON.stringify(result).length * MEMORY_PER_BYTE,
      kind: "minor",
      tags: [...part.tags],
      asOf: part.asOf,
      freshUntil: part.freshUntil,
      stamp,
    });
  return result;
}
