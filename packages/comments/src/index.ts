import { exactLink, observe } from "frontis";
import { SourceCommentsFragmentDoc } from "frontis/schema";
import { newForm, withFields } from "./fields.ts";
import { forgetHeld, keepHeld, readHeld } from "./held.ts";
import { submit } from "./submit.ts";
import type Comments from "./types.ts";

export type { Fields, Form, Submission } from "./types.ts";
export type { Comments };

const comments: Comments = {
  name: "frontis/comments",
  state: { comments: { forms: {}, submissions: {} } },
  libraries: { source: { fragments: [SourceCommentsFragmentDoc] } },
  actions: {
    comments: {
      updateFields:
        ({ state }) =>
        (postId, fields) => {
          state.comments.forms[postId] ??= newForm();
          const form = state.comments.forms[postId];
          Object.assign(form.fields, withFields(fields, fields && form.fields));
        },

      submit: (store) => (postId, fields) => submit(store, postId, fields),

      beforeSSR:
        (store) =>
        async ({ ctx }) => {
          if (ctx.form?.name !== "comment") return;
          const posted = new Map(ctx.form.fields);
          const text = (name: string): string => String(posted.get(name) ?? "");
          const postId = Number(text("postId"));
          if (!Number.isSafeInteger(postId)) return;
          await submit(store, postId, {
            author: text("author"),
            email: text("email"),
            comment: text("comment"),
            url: text("url"),
            parent: Number(text("parent")),
          });
          const { isApproved, id } = store.state.comments.forms[postId]!.submitted!;
          // After a redirect, a reload does not post again.
          const { initialLink } = store.state.frontity;
          // In a thread of several pages, the new comment may be on another.
          const link = /[?&](comments?|replytocom)=/.test(initialLink)
            ? exactLink({ path: initialLink, query: { comment: String(id) } })
            : initialLink;
          if (isApproved) ctx.redirect(`${link}#comment-${id}`, 303);
        },

      afterCSR({ state }) {
        const { submissions } = state.comments;
        // A comment that was posted as a plain form reached only the server's store.
        for (const [postId, list] of Object.entries(submissions))
          for (const one of list ?? []) if (one.isOnHold) keepHeld(Number(postId), one);
        for (const [postId, held] of readHeld()) {
          submissions[postId] ??= [];
          if (!submissions[postId].some(({ id }) => id === held.id)) submissions[postId].push(held);
        }
        observe(() => {
          for (const one of Object.values(submissions).flat())
            if (one?.isOnHold && state.source.comment[one.id!]) {
              Object.assign(one, { isOnHold: false, isApproved: true });
              forgetHeld(one.id!);
            }
        });
      },
    },
  },
};

export default comments;
