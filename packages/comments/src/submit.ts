import { batch, forVisitors, type OperationError } from "frontis";
import { CommentsDocument, SubmitCommentDocument, type SubmitCommentMutation } from "frontis/schema";
import type { Store } from "frontis/types";
import { newForm, noError, sentFields, withFields } from "./fields.ts";
import { keepHeld } from "./held.ts";
import type { Fields, GivenFields, Packages } from "./types.ts";

type SubmitResult = Partial<SubmitCommentMutation["submitComment"]>;

async function send({ libraries }: Store<Packages>, postId: number, fields: Fields): Promise<SubmitResult> {
  try {
    return (await libraries.graphql.request(SubmitCommentDocument, { postId, ...fields })).submitComment;
  } catch (error) {
    const { code = "unknown", message } = error as OperationError;
    const errorMessage =
      code === "NETWORK_ERROR"
        ? `${message} Your comment may have arrived: look for it before you send it again.`
        : forVisitors(message);
    return { status: "REJECTED", errorCode: code.toLowerCase(), errorMessage };
  }
}

async function showNewComment({ state, actions, libraries }: Store<Packages>, postId: number): Promise<void> {
  const link = `@comments/${postId}`;
  const { link: page } = state.source.get((state as { router?: { link: string } }).router?.link ?? "/");
  const isPaged = "thread" in (libraries.graphql.records[`Data:${page}`] ?? {});
  if (state.source.get(link).isReady) await actions.source.fetch(link, { force: true });
  else if (isPaged) await actions.source.fetch(page, { force: true });
  else await libraries.graphql.load(CommentsDocument, { postId }).catch(libraries.frontity.report);
}

export async function submit(store: Store<Packages>, postId: number, given?: GivenFields): Promise<void> {
  const { forms, submissions } = store.state.comments;
  forms[postId] ??= newForm();
  submissions[postId] ??= [];
  const form = forms[postId];
  if (form.isSubmitting) return;
  if (given) form.fields = withFields(given);

  const fields = sentFields(form.fields);
  form.submitted = {
    ...fields,
    isPending: true,
    isOnHold: false,
    isApproved: false,
    isError: false,
    errorMessage: "",
    timestamp: Date.now(),
  };
  const { submitted } = form;
  submissions[postId].push(submitted);
  Object.assign(form, noError, { isSubmitting: true, isSubmitted: false });

  const { status, id, errorCode, errorMessage, errorStatus, receipt, boxes } = await send(
    store,
    postId,
    fields,
  );
  const isServer = store.state.frontity.platform === "server";
  if (status === "APPROVED" && !isServer) await showNewComment(store, postId);
  batch(() => {
    const isError = status === "REJECTED";
    const error = { isError, errorMessage: errorMessage ?? "" };
    Object.assign(
      submitted,
      error,
      { isPending: false, isOnHold: status === "ON_HOLD", isApproved: status === "APPROVED" },
      { ...(id && { id }), ...(receipt && { receipt }) },
    );
    Object.assign(form, error, {
      isSubmitting: false,
      isSubmitted: !isError,
      errorCode: errorCode ?? "",
      errorStatusCode: errorStatus ?? undefined,
      ...(boxes?.length && { boxes }),
    });
    // What the visitor typed while they waited is a new comment.
    if (!isError && form.fields.comment === fields.comment)
      form.fields = withFields({ comment: "", parent: 0 }, form.fields);
  });
  if (status === "ON_HOLD" && !isServer) keepHeld(postId, submitted);
}
