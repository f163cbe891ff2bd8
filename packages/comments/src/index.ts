import { observe, raw } from "frontis";
import { SourceCommentsFragmentDoc } from "frontis/schema";
import { newForm, withFields } from "./fields.ts";
import { forgetHeld, keepHeld, readHeld } from "./held.ts";
import { handlePlainPost } from "./plain-post.ts";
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
        ({ ctx }) =>
          handlePlainPost(store, ctx),

      afterCSR(store) {
        const { state } = store;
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
        // Each time that the visitor comes to a post.
        observe(() => {
          const { id } = state.source.get(
            (state as { router?: { link: string } }).router?.link ?? state.frontity.initialLink,
          ) as { id?: number };
          for (const one of raw(submissions)[id!] ?? [])
            if (one.isOnHold && one.receipt)
              import("./turned-down.ts")
                .then(({ dropIfTurnedDown }) => dropIfTurnedDown(store, id!, one))
                .catch(() => undefined);
        });
      },
    },
  },
};

export default comments;
