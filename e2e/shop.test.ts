/** `frontis/shop` under the default theme. */
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import { built, bundleText, DEFAULT_PACKAGES, newProject, settingsFile } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { addStore } from "./support/store.ts";
import { newVisitor } from "./support/visitor.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const CART =
  "cart { items { key quantity post { link } total { amount } } total { formatted } notices { code message } checkoutUrl }";
const ADD = `mutation ($id: Int!) { addToCart(id: $id, quantity: 2) { ${CART} error { code message } } }`;

describeWith(["native PHP", "Chromium"], "the shop", () => {
  let wordpress, proxy, site, browser, ids, folder;

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(newWordPress()), keep(startBrowser())]);
    ids = await addStore(wordpress);
    proxy = await keep(startProxy(wordpress.url));
    ({ folder } = await built(
      await keep(newProject(settingsFile({ packages: [...DEFAULT_PACKAGES, "frontis/shop"] }))),
    ));
    const env = {
      FRONTITY_SOURCE_URL: proxy.url,
      FRONTITY_CACHE_TTL: "3600",
      FRONTITY_MAX_MUTATIONS: "1000",
    };
    site = await keep(startSite(env, { cwd: folder }));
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
    expect(proxy.take().filter(({ url }) => url.includes("/wc/store/"))).toHaveLength(2);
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
      await press("Go to checkout");
      await page.waitForURL(`${wordpress.url}/checkout-link/?products=${ids.large}:3&coupon=spring`);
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
    await other.get("/product/green-tea/");
    await one.data(ADD, { id: ids.tea });
    expect((await one.get("/product/green-tea/")).headers.get("server-timing")).toContain("hit");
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
    await wordpress.php("update_post_meta($input, 'price', 950);", ids.small);
    expect(await notices()).toEqual([
      { code: "PRICE_CHANGED", message: "The price of Mug has changed from $8.00 to $9.50." },
    ]);
    await wordpress.php(
      `global $wpdb; $wpdb->query("DELETE FROM $wpdb->options WHERE option_name LIKE 'cart%'");`,
    );
    expect(await notices()).toMatchObject([{ code: "CART_EXPIRED" }]);
    expect(await notices()).toEqual([]);
  });

  test.each([["first"], ["second"]])(
    "shares its cart with WooCommerce's own button, when that is used %s",
    async (turn) => {
      const visitor = newVisitor(site.url);
      const body = new URLSearchParams({ id: ids.large, quantity: 1 });
      const ways = [
        () => visitor.get("/wp-json/wc/store/v1/cart/add-item", { method: "POST", body }),
        () => visitor.data(ADD, { id: ids.tea }),
      ];
      for (const add of turn === "first" ? ways : ways.reverse()) await add();
      expect((await visitor.data(`{ ${CART} }`)).cart).toMatchObject({
        total: { formatted: "$36.00" },
        notices: [],
      });
    },
  );

  test("says that a cart has expired also while its token still holds", async () => {
    const visitor = newVisitor(site.url);
    await visitor.data(ADD, { id: ids.tea });
    const { token } = JSON.parse(decodeURIComponent(visitor.cookies.get("frontis-cart")));
    const owner = JSON.parse(atob(token.split(".")[1])).user_id;
    await wordpress.php(`update_option("cart_$input", ['items' => [], 'coupon' => false]);`, owner);
    expect((await visitor.data(`{ ${CART} }`)).cart.notices).toMatchObject([{ code: "CART_EXPIRED" }]);
  });

  test("is no part of a site that does not list it", async () => {
    expect(bundleText(folder)).toContain("Add to cart");
    expect(bundleText(root, "", ".frontis/test-build")).not.toMatch(/Add to cart|addToCart/);
  });
});
