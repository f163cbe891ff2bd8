import { IsStillHeldDocument } from "frontis/schema";
import type { Store } from "frontis/types";
import { forgetHeld } from "./held.ts";
import type { Packages, Submission } from "./types.ts";

/** For how long a comment stays where the server cannot tell what became of it. */
const TIME_IN_DOUBT = 2 * 24 * 60 * 60 * 1000;

/** Takes a held comment off the page, and out of the storage, if a moderator has turned it down. */
export async function dropIfTurnedDown(
  { state, libraries }: Store<Packages>,
  postId: number,
  { id, receipt, timestamp }: Submission,
): Promise<void> {
  const { isStillHeld } = await libraries.graphql.request(IsStillHeldDocument, { receipt: receipt! });
  if (isStillHeld ?? Date.now() - timestamp < TIME_IN_DOUBT) return;
  const { submissions, forms } = state.comments;
  forgetHeld(id!);
  submissions[postId] = submissions[postId]!.filter((one) => one.id !== id);
  if (forms[postId]?.submitted?.id === id) delete forms[postId]!.submitted;
}
