/** `frontis/shop` under the default theme. */
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import { built, bundleText, DEFAULT_PACKAGES, newProject, settingsFile } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { sample } from "./support/samples.ts";
import { clientOf, eventually, frontis, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { addStore } from "./support/store.ts";
import { addMembers, newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const CART =
  "cart { items { key quantity post { link } total { amount } } total { formatted } notices { code message } checkoutUrl }";
const ADD = `mutation ($id: Int!) { addToCart(id: $id, quantity: 2) { ${CART} error { code message } } }`;

/** As WooCommerce's own scripts do on our pages. A member's have the REST API's nonce too. */
async function storeApi(visitor, route, body) {
  const restNonce = (await visitor.get("/wp-admin/admin-ajax.php?action=rest-nonce")).text;
  const own = visitor.cookies.has("frontis-session") ? { "x-wp-nonce": restNonce } : {};
  const nonce = (await visitor.get("/wp-json/wc/store/v1/cart", { headers: own })).headers.get("nonce");
  const headers = { ...own, nonce, "content-type": "application/json" };
  return visitor.get(`/wp-json/wc/store/v1/${route}`, {
    method: "POST",
    headers,
    body: JSON.stringify(body),
  });
}

async function placeOrder(visitor) {
  const address = {
    first_name: "A",
    last_name: "Buyer",
    address_1: "1 Road",
    city: "Town",
    state: "CA",
    postcode: "90001",
    country: "US",
    email: "buyer@example.com",
  };
  expect(
    await storeApi(visitor, "checkout", { billing_address: address, payment_method: "cod" }),
  ).toMatchObject({ status: 200 });
}

describeWith(["native PHP", "Chromium"], "the shop", () => {
  let wordpress, proxy, site, browser, ids, folder;

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(newWordPress()), keep(startBrowser())]);
    ids = await addStore(wordpress);
    proxy = await keep(startProxy(wordpress.url));
    ({ folder } = await built(
      await keep(newProject(settingsFile({ packages: [...DEFAULT_PACKAGES, "frontis/shop"] }))),
    ));
    await addMembers(wordpress, "subscriber");
    const env = {
      FRONTITY_SOURCE_URL: proxy.url,
      FRONTITY_SESSION_SECRET: SESSION_SECRET,
      // All of these visitors come from one address.
      FRONTITY_MAX_MUTATIONS: "1000",
    };
    // Browsers share cookies between the ports of a host, so the site is on another than WordPress.
    const started = await keep(startSite(env, { cwd: folder }));
    site = { ...started, ...clientOf(started.url.replace("127.0.0.1", "localhost")) };
  });

  test("has offers for products alone, in one request for all and one for their variations", async () => {
    const { posts, post } = await site.data(`{
      posts(type: "product", orderBy: TITLE, order: ASC) { items { offer { isInStock price { amount currency formatted } variations { id price { amount } attributes { name value } } } } }
      post(id: 1) { offer { sku } } }`);
    expect(
      posts.items.map(({ offer }) => [offer.price.formatted, offer.isInStock, offer.variations.length]),
    ).toEqual([
      ["$12.50", true, 0],
      ["$8.00", true, 2],
      ["$40.00", false, 0],
    ]);
    expect(posts.items[1].offer.variations[1]).toEqual({
      id: ids.large,
      price: { amount: "11.00" },
      attributes: [{ name: "Size", value: "Large" }],
    });
    expect(post.offer).toBeNull();
    expect(proxy.take().filter(({ url }) => /\/wc\/store\/.*include=/.test(url))).toHaveLength(2);
  });

  test.each([true, false])(
    "goes from the list through a variation and a coupon to the checkout. JavaScript: %s",
    async (javaScriptEnabled) => {
      const tab = await browser.open(`${site.url}/shop/`, { javaScriptEnabled });
      const { page } = tab;
      const press = (name) => page.getByRole("button", { name }).click();
      await tab.shows(".shop-products", /\$40\.00Out of stock/);
      await page.getByRole("link", { name: "Mug" }).click();
      await page.getByLabel("Size").selectOption({ label: "Large – $11.00" });
      await press("Add to cart");
      await tab.shows(".shop-cart", /Size: Large.*Total\$11\.00/);
      await page.getByLabel("Quantity").fill("3");
      await press("Update");
      await tab.shows(".shop-total", "$33.00");
      for (const [code, shown] of [
        ["autumn", "does not exist"],
        ["spring", "Total$29.70"],
      ]) {
        await page.getByLabel("Coupon").fill(code);
        await press("Apply");
        await tab.shows(".shop-cart", shown);
      }
      await page.reload();
      await tab.shows(".shop-total", "$29.70");
      expect(tab.errors).toEqual([]);
      await page.getByLabel("Quantity").fill("2");
      await press("Go to checkout");
      await page.waitForURL(`${site.url}/checkout/`);
      await tab.visit(`${site.url}/cart/`);
      await tab.shows(".shop-total", "$19.80");
    },
  );

  test("links to the cart once, whether or not the menu does", async () => {
    const countAt = async (at) => (await at.get("/shop/")).text.match(/<a [^>]*href="\/cart\/"/g).length;
    expect(await countAt(site)).toBe(1);
    await insertPost(wordpress, { post_type: "page", post_title: "Cart" });
    const later = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { cwd: folder }));
    expect(JSON.stringify(await later.data("{ site { menu { link } } }"))).toContain("/cart/");
    expect(await countAt(later)).toBe(1);
  });

  test("keeps product pages cached while each visitor has their own cart", async () => {
    const [one, other] = [newVisitor(site.url), newVisitor(site.url)];
    await one.data(ADD, { id: ids.tea });
    await eventually(async () => {
      await other.get("/product/green-tea/");
      expect((await one.get("/product/green-tea/")).headers.get("server-timing")).toContain("hit");
    });
    const own = await one.get("/cart/");
    expect([own.text, own.headers.get("cache-control")]).toEqual([
      expect.stringContaining("$25.00"),
      "private, no-store",
    ]);
    expect((await other.get("/cart/")).text).toContain("Your cart is empty.");
    expect(other.cookies.size).toBe(0);
  });

  test("says when a product is out of stock, a price has changed and a cart has expired", async () => {
    const visitor = newVisitor(site.url);
    const notices = async () => (await visitor.data(`{ ${CART} }`)).cart.notices;
    expect((await visitor.data(ADD, { id: ids.pot })).addToCart.error).toEqual({
      code: "OUT_OF_STOCK",
      message: expect.stringContaining('"Tea pot"'),
    });
    await visitor.data(ADD, { id: ids.small });
    await wordpress.php("shop_set_price($input, 950);", ids.small);
    expect(await notices()).toEqual([
      { code: "PRICE_CHANGED", message: "The price of Mug has changed from $8.00 to $9.50." },
    ]);
    await wordpress.php("shop_forget_carts();");
    expect(await notices()).toMatchObject([{ code: "CART_EXPIRED" }]);
    expect(await notices()).toEqual([]);
  });

  test.each([["first"], ["second"]])(
    "shares its cart with WooCommerce's own button, when that is used %s",
    async (turn) => {
      const visitor = newVisitor(site.url);
      const ways = [
        () => storeApi(visitor, "cart/add-item", { id: ids.large, quantity: 1 }),
        () => visitor.data(ADD, { id: ids.tea }),
      ];
      for (const add of turn === "first" ? ways : ways.reverse()) await add();
      expect((await visitor.data(`{ ${CART} }`)).cart).toMatchObject({
        total: { formatted: "$36.00" },
        notices: [],
      });
    },
  );

  test("the cart's page notices WooCommerce's own button, saves every line, and its menu leads to the checkout", async () => {
    const tab = await browser.open(`${site.url}/cart/`);
    const { page } = tab;
    for (const id of [ids.tea, ids.large])
      await page.evaluate(async (added) => {
        const nonce = (await fetch("/wp-json/wc/store/v1/cart")).headers.get("nonce");
        const body = new URLSearchParams({ id: added, quantity: 1 });
        await (
          await fetch("/wp-json/wc/store/v1/cart/add-item", { method: "POST", headers: { nonce }, body })
        ).text();
      }, id);
    await tab.shows(".shop-total", "$23.50");
    for (const field of await page.getByLabel("Quantity").all()) await field.fill("2");
    await page.getByRole("button", { name: "Update" }).first().click();
    await tab.shows(".shop-total", "$47.00");
    await page.getByRole("link", { name: "Checkout", exact: true }).click();
    await tab.shows(".woocommerce-checkout", /Green tea/);
    expect(page.url()).toBe(`${site.url}/checkout/`);
  });

  test("a guest's cart is the member's after signing in, who orders as that member, and it is empty afterwards", async () => {
    const [earlier, visitor] = [newVisitor(site.url), newVisitor(site.url)];
    const { viewer } = await earlier.signIn("subscriber");
    await earlier.data(ADD, { id: ids.large });
    await visitor.data(ADD, { id: ids.tea });
    await visitor.signIn("subscriber");
    const { cart } = await visitor.data(`{ ${CART} }`);
    expect(cart).toMatchObject({ total: { formatted: "$47.00" }, checkoutUrl: `${site.url}/checkout/` });
    expect(await visitor.get("/checkout/")).toMatchObject({
      status: 200,
      text: expect.stringMatching(/logged-in[^]*Green( |%20)tea/),
    });

    const other = newVisitor(site.url);
    for (const [name, value] of visitor.cookies)
      if (name !== "frontis-session") other.cookies.set(name, value);
    expect((await other.data(`{ ${CART} }`)).cart).toMatchObject({ items: [], notices: [] });

    await visitor.data(ADD, { id: ids.tea });
    await placeOrder(visitor);
    expect(await wordpress.php("return shop_last_buyer();")).toBe(viewer.id);
    expect((await visitor.data(`{ ${CART} }`)).cart).toMatchObject({ items: [], notices: [] });
  });

  test("says that a cart has expired also while its token still holds", async () => {
    const visitor = newVisitor(site.url);
    await visitor.data(ADD, { id: ids.tea });
    for (const name of visitor.cookies.keys()) if (name !== "frontis-cart") visitor.cookies.delete(name);
    await wordpress.php("shop_forget_carts();");
    expect((await visitor.data(`{ ${CART} }`)).cart.notices).toMatchObject([{ code: "CART_EXPIRED" }]);
  });

  test("a guest's order leaves an empty cart, and the next one starts afresh", async () => {
    const visitor = newVisitor(site.url);
    await visitor.data(ADD, { id: ids.tea });
    await placeOrder(visitor);
    expect((await visitor.data(`{ ${CART} }`)).cart).toMatchObject({ items: [], notices: [] });
    expect((await visitor.data(ADD, { id: ids.large })).addToCart.cart).toMatchObject({
      total: { formatted: "$22.00" },
      notices: [],
    });
  });

  test("passes WooCommerce's renewed cookie on, and opens a cart that has only its token", async () => {
    const visitor = newVisitor(site.url);
    await visitor.data(ADD, { id: ids.tea });
    const [name, first] = [...visitor.cookies].find(([one]) => one.startsWith("wp_woocommerce_session_"));
    await eventually(async () => {
      await visitor.data(`{ ${CART} }`);
      expect(visitor.cookies.get(name)).not.toBe(first);
    });
    const { token } = JSON.parse(decodeURIComponent(visitor.cookies.get("frontis-cart")));
    const stored = newVisitor(site.url);
    stored.cookies.set(
      "frontis-cart",
      encodeURIComponent(sample("cart-cookie.json").replace("TOKEN", token)),
    );
    expect((await stored.data(`{ ${CART} }`)).cart).toMatchObject({
      total: { formatted: "$25.00" },
      checkoutUrl: expect.stringContaining("/checkout/?session="),
    });
  });

  test("hands the cart over to WordPress's own address where nothing is passed on", async () => {
    const apart = await keep(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_FORWARD: "false" }, { cwd: folder }),
    );
    const visitor = newVisitor(apart.url);
    await visitor.data(ADD, { id: ids.tea });
    expect((await visitor.data(`mutation { startCheckout { ${CART} } }`)).startCheckout.cart).toMatchObject({
      checkoutUrl: `${wordpress.url}/checkout-link/?products=${ids.tea}:2`,
      notices: [{ code: "HANDED_OVER" }],
    });
  });

  test("a checkout that WordPress never answers arrives once, and the cart is still there", async () => {
    const visitor = newVisitor(site.url);
    await visitor.data(ADD, { id: ids.tea });
    proxy.take();
    proxy.intercept = ({ method }, response, pass) => (method === "POST" ? void response.destroy() : pass());
    const { status, text } = await storeApi(visitor, "checkout", {});
    proxy.intercept = undefined;
    expect([status, text]).toEqual([503, expect.stringContaining("may or may not have arrived")]);
    expect(proxy.take().filter(({ method }) => method === "POST")).toHaveLength(1);
    expect((await visitor.data(`{ ${CART} }`)).cart.total.formatted).toBe("$25.00");
  });

  describe("with 20% tax, a product of 60.00, a fifth off, shipping of 6.00 and a fee of 3.00", () => {
    let id;
    beforeAll(async () => (id = await wordpress.php("return shop_add('Kettle', 6000);")));
    afterAll(() => wordpress.php("shop_set_tax(null); wp_delete_post($input, true);", id));

    test.each([
      [
        "incl",
        "incl",
        "incl",
        "itemized",
        "$60.00.*−$12.00Shipping$6.00Wrapping$3.00Total$57.00Includes VAT$9.50",
      ],
      ["incl", "incl", "excl", "single", "$50.00.*−$10.00Shipping$5.00Wrapping$2.50Tax$9.50Total$57.00"],
      ["excl", "excl", "excl", "itemized", "$50.00.*−$10.00Shipping$5.00Wrapping$2.50VAT$9.50Total$57.00"],
      [
        "excl",
        "excl",
        "incl",
        "single",
        "$60.00.*−$12.00Shipping$6.00Wrapping$3.00Total$57.00Includes Tax$9.50",
      ],
    ])(
      "entered %s., shown %s. in the shop and %s. in the cart, %s",
      async (entered, shop, cart, totals, shown) => {
        await wordpress.php("shop_set_tax($input[0]); shop_set_price($input[1], $input[2]);", [
          { entered, shop, cart, totals },
          id,
          entered === "incl" ? 6000 : 5000,
        ]);
        const visitor = newVisitor(site.url);
        const { addToCart } = await visitor.data(
          `mutation ($id: Int!, $price: String) { addToCart(id: $id, shownPrice: $price) { cart { notices { code } } } applyCoupon(code: "fifth") { error { code } } }`,
          { id, price: shop === "incl" ? "60.00" : "50.00" },
        );
        expect(addToCart.cart.notices).toEqual([]);
        expect(visibleText((await visitor.get("/cart/")).text)).toMatch(
          new RegExp(shown.replaceAll("$", "\\$")),
        );
      },
    );
  });

  test("lists no product that is hidden from the catalogue, and sells one with a password only to whoever has it", async () => {
    const hidden = await wordpress.php(
      `return [shop_add('Zest one', 100, ['visibility' => 'hidden']), shop_add('Zest locked', 700, ['password' => 'sesame'])];`,
    );
    const fresh = await keep(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "0" }, { cwd: folder }),
    );
    const zests = async (more = "") => {
      const { posts } = await fresh.data(
        `{ posts(type: "product", orderBy: TITLE, order: ASC ${more}) { total items { slug offer { price { amount } } } } }`,
      );
      expect(posts.total).toBe(posts.items.length);
      return posts.items.flatMap(({ slug, offer }) =>
        slug.startsWith("zest") ? `${slug} ${offer?.price.amount}` : [],
      );
    };
    expect(await zests()).toEqual(["zest-locked undefined"]);
    hidden.push(await wordpress.php("return shop_add('Zest two', 200, ['visibility' => 'search']);"));
    expect([await zests(), await zests(', search: "zest"')]).toEqual([
      ["zest-locked undefined"],
      ["zest-two 2.00"],
    ]);

    expect((await newVisitor(fresh.url).data(ADD, { id: hidden[1] })).addToCart.error.code).toBe(
      "PASSWORD_REQUIRED",
    );
    const tab = await browser.open(`${fresh.url}/product/zest-locked/`);
    await tab.page.getByLabel("Password").fill("sesame");
    await tab.page.getByRole("button", { name: "Unlock" }).click();
    await tab.page.getByRole("button", { name: "Add to cart" }).click();
    await tab.shows(".shop-total", "$7.00");
    await wordpress.php("array_map('wp_delete_post', $input);", hidden);
  });

  test("`info` says when WooCommerce is too old", async () => {
    const info = async () => (await frontis(["info"], { env: { FRONTITY_SOURCE_URL: proxy.url } })).output;
    expect(await info()).not.toContain("is older than");
    proxy.intercept = async (_, __, pass) => {
      const reply = await pass();
      return { ...reply, body: String(reply.body).replace(/(WooCommerce |\.js\?ver=)\d+\.\d+/g, "$18.2") };
    };
    expect(await info().finally(() => (proxy.intercept = undefined))).toContain(
      "WooCommerce 8.2 is older than 9.3",
    );
  });

  test("is no part of a site that does not list it", async () => {
    expect(bundleText(folder)).toContain("Add to cart");
    expect(bundleText(root, "", ".frontis/test-build")).not.toMatch(/Add to cart|addToCart/);
  });
});
