import { connect, decode, parseLink, useConnect } from "frontis";
import { useEffect, useRef, useState, type FormEvent, type MouseEvent, type ReactNode } from "react";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";
import { useFrame } from "./use-site.ts";

interface Props {
  postId: number;
  nameOf(commentId: number): string | undefined;
  /** This page out of reply mode. */
  cancelLink: string;
}

/** The fields are uncontrolled, so that what was typed before hydration stays. Without JavaScript it is a plain post. */
function CommentForm({ postId, nameOf, cancelLink }: Props): ReactNode {
  const { state, actions, libraries } = useConnect<Packages>();
  const { site, viewer: knownViewer } = useFrame();
  const say = useWords();
  const form = state.comments.forms[postId];
  const { fields, submitted } = form ?? {};
  const [isSignedOut, setSignedOut] = useState(false);
  if (form?.errorCode === "signed_out" && !isSignedOut) setSignedOut(true);
  const viewer = isSignedOut ? undefined : knownViewer;
  const isNameRequired = site?.commentsRequireName;
  const mark = <span aria-hidden="true"> *</span>;
  const parent = fields?.parent ?? (Number(parseLink(state.router.link).query.replytocom) || 0);
  const parentName = nameOf(parent);
  const text = useRef<HTMLTextAreaElement>(null);
  const comment = fields?.comment;
  useEffect(() => {
    if (comment !== undefined && text.current!.value !== comment) text.current!.value = comment;
  }, [comment]);

  function remember({ currentTarget }: FormEvent<HTMLFormElement>): void {
    const typed = new FormData(currentTarget);
    const read = (name: string): string => String(typed.get(name) ?? "");
    if (form?.isError) form.isError = false;
    actions.comments.updateFields(postId, {
      author: read("author"),
      email: read("email"),
      url: read("url"),
      comment: text.current!.value,
      parent: Number(read("parent")),
      asMember: typed.has("asMember"),
      boxes: typed.getAll("boxes").map(String),
    });
  }

  function cancelReply(event: MouseEvent): void {
    event.preventDefault();
    actions.comments.updateFields(postId, { parent: 0, comment: text.current!.value });
  }

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    remember(event);
    void actions.comments.submit(postId);
  }

  return (
    <form
      className="form"
      id="respond"
      // As in WordPress's own form, it is WordPress that says what is missing.
      noValidate
      method="post"
      action="#respond"
      aria-labelledby="respond-title"
      onChange={remember}
      onSubmit={send}
    >
      <input type="hidden" name="frontis-form" value="comment" />
      <input type="hidden" name="postId" value={postId} />
      <input type="hidden" name="parent" value={parentName === undefined ? 0 : parent} />
      <h3 id="respond-title">
        {parentName === undefined
          ? say("Leave a comment")
          : say("Reply to {name}", { name: decode(parentName) })}
      </h3>
      {parentName !== undefined && (
        <a href={cancelLink} rel="nofollow" onClick={cancelReply}>
          {say("Cancel reply")}
        </a>
      )}
      <label>
        {say("Comment")}
        {mark}
        <textarea ref={text} name="comment" rows={5} required defaultValue={comment} />
      </label>
      {viewer ? (
        <p>
          {say("Signed in as {name}", { name: viewer.name })}
          <input type="hidden" name="asMember" value="1" />
        </p>
      ) : (
        <div className="form-row">
          <label>
            {say("Name")}
            {isNameRequired && mark}
            <input
              name="author"
              required={isNameRequired}
              autoComplete="name"
              defaultValue={fields?.author}
            />
          </label>
          <label>
            {say("Email")}
            {isNameRequired && mark} <small>{say("(never shown)")}</small>
            <input
              name="email"
              required={isNameRequired}
              type="email"
              autoComplete="email"
              defaultValue={fields?.email}
            />
          </label>
          <label>
            {say("Website")} <small>{say("(optional)")}</small>
            <input name="url" inputMode="url" autoComplete="url" defaultValue={fields?.url} />
          </label>
        </div>
      )}
      {(form?.boxes ?? site?.commentBoxes)?.map(({ name, label, isRequired }) => (
        <label key={name} className="box">
          <input
            type="checkbox"
            name="boxes"
            value={name}
            required={isRequired}
            defaultChecked={fields?.boxes?.includes(name)}
          />
          <span>
            <libraries.html2react.Component html={label} />
          </span>
        </label>
      ))}
      <div role="status">
        {submitted?.isOnHold && (
          <p className="notice">{say("Thank you. Your comment will be shown once it is approved.")}</p>
        )}
        {submitted?.isApproved && <p className="notice">{say("Thank you. Your comment is published.")}</p>}
      </div>
      {form?.isError && (
        <p className="notice error" role="alert">
          {say(form.errorMessage)}
        </p>
      )}
      <button className="button" type="submit" aria-disabled={form?.isSubmitting}>
        {say(form?.isSubmitting ? "Sending…" : "Post comment")}
      </button>
    </form>
  );
}

export default connect(CommentForm, { injectProps: false });
