import { connect, useConnect } from "frontis";
import type { ComponentProps, FormEvent, ReactNode } from "react";
import type { Packages } from "../types.ts";

/** Its button's `do` says what it asks for. Without JavaScript it is a plain post. */
export const CartForm = connect(
  ({ children, ...props }: ComponentProps<"form">): ReactNode => {
    const { state, actions } = useConnect<Packages>();
    function send(event: FormEvent<HTMLFormElement>): void {
      event.preventDefault();
      void actions.shop.send([
        ...new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter),
      ]);
    }
    return (
      <form {...props} method="post" aria-busy={state.shop.isSending} onSubmit={send}>
        <input type="hidden" name="frontis-form" value="cart" />
        {children}
      </form>
    );
  },
  { injectProps: false },
);

export const Refusal = connect(
  (): ReactNode => {
    const { shop, router } = useConnect<Packages>().state;
    return (
      shop.error?.link === router.link && (
        <p className="notice error" role="alert">
          {shop.error.message}
        </p>
      )
    );
  },
  { injectProps: false },
);
