/** The gateway's rules. A mock host answers below `/mock/`, and a real WordPress behind it answers the rest. */
import { once } from "node:events";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { CLOSED_API, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const HTML = { "content-type": "text/html" };
const PHONE = "Mozilla/5.0 (iPhone) Mobile";
let wordpress, proxy, site, react;
let count = 0;
const mocks = new Map();

/** A new link, which `answer(request, response)` answers. `seen` has what reached it. */
function mock(answer, path = `/mock/${++count}/`) {
  const seen = [];
  mocks.set(path, async (incoming, response) => {
    const got = {
      method: incoming.method,
      url: incoming.url,
      headers: incoming.headers,
      body: String(await buffer(incoming)),
    };
    return answer(got, response, seen.push(got));
  });
  return { path, seen };
}
const page = (body, headers, status = 200) => ({ status, headers: { ...HTML, ...headers }, body });
const serve = (env, options = { buildFolder: THEME_BUILD }) =>
  startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_TRUST_PROXY: "1", ...env }, options);

/** Sends exactly these headers, as a server or a browser would. */
function send(to, path, { method = "POST", headers = {}, body } = {}) {
  const sent = request(to.url, { path, method, headers, agent: false })
    .on("error", () => undefined)
    .end(body);
  const reply = once(sent, "response").then(async ([response]) => ({
    status: response.statusCode,
    headers: response.headers,
    text: String(await buffer(response)),
  }));
  return Object.assign(
    reply.catch(() => undefined),
    { hangUp: () => sent.destroy() },
  );
}

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  proxy = await keep(startProxy(wordpress.url));
  proxy.intercept = (incoming, response, pass) =>
    (mocks.get(incoming.url.split("?")[0]) ?? pass)(incoming, response);
  const own = {
    FRONTITY_SESSION_SECRET: SESSION_SECRET,
    FRONTITY_METRICS_TOKEN: "token",
    FRONTITY_IGNORE_COOKIES: "views_*",
    FRONTITY_IGNORE_PARAMETERS: "from",
  };
  [site, react] = await Promise.all([keep(serve(own)), keep(serve({}, {}))]);
  for (const one of [site, react]) expect((await one.get("/")).status).toBe(200);
});

