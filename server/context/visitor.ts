import type { Sender } from "../wordpress/writes/send.ts";

/** Who is asking. */
export interface Visitor {
  /** What WordPress is told of them with a comment or a form. */
  readonly sender: Sender;
  readonly headers: Headers;
  /** Whether a page of another site made the browser send the request. */
  readonly isCrossSite: boolean;
  readonly authorization?: string;
  /** The one link to which `authorization` applies, when it came in a page's address. */
  readonly previewLink?: string;
}
