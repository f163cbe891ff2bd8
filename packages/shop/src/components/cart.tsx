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
    <CartForm className="shop-line" aria-label={name}>
      <input type="hidden" name="key" value={key} />
      <span>
        {post ? <Link link={post.link}>{name}</Link> : name}
        <small>{attributes.map((one) => `${one.name}: ${one.label}`).join(", ")}</small>
      </span>
      <input
        key={quantity}
        className="shop-quantity"
        type="number"
        name="quantity"
        min={0}
        defaultValue={quantity}
        aria-label={say("Quantity")}
        required
      />
      <button name="do" value="update">
        {say("Update")}
      </button>
      <button name="do" value="remove" formNoValidate>
        {say("Remove")}
      </button>
      <b>{total.formatted}</b>
    </CartForm>
  );
}

function Contents({ cart: { items, coupons, shipping, total } }: { cart: WholeCartFragment }): ReactNode {
  const say = useWords();
  return (
    <>
      {items.map((item) => (
        <Item key={item.key} item={item} />
      ))}
      {coupons.map(({ code, discount }) => (
        <CartForm key={code} className="shop-line">
          <input type="hidden" name="code" value={code} />
          <span>{`${say("Coupon")}: ${code}`}</span>
          <button name="do" value="unapply">
            {say("Remove")}
          </button>
          <b>{`−${discount.formatted}`}</b>
        </CartForm>
      ))}
      {shipping && (
        <p className="shop-line">
          <span>{say("Shipping")}</span>
          <b>{shipping.formatted}</b>
        </p>
      )}
      <p className="shop-line shop-total">
        <span>{say("Total")}</span>
        <b>{total.formatted}</b>
      </p>
      <CartForm key={coupons.length} className="shop-line">
        <input name="code" aria-label={say("Coupon")} placeholder={say("Coupon")} required />
        <button name="do" value="apply">
          {say("Apply")}
        </button>
      </CartForm>
      <CartForm className="shop-actions">
        <button className="button" name="do" value="checkout">
          {say("Go to checkout")}
        </button>
        <button name="do" value="empty">
          {say("Empty the cart")}
        </button>
      </CartForm>
    </>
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