describe("sharing", () => {
  test.each([
    ["nothing", {}, 1],
    ["max-age=0", { "cache-control": "max-age=0" }, 1],
    ["Vary: Accept-Encoding, Cookie", { vary: "Accept-Encoding, Cookie" }, 1],
    ["private", { "cache-control": "Private" }, 4],
    ["no-store", { "cache-control": "max-age=9, no-store" }, 4],
    ["no-cache", { "cache-control": "no-cache" }, 4],
    ["no-cache and a cookie", { "cache-control": "no-cache", "set-cookie": "a=1" }, 4],
    ["Vary: *", { vary: "*" }, 4],
    ["a cookie", { "set-cookie": "a=1" }, 2],
  ])("four strangers' visits to a page that says %s", async (_, headers, reads) => {
    const { path, seen } = mock(() => page("Same", headers));
    const replies = [];
    for (let visit = 0; visit < 4; visit++) replies.push(await site.get(path));
    expect(seen).toHaveLength(reads);
    expect(replies.map(({ text }) => text)).toEqual(Array(4).fill("Same"));
    // Only someone whose own request was answered gets its cookie, and no CDN may keep that.
    const hasCookie = replies.map((reply) =>
      reply.headers.getSetCookie().some((one) => one.startsWith("a=1")),
    );
    expect(hasCookie).toEqual(replies.map((_, index) => "set-cookie" in headers && index < reads));
    expect(replies.map((reply) => reply.headers.get("cache-control").startsWith("private"))).toEqual(
      hasCookie.map((has) => has || reads === 4),
    );
  });

  test.each([
    [
      "a page that differs with its cookie",
      (number) => page(`For ${number}`, { "set-cookie": `id=${number}` }),
    ],
    [
      "a redirect that sets a cookie",
      (number) => page("", { location: "/", "set-cookie": `id=${number}` }, 302),
    ],
  ])("%s is each visitor's own, even if they come together", async (_, answer) => {
    const { path, seen } = mock(async (_, __, number) => (await sleep(50), answer(number)));
    const replies = await Promise.all([1, 2, 3].map(() => site.get(path)));
    const ids = replies.map(({ headers }) => /id=(\d)/.exec(headers.get("set-cookie"))[1]);
    expect([seen.length, ids.toSorted()]).toEqual([3, ["1", "2", "3"]]);
    for (const [index, { text }] of replies.entries()) expect(text).toBe(answer(ids[index]).body);
  });

  test("once a page has been private, its next visitors do not wait for each other", async () => {
    const { path, seen } = mock(async (_, __, number) => {
      if (number === 2) await eventually(() => expect(seen).toHaveLength(3));
      return page("Own", { "cache-control": "private" });
    });
    await site.get(path);
    expect((await Promise.all([site.get(path), site.get(path)])).map(({ status }) => status)).toEqual([
      200, 200,
    ]);
  });

  test.each([
    ["Accept-Language", ["fr", "de", "fr", "de"], ["fr", "de", "fr", "de"]],
    ["User-Agent", ["Desk 1", PHONE, "Desk 2", `${PHONE} 2`], ["Desk 1", PHONE, "Desk 1", PHONE]],
  ])("a page that varies by %s is kept for each value", async (name, sent, got) => {
    const { path, seen } = mock(({ headers }) => page(headers[name.toLowerCase()], { vary: name }));
    const replies = [];
    for (const value of sent) replies.push(await site.get(path, { headers: { [name]: value } }));
    expect([replies.map(({ text }) => text), seen.length]).toEqual([got, 2]);
    expect(replies[2].headers.get("vary")).toContain(name.toLowerCase());
  });

  test.each([
    [{ "user-agent": "Mozilla/5.0 (compatible; Googlebot/2.1)" }, "Gate"],
    [{ "user-agent": `${PHONE} (compatible; bingbot/2.0)` }, "Gate for phones"],
    [{ "user-agent": "curl/8.5.0" }, "Gate"],
    [{ "user-agent": "Desk", from: "googlebot(at)googlebot.com" }, "Gate"],
  ])("a gate that lets robots in is not opened for everyone by %j", async (headers, expected) => {
    const { path } = mock(({ headers: { from, "user-agent": name } }) =>
      page(/bot|curl/.test(name + from) ? "Hidden" : /Mobile/.test(name) ? "Gate for phones" : "Gate"),
    );
    expect([(await site.get(path, { headers })).text, (await site.get(path)).text]).toEqual([
      expected,
      expected,
    ]);
  });

  test.each([
    ["analytics' cookies", "", "_ga=1; _fbp=2", "Shared"],
    ["a cookie that the owner lists", "", "views_12=1", "Shared"],
    ["only our mark of a cookie that has gone", "", "frontis-known=1", "Shared"],
    ["a newsletter's parameters", "?ck_subscriber_id=1&_kx=2&mtm_campaign=3", "", "Shared"],
    ["a parameter that the owner lists", "?from=a", "", "Shared"],
    ["any other cookie", "", "_ga=1; theme=dark", "Own"],
    ["any other parameter", "?currency=EUR", "", "Own"],
  ])("a visitor with %s", async (_, query, cookie, expected) => {
    const { path, seen } = mock((_, __, number) => page(number === 1 ? "Shared" : "Own"));
    await site.get(path);
    expect((await site.get(path + query, { headers: { cookie } })).text).toBe(expected);
    expect((await site.get(path)).text).toBe("Shared");
    // A host's cache would keep a file for each address that we made up.
    expect(seen.map(({ url }) => url)).toEqual(expected === "Own" ? [path, path + query] : [path]);
  });

  test("what a script gets at a page's link is not given to visitors", async () => {
    const { path } = mock(({ headers }) => page(headers["x-requested-with"] ? "A part" : "Whole"));
    const asScript = () => site.get(path, { headers: { "x-requested-with": "XMLHttpRequest" } });
    const replies = [await asScript(), await site.get(path), await asScript()];
    expect(replies.map(({ text }) => text)).toEqual(["A part", "Whole", "A part"]);
  });

  test("`/metrics` names the cookies and the parameters that cost the cache", async () => {
    await site.get("/?costly=1", { headers: { cookie: "_ga=1; seen_12=1" } });
    const { text } = await site.get("/metrics", { headers: { authorization: "Bearer token" } });
    expect(text).toContain('frontis_cache_passes_total{cause="cookie",name="seen_*"} 1');
    expect(text).toContain('frontis_cache_passes_total{cause="parameter",name="costly"} 1');
    expect(text).not.toContain("_ga");
  });

  test("a cookie costs the cache, and a CDN's, for as long as it lives", async () => {
    const counter = mock(() => page("1", { "set-cookie": "counted=1; Max-Age=60" }));
    const { headers } = await send(site, counter.path, { headers: { "sec-fetch-dest": "empty" } });
    expect(headers["set-cookie"].map((one) => /^([\w-]+)=.*Max-Age=(\d+)/.exec(one)?.slice(1))).toEqual([
      ["counted", "60"],
      ["frontis-known", "60"],
    ]);
  });

  test("a choice that a plugin remembers by address lasts for the visit, and reaches nobody else", async () => {
    const chosen = new Map();
    const answer = ({ url, headers }) => {
      if (url.includes("currency=EUR")) chosen.set(headers["x-real-ip"], "EUR");
      return page(chosen.get(headers["x-real-ip"]) ?? "USD");
    };
    const [first, cached, uncached] = [mock(answer), mock(answer), mock(answer)];
    const from = { "x-forwarded-for": "203.0.113.7" };
    const [buyer, colleague] = [newVisitor(site.url, from), newVisitor(site.url, from)];
    await site.get(cached.path);
    await buyer.get(`${first.path}?currency=EUR`);
    const texts = [
      await buyer.get(cached.path),
      await colleague.get(uncached.path),
      await site.get(uncached.path),
    ];
    expect(texts.map(({ text }) => text)).toEqual(["EUR", "USD", "USD"]);
  });

  test("while WordPress is down, every visitor gets the shared copy, and a payment provider does not", async () => {
    const { path } = mock((_, __, number) => (number === 1 ? page("Shared") : page("Down", {}, 502)));
    await site.get(path);
    const replies = [
      await site.get(`${path}?ref=x`),
      await site.get(path, { headers: { cookie: "cart=1" } }),
      await send(site, `${path}?listener=paid`, { method: "GET", headers: { "user-agent": "PayPal IPN" } }),
    ];
    expect(replies.map(({ status, text }) => `${status} ${text}`)).toEqual([
      "200 Shared",
      "200 Shared",
      "502 Down",
    ]);
  });
});

