import { connect, Head, useConnect } from "frontis";
import { useEffect, useMemo, useRef, type ComponentProps, type FormEvent, type ReactNode } from "react";
import { loadRecaptcha } from "./captcha.ts";
import { fieldsToSend, settleChoices } from "./choices.ts";
import { UnitContext, useForm, type Unit } from "./context.ts";
import { fieldName, formOf, isInternal, valuesOf } from "./values.ts";
import type ContactForm7 from "./types.ts";

// What the plugin's own style sheet would do; any theme's rules win over these.
const STYLES = `:where(.wpcf7 .hidden-fields-container,.wpcf7-response-output:empty){display:none}
:where(.wpcf7-not-valid-tip){display:block;color:#b3261e}
:where(.wpcf7-list-item){display:inline-block;margin-inline-end:1em}
:where(.wpcf7-response-output){margin-block:1em;padding:.5em 1em;border:2px solid}`;

// The class and `data-status` that the plugin's script gives each outcome, which sites' styles rely on.
const STATUS_NAMES: Record<string, string> = {
  mail_sent: "sent",
  validation_failed: "invalid",
  acceptance_missing: "unaccepted",
  spam: "spam",
  aborted: "aborted",
};

const Fields = connect(
  ({ children, className = "", ...props }: ComponentProps<"form">): ReactNode => {
    const { state, actions } = useConnect<ContactForm7>();
    const { id, unitTag, form } = useForm();
    const element = useRef<HTMLFormElement>(null);
    const { recaptchaSiteKey } = state.cf7;
    const status =
      form?.status === "sending"
        ? "submitting"
        : form?.outcome
          ? (STATUS_NAMES[form.outcome] ?? "failed")
          : "init";

    const isCorrected = status === "invalid" && !Object.keys(form!.validationErrors).length;

    // reCAPTCHA scores what the visitor does before they send. If it fails to load, sending says so.
    useEffect(
      () => void (recaptchaSiteKey && loadRecaptcha(recaptchaSiteKey).catch(() => undefined)),
      [recaptchaSiteKey],
    );
    useEffect(() => {
      if (status === "sent") HTMLFormElement.prototype.reset.call(element.current!);
      if (status === "invalid") element.current!.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    }, [status]);

    function onSubmit(event: FormEvent<HTMLFormElement>): void {
      event.preventDefault();
      void actions.cf7.sendForm({ id, fields: fieldsToSend(event.currentTarget) });
    }

    function onChange({ target, currentTarget }: FormEvent<HTMLFormElement>): void {
      const control = target as HTMLInputElement;
      if (form && control.type === "file") delete form.validationErrors[fieldName(control.name)];
      if (!control.name || control.type === "file" || isInternal(control.name)) return;
      const changed = [control, settleChoices(control) ?? []].flat();
      const own = formOf(state, id);
      if (own.status !== "sending" && (own.unitTag ?? unitTag) !== unitTag)
        Object.assign(own, {
          values: {},
          status: undefined,
          outcome: undefined,
          message: "",
          validationErrors: {},
        });
      if (own.status !== "sending") own.unitTag = unitTag;
      if (own.unitTag !== unitTag) return;
      const values = valuesOf([...new FormData(currentTarget)]);
      for (const { name } of changed)
        actions.cf7.changeInputValue(id, name, values[fieldName(name)] ?? (name.endsWith("[]") ? [] : ""));
    }

    return (
      <form
        {...props}
        ref={element}
        // A preview's grant is in the address alone.
        action={`${state.frontity.rendering === "ssr" && !/[?&]preview/.test(state.frontity.initialLink) ? state.frontity.initialLink : ""}#${unitTag}`}
        method="post"
        encType="multipart/form-data"
        noValidate
        className={`${className.replace(/\s*\binit\b/, "")} ${status}`}
        data-status={status}
        aria-busy={status === "submitting"}
        onSubmit={onSubmit}
        onChange={onChange}
      >
        <input type="hidden" name="frontis-form" value="cf7" />
        {children}
        {/* A live region must be on the page before its text is. */}
        <div role="status">
          <div className="wpcf7-response-output">{isCorrected ? null : form?.message || null}</div>
        </div>
      </form>
    );
  },
  { injectProps: false },
);

export function Form({
  formId,
  unitTag,
  ...props
}: ComponentProps<"form"> & { formId: number; unitTag: string }): ReactNode {
  const unit = useMemo((): Unit => ({ id: formId, unitTag }), [formId, unitTag]);
  return (
    <UnitContext value={unit}>
      <Head>
        <style>{STYLES}</style>
      </Head>
      <Fields {...props} />
    </UnitContext>
  );
}
