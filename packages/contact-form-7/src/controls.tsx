import { connect, createElement, useConnect } from "frontis";
import type Router from "frontis/router/types";
import { isPostType } from "frontis/schema";
import type Source from "frontis/source/types";
import type { MergePackages } from "frontis/types";
import { useEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { loadTurnstile } from "./captcha.ts";
import { errorId, useForm } from "./context.ts";
import { fieldName } from "./values.ts";
import type { Value } from "./types.ts";

const own = { injectProps: false };
const QUIZ_ANSWER = "_wpcf7_quiz_answer_";

type ControlElement = HTMLInputElement | HTMLSelectElement;

function showValue(element: ControlElement, value: Value): void {
  const values = [value].flat();
  if (element instanceof HTMLSelectElement)
    for (const option of element.options) option.selected = values.includes(option.value);
  else if (element.type === "checkbox" || element.type === "radio")
    element.checked = values.includes(element.value);
  else if (element.type !== "file" && element.value !== values[0]) element.value = values[0] ?? "";
}

/** Uncontrolled, so that what was typed before hydration stays. A value that code puts in the state is shown. */
export const Control = connect(({ tag, ...props }: ComponentProps<"input"> & { tag: string }): ReactNode => {
  const { form, unitTag } = useForm();
  const element = useRef<ControlElement>(null);
  const field = fieldName(props.name ?? "");
  const isChoice = props.type === "checkbox" || props.type === "radio";
  // An unticked box is absent from what was posted, and must not fall back to being ticked by default.
  const value = form?.values[field] ?? (isChoice && form?.status === "failed" ? "" : undefined);
  const error = form?.validationErrors[field];
  const serialized = JSON.stringify(value);
  useEffect(() => void (serialized && showValue(element.current!, JSON.parse(serialized))), [serialized]);

  const quiz = field.startsWith(QUIZ_ANSWER) && form?.quizzes[field.slice(QUIZ_ANSWER.length)];
  const entered = isChoice
    ? { defaultChecked: [value].flat().includes(String(props.defaultValue)) }
    : { defaultValue: props.multiple && tag === "select" ? [value].flat() : [value].flat()[0] };
  return createElement(tag, {
    // React keeps the last default that it was given, to which a reset would return.
    ...(isChoice && { defaultChecked: false }),
    ...props,
    ...(value !== undefined && props.type !== "file" && entered),
    ...(quiz && { defaultValue: quiz.hash }),
    ...(error && {
      "aria-invalid": true,
      "aria-describedby": errorId(unitTag, field),
      className: `${props.className ?? ""} wpcf7-not-valid`,
    }),
    ref: element,
  });
}, own);

export const Wrap = connect(
  ({ field, children, ...props }: ComponentProps<"span"> & { field: string }): ReactNode => {
    const { form, unitTag } = useForm();
    const error = form?.validationErrors[field];
    return (
      <span {...props}>
        {children}
        {error && (
          <span className="wpcf7-not-valid-tip" role="alert" id={errorId(unitTag, field)}>
            {error}
          </span>
        )}
      </span>
    );
  },
  own,
);

export const QuizLabel = connect(
  ({ field, children, ...props }: ComponentProps<"span"> & { field: string }): ReactNode => (
    <span {...props}>{useForm().form?.quizzes[field]?.question ?? children}</span>
  ),
  own,
);

export const CharacterCount = connect(
  ({
    field,
    limit,
    children,
    ...props
  }: ComponentProps<"span"> & { field: string; limit?: number }): ReactNode => {
    const length = useForm().form?.values[field]?.length;
    return (
      <span {...props}>
        {length === undefined ? children : limit === undefined ? length : limit - length}
      </span>
    );
  },
  own,
);

/** Through the REST API a form does not know its post, which mail tags such as `[_post_title]` need. */
export const ContainerPost = connect((): ReactNode => {
  const { source, router } = useConnect<MergePackages<Source, Router>>().state;
  const data = router && source?.get(router.link);
  return <input type="hidden" name="_wpcf7_container_post" value={data && isPostType(data) ? data.id : 0} />;
}, own);

/** The widget adds its token to the form as a hidden field. A token is good once, so each answer brings a new one. */
export const Turnstile = connect((props: ComponentProps<"div">): ReactNode => {
  const element = useRef<HTMLDivElement>(null);
  const widget = useRef<{ reset(): void; remove(): void }>(undefined);
  const status = useForm().form?.status;
  useEffect(() => {
    const container = element.current!;
    const options = Array.from(container.attributes).flatMap(({ name, value }) =>
      name.startsWith("data-") ? [[name.slice(5), value]] : [],
    );
    loadTurnstile().then(
      (turnstile) => {
        if (!container.isConnected) return;
        const id = turnstile.render(container, {
          ...Object.fromEntries(options),
          "response-field-name": "_wpcf7_turnstile_response",
        });
        widget.current = { reset: () => turnstile.reset(id), remove: () => turnstile.remove(id) };
      },
      (error: Error) => (container.textContent = error.message),
    );
    return () => widget.current?.remove();
  }, []);
  useEffect(() => void ((status === "sent" || status === "failed") && widget.current?.reset()), [status]);
  return <div {...props} ref={element} />;
}, own);