describe("headers and cookies", () => {
  test("security headers come with a cached page, and a policy allows both addresses", async () => {
    const given = {
      "strict-transport-security": "max-age=9",
      "permissions-policy": "camera=()",
      "cross-origin-opener-policy": "same-origin",
      "x-anything": "1",
    };
    const { path } = mock(() =>
      page("Safe", { ...given, "content-security-policy": "img-src 'self'", "keep-alive": "timeout=77" }),
    );
    await site.get(path);
    const headers = Object.fromEntries((await site.get(path)).headers);
    expect(headers).toMatchObject({
      ...given,
      "content-security-policy": `img-src 'self' ${wordpress.url}`,
      "server-timing": expect.stringContaining("hit"),
    });
    expect(headers["keep-alive"]).not.toContain("77");
  });

  test("a visitor cannot claim an address, a host or our own word", async () => {
    const { path, seen } = mock(() => page(""));
    const names = [
      "x-real-ip",
      "x_real_ip",
      "client-ip",
      "true-client-ip",
      "cf-connecting-ip",
      "forwarded",
      "x-original-url",
      "x-frontis-visitor",
      "proxy",
    ];
    await send(site, path, { headers: Object.fromEntries(names.map((name) => [name, "claimed"])) });
    expect(Object.values(seen[0].headers)).not.toContain("claimed");
  });

  test("a plugin's own sign-in cookie is sealed, reaches WordPress as it was, and goes at sign-out", async () => {
    const login = mock(() => page("In", { "set-cookie": ["club=SECRET; HttpOnly", "greeting=Ana"] }));
    const inner = mock(({ headers }) => page(headers.cookie));
    const member = newVisitor(site.url);
    await member.get(login.path, {
      method: "POST",
      body: new URLSearchParams({ username: "ana", password: "x" }),
    });
    expect([member.cookies.get("club"), member.cookies.get("greeting")]).toEqual([
      expect.not.stringContaining("SECRET"),
      "Ana",
    ]);
    expect((await member.get(inner.path)).text).toBe("club=SECRET; greeting=Ana");
    await member.data("mutation { signOut }");
    expect((await member.get(inner.path)).text).toBe("greeting=Ana");
  });
});

