import type { Identity } from "../wordpress/site/identity.ts";
import type { Sender } from "../wordpress/writes/send.ts";
import type { Session } from "./session.ts";

/** Who is asking. */
export interface Visitor {
  /** What WordPress is told of them with a comment or a form. */
  readonly sender: Sender;
  readonly headers: Headers;
  /** Whether a page of another site made the browser send the request. */
  readonly isCrossSite: boolean;
  /** The cookies that go on to WordPress with what the visitor sends, as a header. */
  readonly cookie: string;
  /** The names of those that may make a difference to a page. */
  readonly cookieNames: string[];
  /** Whether WordPress may show them other pages than it shows a stranger. */
  readonly isPersonal: boolean;
  /** By name, the values of the cookies that the browser holds sealed. */
  readonly unsealed?: Record<string, string>;
  readonly session?: Session;
  /** Present for a member, and for someone who has entered a post's password. Everything is then read as them. */
  readonly identity?: Identity;
  readonly authorization?: string;
  /** The one link to which `authorization` applies, when it came in a page's address. */
  readonly previewLink?: string;
}
