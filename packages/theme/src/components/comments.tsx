import { connect, decode, exactLink, useConnect } from "frontis";
import type { Submission } from "frontis/comments";
import type { MouseEvent, ReactNode } from "react";
import type { Packages, PostRoute } from "../types.ts";
import CommentForm from "./comment-form.tsx";
import { Time } from "./text.tsx";

type Post = PostRoute["entity"];
type Comment = NonNullable<Post["comments"]>["items"][0];

/** Deeper replies line up with their parent, or a phone would have no room left for them. */
const DEEPEST = 4;

/** What the visitor typed has not been through WordPress's filter, so it is only ever text. */
function OwnComment({ submission }: { submission: Submission }): ReactNode {
  return (
    <li className="comment own">
      <p className="comment-meta">
        <b>{submission.author || "You"}</b>
        <span>
          {submission.isOnHold ? "Awaiting moderation" : submission.isPending ? "Sending…" : "Published"}
        </span>
      </p>
      <p className="typed">{submission.comment}</p>
    </li>
  );
}

function Comments({ post }: { post: Post }): ReactNode {
  const { state, actions, libraries } = useConnect<Packages>();
  const items = post.comments?.items ?? [];
  const takesComments = post.commentsOpen && Boolean(state.comments);
  if (!items.length && !takesComments) return null;

  const byId = new Map(items.map((comment) => [comment.id, comment]));
  const own = (state.comments?.submissions[post.id] ?? []).filter(
    ({ isError, id }) => !isError && !byId.has(id!),
  );
  const replies = new Map<number, Comment[]>();
  // A conversation reads from its start.
  for (const comment of items.toReversed())
    (replies.get(comment.parent) ?? replies.set(comment.parent, []).get(comment.parent)!).push(comment);

  function reply(event: MouseEvent, parent: number): void {
    event.preventDefault();
    const text = document.querySelector<HTMLTextAreaElement>("#respond textarea")!;
    actions.comments.updateFields(post.id, { parent, comment: text.value });
    text.focus();
  }

  function thread(parent: number, depth: number): ReactNode[] {
    const published = (replies.get(parent) ?? []).flatMap(({ id, authorName, authorUrl, date, content }) => {
      const below = thread(id, depth + 1);
      const name = decode(authorName) || "Anonymous";
      const comment = (
        <li key={id} id={`comment-${id}`} className="comment">
          <p className="comment-meta">
            <b>
              {authorUrl ? (
                <a href={authorUrl} rel="external nofollow ugc">
                  {name}
                </a>
              ) : (
                name
              )}
            </b>
            <Time date={date} />
            {takesComments && (
              <a
                href={exactLink({
                  path: state.router.link,
                  query: { replytocom: String(id) },
                  hash: "#respond",
                })}
                rel="nofollow"
                aria-label={`Reply to ${name}`}
                onClick={(event) => reply(event, id)}
              >
                Reply
              </a>
            )}
          </p>
          <div className="comment-text">
            <libraries.html2react.Component html={content} />
          </div>
          {depth < DEEPEST && below.length > 0 && <ol>{below}</ol>}
        </li>
      );
      return depth < DEEPEST ? [comment] : [comment, ...below];
    });
    const waiting = own.filter((one) => (byId.has(one.parent) ? one.parent : 0) === parent);
    return [
      ...published,
      ...waiting.map((one) => <OwnComment key={`own-${one.timestamp}`} submission={one} />),
    ];
  }

  return (
    <section className="comments" id="comments" aria-labelledby="comments-title">
      <h2 id="comments-title">
        {items.length ? `${items.length} ${items.length === 1 ? "comment" : "comments"}` : "Comments"}
      </h2>
      {!post.comments && <p className="notice">The comments could not be loaded just now.</p>}
      {items.length + own.length > 0 && <ol>{thread(0, 1)}</ol>}
      {takesComments ? (
        <CommentForm postId={post.id} nameOf={(id) => byId.get(id)?.authorName} />
      ) : (
        state.comments && <p className="byline">Comments are closed.</p>
      )}
    </section>
  );
}

export default connect(Comments, { injectProps: false });