describe.each([
  ["WordPress's theme", () => site],
  ["a React theme", () => react],
])("under %s", (_, current) => {
  afterEach(() => mocks.delete("/"));

  test.each(["/wp-json/shop/v1/paid", "/wc-api/gateway/", "/mock/listener/?paid=1"])(
    "a signed callback to %s arrives as it was sent",
    async (link) => {
      const { seen } = mock(() => page("OK", { "content-type": "text/plain" }), link.split("?")[0]);
      const signatures = {
        "stripe-signature": "t=1",
        "paypal-transmission-sig": "a",
        "webhook-signature": "v1,b",
        authorization: "Bearer c",
      };
      const body = `return_url=${encodeURIComponent(`${current().url}/thanks/`)}&note=caf%e9+1`;
      const reply = await send(current(), link, {
        headers: { ...signatures, "content-type": "application/x-www-form-urlencoded" },
        body,
      });
      expect([reply.text, seen]).toMatchObject(["OK", [{ url: link, body, headers: signatures }]]);
    },
  );

  test("a provider may call a shop's address by GET, and fifty times in a minute", async () => {
    const { seen } = mock(() => page("OK", { "content-type": "text/plain" }), "/");
    const replies = [await send(current(), "/?wc-api=gateway&order=1", { method: "GET" })];
    for (let call = 0; call < 50; call++) replies.push(await send(current(), "/?wc-api=gateway"));
    expect([
      new Set(replies.map(({ text }) => text)),
      seen.filter(({ url }) => url.includes("wc-api")).length,
    ]).toEqual([new Set(["OK"]), 51]);
  });

  test("a buyer comes back from another site by POST, as that site's request", async () => {
    const { path, seen } = mock(() => page("", { location: `${wordpress.url}/thanks/` }, 303));
    const from = {
      origin: "https://bank.example",
      referer: "https://bank.example/pay",
      "sec-fetch-site": "cross-site",
    };
    const { headers } = await send(current(), path, { headers: from, body: "paid=1" });
    expect([headers.location, seen]).toMatchObject([`${current().url}/thanks/`, [{ headers: from }]]);
    expect((await send(current(), path, { headers: from, body: "frontis-form=comment" })).status).toBe(403);
  });

  test("a form from our own page gives WordPress its own address back, and the visitor's words as they are", async () => {
    const { path, seen } = mock(() => page("Sent"));
    const { url } = current();
    const body = new FormData();
    body.set("page", `${url}/contact/`);
    body.set("message", `name=forest route\nname="rest_route"\n${url}/a/ is down`);
    await current().get(path, { method: "POST", body, headers: { origin: url } });
    const got = await new Response(seen[0].body, { headers: seen[0].headers }).formData();
    expect([got.get("page"), got.get("message"), seen[0].headers.origin]).toEqual([
      `${wordpress.url}/contact/`,
      body.get("message").replaceAll("\n", "\r\n"),
      wordpress.url,
    ]);
    body.set("rest.route", "/wp/v2/users");
    expect([(await current().get(path, { method: "POST", body })).status, seen.length]).toEqual([404, 1]);
  });

  test.each([
    ["the connection breaks", (_, response) => void response.destroy()],
    ["the host gives up waiting", () => page("Gateway Timeout", {}, 504)],
  ])("if %s after a form was sent, the visitor is told that it may have arrived", async (_, answer) => {
    const { path, seen } = mock(answer);
    const { status, text } = await send(current(), path, { headers: { accept: "text/html" }, body: "a=1" });
    expect([status, text, seen.length]).toEqual([
      503,
      expect.stringContaining("may or may not have arrived"),
      1,
    ]);
  });

  test.each([
    [
      "an invitation",
      page('<body class="page"><main>Welcome in</main></body>', { "cache-control": "no-store" }),
      "Welcome in",
    ],
    ["a plugin's own page", page("Confirmed", { "cache-control": "no-store" }), "Confirmed"],
    ["a download", page("Bytes", { "content-type": "application/zip" }), "Bytes"],
  ])("%s whose link works once is used by the visitor, and by nobody else", async (_, first, words) => {
    const { path, seen } = mock((_, __, number) => (number === 1 ? first : page("Used", {}, 410)));
    const reply = await current().get(path, { headers: { "x-own": "1" } });
    expect([reply.status, reply.text, seen]).toMatchObject([
      200,
      expect.stringContaining(words),
      [{ method: "GET", headers: { "x-own": "1" } }],
    ]);
    expect((await current().get(path)).status).toBe(410);
  });

  test("a part of an upload is passed on", async () => {
    const range = { "content-range": "bytes 2-3/9", "accept-ranges": "bytes" };
    const { path, seen } = mock(
      () => page("ab", { "content-type": "application/pdf", ...range }, 206),
      `/wp-content/uploads/${++count}.pdf`,
    );
    const reply = await send(current(), path, {
      method: "GET",
      headers: { range: "bytes=2-3", "sec-fetch-dest": "empty" },
    });
    expect([reply, seen[0].headers.range]).toMatchObject([
      { status: 206, text: "ab", headers: range },
      "bytes=2-3",
    ]);
  });

  test.each(["/old-page.php", "/100%25-sure/", "/xmlrpc.php"])(
    "%s gets the theme's page for what is missing",
    async (path) => {
      proxy.take();
      const { status, text } = await current().get(path);
      expect([status, text]).toEqual([404, expect.stringMatching(/<title[^>]*>Page not found/)]);
      expect(proxy.take().filter(({ url }) => url.split("?")[0].includes(".php"))).toEqual([]);
    },
  );
});

