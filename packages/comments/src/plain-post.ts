/** A comment from a browser without JavaScript. */
import { exactLink } from "frontis";
import type { Context, Store } from "frontis/types";
import { newForm } from "./fields.ts";
import { submit } from "./submit.ts";
import type { Packages, Submission } from "./types.ts";

const NAME = "comment";

async function receive(store: Store<Packages>, ctx: Context): Promise<void> {
  const { fields } = ctx.form!;
  const text = (name: string): string => String(new Map(fields).get(name) ?? "");
  const postId = Number(text("postId"));
  if (!Number.isSafeInteger(postId)) return;
  await submit(store, postId, {
    author: text("author"),
    email: text("email"),
    comment: text("comment"),
    url: text("url"),
    parent: Number(text("parent")),
    asMember: Boolean(text("asMember")),
    boxes: fields.flatMap(([name, value]) => (name === "boxes" ? String(value) : [])),
  });
  const submitted = store.state.comments.forms[postId]!.submitted!;
  const { initialLink } = store.state.frontity;
  // Reply mode ends. In a thread of several pages, the new comment may be on another.
  const path = initialLink.replace(/(?<=[?&])(comments?|replytocom)=\d*&?/g, "").replace(/[?&]$/, "");
  const around = submitted.isApproved ? submitted.id : submitted.parent;
  const link =
    path !== initialLink && around ? exactLink({ path, query: { comment: String(around) } }) : path;
  if (submitted.isApproved) ctx.redirect(`${link}#comment-${submitted.id}`, 303);
  if (submitted.isOnHold)
    ctx.redirectWith(`${link}#respond`, { name: NAME, value: { ...submitted, email: "", postId } });
}

export async function handlePlainPost(store: Store<Packages>, ctx: Context): Promise<void> {
  if (ctx.form?.name === NAME) return receive(store, ctx);
  if (ctx.outcome?.name !== NAME) return;
  const { postId, ...submitted } = ctx.outcome.value as Submission & { postId: number };
  const { forms, submissions } = store.state.comments;
  forms[postId] = { ...newForm(), isSubmitted: true, submitted };
  submissions[postId] = [submitted];
}
