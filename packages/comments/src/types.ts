import type { Source } from "frontis/source";
import type { Action, AsyncAction, MergePackages, Package, ServerAction } from "frontis/types";

export interface Fields {
  author: string;
  email: string;
  comment: string;
  url: string;
  parent: number;
  /** The names of the `site.commentBoxes` that are ticked. */
  boxes?: string[];
  /** Whether the form showed the visitor as signed in. */
  asMember?: boolean;
}

/** Frontity's later names for the same fields. */
export interface LaterFields {
  authorName: string;
  authorEmail: string;
  content: string;
  authorURL: string;
}

export type GivenFields = Partial<Fields & LaterFields>;

export interface Submission extends Fields {
  isPending: boolean;
  isOnHold: boolean;
  isApproved: boolean;
  isError: boolean;
  errorMessage: string;
  /** When it was sent, in milliseconds. */
  timestamp: number;
  id?: number;
  /** Of a held comment: by this, the server can tell whether it has been turned down. */
  receipt?: string;
}

export interface Form {
  fields: Fields & LaterFields;
  submitted?: Submission;
  isSubmitting: boolean;
  isSubmitted: boolean;
  isError: boolean;
  errorMessage: string;
  errorCode: string;
  errorStatusCode?: number;
  /** After a rejection: the boxes that this post's form has. */
  boxes?: Array<{ name: string; label: string; isRequired: boolean }>;
}

export type Packages = MergePackages<Comments, Source>;

export default interface Comments extends Package {
  name: "frontis/comments" | "@frontity/wp-comments";
  state: {
    comments: {
      forms: Record<number, Form | undefined>;
      /** By post, the visitor's own submissions, oldest first. */
      submissions: Record<number, Submission[] | undefined>;
    };
  };
  actions: {
    comments: {
      updateFields: Action<Packages, number, GivenFields | undefined>;
      submit: AsyncAction<Packages, number, GivenFields | undefined>;
      beforeSSR: ServerAction<Packages>;
      afterCSR: Action<Packages>;
    };
  };
}