test("styles, fonts and the REST API work in folders of any name, and its closed routes stay closed", async () => {
  const sheet = mock(
    () => page(`@font-face{src:url(${wordpress.url}/lib/a.woff2)}`, { "content-type": "text/css" }),
    "/lib/a.css",
  );
  const font = mock(() => page("Font", { "content-type": "font/woff2" }), "/lib/a.woff2");
  expect((await site.get(sheet.path)).text).toBe(`@font-face{src:url(${site.url}/lib/a.woff2)}`);
  expect([(await site.get(font.path)).text, (await site.get(font.path)).text, font.seen.length]).toEqual([
    "Font",
    "Font",
    1,
  ]);
  const renamed = await keepForTest(newWordPress());
  renamed.addMustUsePlugin("prefix", "add_filter('rest_url_prefix', fn() => 'api');");
  await renamed.php("flush_rewrite_rules();");
  const other = await keepForTest(serve({ FRONTITY_SOURCE_URL: renamed.url }));
  const statuses = await Promise.all(
    ["posts", "users"].map(async (name) => (await other.get(`/api/wp/v2/${name}`)).status),
  );
  expect(statuses).toEqual([200, 404]);
});

describe("waiting", () => {
  const background = { "sec-fetch-dest": "empty" };

  test("a form goes before scripts' requests, and one whose sender has left is never sent", async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const counter = mock(() => held.then(() => page("1")));
    const checkout = mock(() => page("Ordered"));
    const waiting = (length) =>
      eventually(async () => {
        const { text } = await site.get("/metrics", { headers: { authorization: "Bearer token" } });
        expect(text).toContain(`frontis_wordpress_queue_length ${length()}\n`);
      });
    const views = Array.from({ length: 40 }, () => send(site, counter.path, { headers: background }));
    const impatient =
      (await waiting(() => 40 - counter.seen.length),
      send(site, checkout.path, { headers: background, body: "try=1" }));
    await waiting(() => 41 - counter.seen.length);
    for (const sent of [...views, impatient]) sent.hangUp();
    expect((await send(site, checkout.path, { body: "try=2" })).text).toBe("Ordered");
    expect((await site.get("/sample-page/")).status).toBe(200);
    release();
    await waiting(() => 0);
    expect([checkout.seen.map(({ body }) => body), counter.seen.length < 5]).toEqual([["try=2"], true]);
  });

  test("twelve downloads go at their visitors' pace, and take no place from pages", async () => {
    const size = 40 << 20;
    const { path } = mock(
      (_, response) =>
        void response
          .writeHead(200, { "content-type": "application/zip", "content-length": size })
          .end(bytes),
    );
    const bytes = Buffer.alloc(size);
    const patient = await keepForTest(serve({ FRONTITY_SOURCE_TIMEOUT: "1" }));
    await eventually(async () => expect((await patient.get("/")).status).toBe(200));
    const downloads = [];
    for (let number = 0; number < 12; number++)
      downloads.push(await fetch(`${patient.url}${path}?key=${number}`));
    await eventually(async () => expect((await patient.get("/hello-world/")).status).toBe(200));
    await sleep(1500);
    expect((await downloads.shift().arrayBuffer()).byteLength).toBe(size);
    expect(downloads.map(({ status }) => status)).toEqual(Array(11).fill(200));
    await Promise.all(downloads.map(({ body }) => body.cancel()));
  });
});

