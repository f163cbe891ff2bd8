import { connect, decode, useConnect } from "frontis";
import type { ReactNode } from "react";
import type { ProductFragment } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import { CartForm, Refusal } from "./cart-form.tsx";
import { Picture, Price, useShopView } from "./parts.tsx";
import { useWords } from "./words.ts";

type Offer = NonNullable<ProductFragment["offer"]>;

/** The variations are one list, each with its price, so that choosing needs no JavaScript. */
function Purchase({ id, offer: { price, variations, options } }: { id: number; offer: Offer }): ReactNode {
  const say = useWords();
  const open = options.filter(({ name }) =>
    variations.some(({ attributes }) => attributes.some((one) => one.name === name && !one.value)),
  );
  const settled = options.filter((one) => !open.includes(one)).map(({ name }) => decode(name));
  return (
    <CartForm className="form">
      {variations.length > 1 || settled.length ? (
        <label>
          {settled.join(", ") || say("Variation")}
          <select name="product" required defaultValue="">
            <option value="">{say("Choose…")}</option>
            {variations.map((one) => (
              <option key={one.id} value={`${one.id} ${one.price.amount}`} disabled={!one.isInStock}>
                {`${one.attributes.flatMap(({ label }) => label || []).join(", ")} – ${one.isInStock ? one.price.formatted : say("Out of stock")}`}
              </option>
            ))}
          </select>
        </label>
      ) : (
        <input type="hidden" name="product" value={`${variations[0]?.id ?? id} ${price.amount}`} />
      )}
      {open.map(({ name, choices }) => (
        <label key={name}>
          {decode(name)}
          <select name={`option:${name}`}>
            {choices.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
      ))}
      <label>
        {say("Quantity")}
        <input className="shop-quantity" type="number" name="quantity" min={1} defaultValue={1} required />
      </label>
      <button className="button" name="do" value="add">
        {say("Add to cart")}
      </button>
    </CartForm>
  );
}

function Product(): ReactNode {
  const { Component } = useConnect<Packages>().libraries.html2react;
  const say = useWords();
  const route = useShopView();
  if (!route || !("entity" in route)) return null;
  const { id, plainTitle, excerpt, content, offer } = route.entity;
  return (
    <article className="shop-product">
      {Boolean(offer?.gallery.length) && (
        <div className="shop-gallery">
          {offer!.gallery.map((media, index) => (
            <Picture
              key={media.id}
              media={media}
              sizes={index ? "(max-width: 48rem) 50vw, 17rem" : "(max-width: 48rem) 100vw, 35rem"}
              isLead={!index}
            />
          ))}
        </div>
      )}
      <div>
        <h1>{plainTitle}</h1>
        {offer && <Price offer={offer} />}
        {/* WordPress makes an excerpt of the description where a product has no short one. */}
        {!content.replace(/<[^>]*>|\s/g, "").startsWith(excerpt.replace(/<[^>]*>|\s/g, "").slice(0, 40)) && (
          <Component html={excerpt} />
        )}
        {offer?.lowStock && <p>{say("Only {count} left", offer.lowStock)}</p>}
        <Refusal />
        {!offer ? (
          <p className="notice">{say("This product is not for sale.")}</p>
        ) : offer.externalUrl ? (
          <a className="button" href={offer.externalUrl} rel="nofollow">
            {say("Buy")}
          </a>
        ) : offer.isInStock ? (
          <Purchase id={id} offer={offer} />
        ) : (
          <p className="notice">{say("Out of stock")}</p>
        )}
        {offer?.sku && <p className="byline">{`${say("SKU")} ${offer.sku}`}</p>}
        {/* In an element of its own it is not taken for a page's content, which would bring the layout of WooCommerce's tabs. */}
        <Component html={`<div class="shop-description">${content}</div>`} />
      </div>
    </article>
  );
}

export default connect(Product, { injectProps: false });
