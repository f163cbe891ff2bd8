/** The comment form that WordPress's page really has. Spam plugins rename its fields, and add traps and tokens. */
import { serialize } from "parse5";
import {
  attribute,
  attributesOf,
  elementsAround,
  elementsIn,
  textOf,
  type HtmlElement,
} from "../markup/html.ts";
import type { CommentBox } from "../site/profile.ts";
import type { Page } from "./page.ts";

export interface CommentForm {
  action?: string;
  /** What a browser would send if nothing were typed. */
  fields: Array<[name: string, value: string]>;
  /** Boxes that a plugin has added, such as one for consent, each with what it sends when it is ticked. */
  boxes: Array<CommentBox & { value: string }>;
  requiresNameAndEmail?: boolean;
  /** The names of the fields that a person would type into. */
  names: Record<"author" | "email" | "url" | "comment", string>;
}

export const STOCK_FORM: CommentForm = {
  fields: [],
  boxes: [],
  names: { author: "author", email: "email", url: "url", comment: "comment" },
};

const UNSEEN =
  /display:\s*none|visibility:\s*hidden|clip(-path)?:|(left|top):\s*-\d{3}|(?<![\w-])(height|width|opacity):\s*[01](px)?\s*(!|;|$)/i;

function isTrap(control: HtmlElement, form: HtmlElement): boolean {
  const line = [control, ...elementsAround(control)];
  return (
    attribute(control, "tabindex") === "-1" ||
    line.slice(0, line.indexOf(form)).some((one) => {
      const { hidden, style = "", "aria-hidden": isHidden } = attributesOf(one);
      return hidden !== undefined || isHidden === "true" || UNSEEN.test(style);
    })
  );
}

function boxOf(box: HtmlElement, form: HtmlElement): CommentForm["boxes"][0] {
  const { id, name = "", value = "on", required, "aria-required": isRequired } = attributesOf(box);
  const label = elementsIn(form).find((one) => id && attribute(one, "for") === id) ?? elementsAround(box)[0]!;
  return {
    name,
    value,
    label: serialize(label)
      .replace(/<input\b[^>]*>/g, "")
      .trim(),
    isRequired: required !== undefined || isRequired === "true",
  };
}

export function commentFormOf({ elements }: Page, postId?: number): CommentForm | undefined {
  const isOwn = (one: HtmlElement): boolean =>
    attribute(one, "name") === "comment_post_ID" && (!postId || attribute(one, "value") === String(postId));
  const mark = elements.find(isOwn);
  const form = mark && elementsAround(mark).find(({ tagName }) => tagName === "form");
  if (!form) return undefined;

  const controls = elementsIn(form).filter(
    (one) =>
      /^(input|textarea)$/.test(one.tagName) &&
      attribute(one, "name") &&
      attribute(one, "disabled") === undefined,
  );
  const typeOf = (one: HtmlElement): string =>
    one.tagName === "textarea" ? "textarea" : (attribute(one, "type") ?? "text").toLowerCase();
  const seen = controls.filter(
    (one) => /^(text|textarea|email|url)$/.test(typeOf(one)) && !isTrap(one, form),
  );
  const nameOf = (stock: string, hint: string): string => {
    const field =
      seen.find((one) => attribute(one, "name") === stock) ??
      seen.find((one) => attribute(one, "id") === stock) ??
      seen.find((one) => typeOf(one) === hint || attribute(one, "autocomplete") === hint);
    return field ? attribute(field, "name")! : stock;
  };
  return {
    action: attribute(form, "action"),
    requiresNameAndEmail: seen.some(
      (one) =>
        attribute(one, "name") === nameOf("email", "email") &&
        (attribute(one, "required") ?? attribute(one, "aria-required") ?? "false") !== "false",
    ),
    boxes: controls
      .filter(
        (one) =>
          typeOf(one) === "checkbox" &&
          attribute(one, "name") !== "wp-comment-cookies-consent" &&
          !isTrap(one, form),
      )
      .map((one) => boxOf(one, form)),
    // Nothing is ticked on a visitor's behalf: a box may subscribe them to mail.
    fields: controls
      .filter((one) => !/^(checkbox|radio|file|button|reset|image)$/.test(typeOf(one)))
      .map((one) => [
        attribute(one, "name")!,
        one.tagName === "textarea" ? textOf(one) : (attribute(one, "value") ?? ""),
      ]),
    names: {
      author: nameOf("author", "name"),
      email: nameOf("email", "email"),
      url: nameOf("url", "url"),
      comment: nameOf("comment", "textarea"),
    },
  };
}
