import { connect, decode, exactLink, parseLink, useConnect } from "frontis";
import type { Submission } from "frontis/comments";
import { useEffect, type MouseEvent, type ReactNode } from "react";
import type { Packages, PostRoute } from "../types.ts";
import { useWords } from "../words/words.ts";
import CommentForm from "./comment-form.tsx";
import Pagination from "./pagination.tsx";
import { Time } from "./text.tsx";
import { hasServer } from "./use-site.ts";

type Post = PostRoute["entity"];
type Thread = PostRoute["thread"];
type Comment = NonNullable<Thread>["items"][0];

/** Deeper replies line up with their parent, or a phone would have no room left for them. */
const DEEPEST = 4;

/** What the visitor typed has not been through WordPress's filter, so it is only ever text. */
function OwnComment({ submission }: { submission: Submission }): ReactNode {
  const say = useWords();
  return (
    <li className="comment own">
      <p className="comment-meta">
        <b>{submission.author || say("You")}</b>
        <span>
          {say(submission.isOnHold ? "Awaiting moderation" : submission.isPending ? "Sending…" : "Published")}
        </span>
      </p>
      <p className="typed">{submission.comment}</p>
    </li>
  );
}

/** The current link without what chooses a page of comments, and with `query`. */
function linkWith(link: string, query: Record<string, string>, hash: string): string {
  return exactLink({ path: link.replace(/(?<=[?&])(comments?|replytocom)=\d*&?/g, ""), query, hash });
}

/** The server never sees a link's fragment, so the browser asks for the page that has its comment. */
function useLinkedComment(thread: Thread): void {
  const { state, actions } = useConnect<Packages>();
  const { link } = state.router;
  useEffect(() => {
    const follow = (): void => {
      const id = /^#comment-(\d+)$/.exec(location.hash)?.[1];
      if (
        !id ||
        !thread ||
        thread.totalPages < 2 ||
        thread.items.some((one) => String(one.id) === id) ||
        parseLink(link).query.comment === id
      )
        return;
      actions.router.set(linkWith(link, { comment: id }, location.hash), { method: "replace" });
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [thread, link, actions]);
}

function Comments({
  post,
  thread: shown,
  isPreview,
}: {
  post: Post;
  thread: Thread;
  isPreview: boolean;
}): ReactNode {
  const say = useWords();
  useLinkedComment(shown);
  const { state, actions, libraries } = useConnect<Packages>();
  const { items = [], total = 0, totalPages = 0 } = shown ?? {};
  const page = shown?.page ?? 1;
  const pageLink = (other: number): string | undefined =>
    other >= 1 && other <= totalPages && hasServer(state.frontity)
      ? linkWith(state.router.link, other > 1 ? { comments: String(other) } : {}, "#comments")
      : undefined;
  const takesComments =
    post.commentsOpen && !isPreview && Boolean(state.comments) && hasServer(state.frontity);
  // The post may have closed while the visitor was typing, and their text stays.
  const hasForm = takesComments || Boolean(state.comments?.forms[post.id]?.fields.comment);
  if (!items.length && !total && !hasForm) return null;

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
    const published = (replies.get(parent) ?? []).flatMap(
      ({ id, authorName, authorUrl, date, content, isHeld }) => {
        const below = thread(id, depth + 1);
        const name = decode(authorName) || say("Anonymous");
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
              {isHeld && <span>{say("Awaiting moderation")}</span>}
              {takesComments && !isHeld && (
                <a
                  href={linkWith(state.router.link, { replytocom: String(id) }, "#respond")}
                  rel="nofollow"
                  aria-label={say("Reply to {name}", { name })}
                  onClick={(event) => reply(event, id)}
                >
                  {say("Reply")}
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
      },
    );
    const waiting = own.filter((one) => (byId.has(one.parent) ? one.parent : 0) === parent);
    return [
      ...published,
      ...waiting.map((one) => <OwnComment key={`own-${one.timestamp}`} submission={one} />),
    ];
  }

  return (
    <section className="comments" id="comments" aria-labelledby="comments-title">
      <h2 id="comments-title">{total ? say("{count} comments", { count: total }) : say("Comments")}</h2>
      {!shown && <p className="notice">{say("The comments could not be loaded just now.")}</p>}
      {items.length + own.length > 0 && <ol>{thread(0, 1)}</ol>}
      <Pagination
        label={say("Pages of comments")}
        {...{ page, totalPages }}
        previous={pageLink(page - 1)}
        next={pageLink(page + 1)}
        names={[say("← Newer comments"), say("Older comments →")]}
      />
      {hasForm ? (
        <CommentForm
          postId={post.id}
          nameOf={(id) => byId.get(id)?.authorName}
          cancelLink={linkWith(state.router.link, {}, "#respond")}
        />
      ) : (
        state.comments && !isPreview && <p className="byline">{say("Comments are closed.")}</p>
      )}
    </section>
  );
}

export default connect(Comments, { injectProps: false });
