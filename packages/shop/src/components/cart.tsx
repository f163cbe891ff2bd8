import { connect, forVisitors, Head, useConnect } from "frontis";
import Link from "frontis/components/link";
import type { ReactNode } from "react";
import { useCartQuery, type WholeCartFragment } from "../graphql.generated.ts";
import { CartForm, Refusal } from "./cart-form.tsx";
import { useWords } from "./words.ts";

function Item({
  item: { key, name, quantity, post, attributes, total },
}: {
  item: WholeCartFragment["items"][0];
}): ReactNode {
  const say = useWords();
  return (
    <div className="shop-line" role="group" aria-label={name}>
      <input type="hidden" name={`shown:${key}`} value={quantity} />
      <span>
        {post ? <Link link={post.link}>{name}</Link> : name}
        <small>{attributes.map((one) => `${one.name}: ${one.label}`).join(", ")}</small>
      </span>
      <input
        key={quantity}
        className="shop-quantity"
        type="number"
        name={`quantity:${key}`}
        min={0}
        defaultValue={quantity}
        aria-label={say("Quantity")}
        required
      />
      <button name="do" value="update">
        {say("Update")}
      </button>
      <button name="do" value={`remove:${key}`} formNoValidate>
        {say("Remove")}
      </button>
      <b>{total.formatted}</b>
    </div>
  );
}

function Line({
  name,
  amount,
  className = "",
}: {
  name: string;
  amount: string;
  className?: string;
}): ReactNode {
  return (
    <p className={`shop-line ${className}`.trim()}>
      <span>{name}</span>
      <b>{amount}</b>
    </p>
  );
}

/** It is one form, so that whichever button is pressed, the quantities that were typed are saved. */
function Contents({ cart }: { cart: WholeCartFragment }): ReactNode {
  const { items, coupons, fees, shipping, taxes, includesTax, total } = cart;
  const say = useWords();
  const linesOf = (charges: typeof fees, className?: string): ReactNode =>
    charges.map(({ name, amount }, index) => (
      <Line
        key={index}
        name={className ? `${say("Includes")} ${say(name)}` : say(name)}
        amount={amount.formatted}
        className={className}
      />
    ));
  return (
    <CartForm>
      {items.map((item) => (
        <Item key={item.key} item={item} />
      ))}
      {coupons.map(({ code, discount }) => (
        <div key={code} className="shop-line">
          <span>{`${say("Coupon")}: ${code}`}</span>
          <button name="do" value={`unapply:${code}`}>
            {say("Remove")}
          </button>
          <b>{`−${discount.formatted}`}</b>
        </div>
      ))}
      {shipping && <Line name={say("Shipping")} amount={shipping.formatted} />}
      {linesOf(fees)}
      {!includesTax && linesOf(taxes)}
      <Line name={say("Total")} amount={total.formatted} className="shop-total" />
      {includesTax && linesOf(taxes, "shop-included")}
      <div key={coupons.length} className="shop-line">
        <input name="code" aria-label={say("Coupon")} placeholder={say("Coupon")} />
        <button name="do" value="update">
          {say("Apply")}
        </button>
      </div>
      <div className="shop-actions">
        <button className="button" name="do" value="checkout">
          {say("Go to checkout")}
        </button>
        <button name="do" value="empty" formNoValidate>
          {say("Empty the cart")}
        </button>
      </div>
    </CartForm>
  );
}

function Cart(): ReactNode {
  const { title } = useConnect().state.frontity;
  const say = useWords();
  // Another tab may have changed the cart.
  const { data, error } = useCartQuery({ fetchPolicy: "cache-and-network", nextFetchPolicy: "cache-first" });
  const cart = data?.cart;
  return (
    <section className="shop-cart">
      <Head title={`${say("Cart")} – ${title}`}>
        <meta name="robots" content="noindex" />
      </Head>
      <h1>{say("Cart")}</h1>
      {error && (
        <p className="notice error" role="alert">
          {forVisitors(error.message)}
        </p>
      )}
      <Refusal />
      <div role="status">
        {cart?.notices.map(({ message }) => (
          <p key={message} className="notice">
            {say(message)}
          </p>
        ))}
      </div>
      {cart && (cart.items.length ? <Contents cart={cart} /> : <p>{say("Your cart is empty.")}</p>)}
    </section>
  );
}

export default connect(Cart, { injectProps: false });
