import { hash } from "node:crypto";
import { z } from "zod";
import { ALL, SETTINGS, withdrawalOf } from "../cache/change-log.ts";
import { textAnswer, type Answer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { changeSchema, tagsOfChanges, tagsOfWithdrawals } from "../wordpress/site/tags.ts";
import { verifyToken } from "../wordpress/transport/tokens.ts";
import type { Visit } from "./visit.ts";

const changesSchema = z.array(changeSchema);
/** The ids of posts. The plugin sends `true` for more than it can name. */
const withdrawnSchema = z.array(z.number()).default([]);

/** The plugin's word that something has changed. A purge that names no changes, or any that we cannot read, drops all. */
export async function purge({ request, services, context }: Visit): Promise<Answer> {
  const key = services.config.previewAuthKey;
  if (request.method !== "POST") return textAnswer(405, "Use POST.", { allow: "POST" });
  if (!key) throw new PublicError("Purges need FRONTITY_PREVIEW_AUTH_KEY.", 401, "UNAUTHENTICATED");
  const token = /^Bearer (.+)$/.exec(request.headers.get("authorization") ?? "")?.[1] ?? "";
  const { scope, changes, options, withdrawn } = verifyToken(key, "purge", token);
  const { data } = changesSchema.safeParse(changes);
  const withdrawnIds = withdrawnSchema.safeParse(withdrawn).data;
  const tags = [
    ...(scope === "settings" ? [SETTINGS] : data ? tagsOfChanges(data) : [ALL]),
    ...(withdrawnIds ? tagsOfWithdrawals(withdrawnIds) : [withdrawalOf(ALL)]),
  ];
  // Each token purges once, so one that was overheard cannot keep the cache empty.
  if ((await services.counters.add(`purge ${hash("sha256", token)}`, 120_000)) === 1)
    await services.cache.purge(tags);
  // A plugin's option may be the one that closes the site.
  if (options) context.site.wordpress?.closureWatch.checkSoon();
  return textAnswer(200, "Purged.");
}