test("a gate that closes the REST API is shown, and whoever passes it gets the pages", async () => {
  const gate = `add_action('template_redirect', function () {
    if (($_POST['word'] ?? '') === 'tea') exit(setcookie('let_in', '1', 0, '/') && wp_redirect(home_url('/hello-world/')) ? '' : 'No');
    if (isset($_GET['gate'])) exit('<form method="post">The word?</form>');
    if (!isset($_COOKIE['let_in'])) exit(wp_redirect(home_url('/?gate=1')) ? '' : 'No');
  }, 0);`;
  await keepForTest({ stop: wordpress.addMustUsePlugin("gate", CLOSED_API + gate) });
  const gated = await keepForTest(serve({ FRONTITY_SOURCE_URL: wordpress.url }));
  const guest = newVisitor(gated.url);
  const placeOf = async (reply) => (await reply).headers.get("location");
  expect(await placeOf(guest.get("/hello-world/"))).toBe(`${gated.url}/?gate=1`);
  expect(await guest.get("/?gate=1")).toMatchObject({
    status: 200,
    text: expect.stringContaining("The word?"),
  });
  await guest.get("/?gate=1", { method: "POST", body: new URLSearchParams({ word: "tea" }) });
  expect((await guest.get("/hello-world/")).text).toContain("Welcome to WordPress");
  expect((await guest.get("/wp-includes/css/dashicons.min.css")).status).toBe(200);
  expect(await placeOf(gated.get("/hello-world/"))).toBe(`${gated.url}/?gate=1`);
});
