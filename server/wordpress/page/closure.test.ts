import fc from "fast-check";
import { escapeHtml } from "../markup/html.ts";
import { closureOf } from "./closure.ts";
import { parsePage } from "./page.ts";
import { probePostOf, showsPost } from "./probe-posts.ts";

const home = "https://wp.example";
const ownUrl = "https://www.example";
const probe = (type, name, content = `<p>All the words of ${name}, which only its own page has.</p>`) => ({
  content,
  ...probePostOf({ type, link: `/${name}/`, title: `Title of ${name}`, content }),
});
const [first, second, about, soon] = [
  probe("post", "first"),
  probe("post", "second", "<p>Quite another text.</p>"),
  probe("page", "about"),
  probe("page", "soon"),
];
const html = (body, status = 200, head = "<style>p{color:red}</style>") => ({
  status,
  body: `<!doctype html><html><head>${head}</head><body>${body}</body></html>`,
});
const dying = (text, status) => html(`<div class="wp-die-message">${text}</div>`, status);
const redirect = (location, status = 302) => ({ status, headers: { location } });

/** `answer` is the reply to every link, or gives the reply for one. */
function decide(answer, probes = [first, second], more) {
  const read = async (url) => {
    const { status, headers = {}, body = "" } = answer.call ? answer(new URL(url).pathname) : answer;
    return { url, status, headers, body: Buffer.from(body) };
  };
  return closureOf(probes, { read, base: home, home, siteUrl: home, ownUrl, ...more }).then(
    ({ reason }) => reason,
  );
}

test.each([
  ["the post", html(first.content)],
  [
    "the post, below a language's path",
    (path) => (path === "/en/first/" ? html(first.content) : redirect("/en/first/")),
  ],
  [
    "one post, and a notice for another",
    (path) => html(path === "/second/" ? second.content : "Members only"),
  ],
  ["a bare 403", dying("No", 403)],
  ["a web server's 404", html("<h1>Not Found</h1><address>Apache</address>", 404, "")],
  ["an empty reply", { status: 200 }],
  ["an empty document", html("")],
  ["a redirect to this site", (path) => redirect(ownUrl + path, 301)],
])("a site that answers with %s is open", async (_, answer) => expect(await decide(answer)).toBeUndefined());

test.each([
  ["a notice with a countdown", () => html(`Opening in ${Math.random()} days`), "another page"],
  ["a notice that says headless", html("Our headless site opens soon"), "another page"],
  ["a notice that is a picture", html('<img src="soon.png">'), "another page"],
  [
    "a notice that a script writes",
    html('<div id="app"></div><script src="soon.js"></script>'),
    "another page",
  ],
  [
    "a notice that has the post in its head",
    html("Soon", 200, `<script type="application/ld+json">${first.content}</script>`),
    "another page",
  ],
  [
    "a password form under the post's title",
    html('<h1>Title of first</h1><input type="password">'),
    "a password form",
  ],
  ["a form under 403", html('<form><input type="password"></form>', 403), "a password form"],
  ["a link to sign in under 403", dying('<a href="/wp-login.php">Sign in</a>', 403), "status 403"],
  ["a web server's password", { status: 401 }, "status 401"],
  ["the theme's 404", html('<a href="/">Home</a> Nothing here', 404), "status 404"],
  ["a maintenance page", dying("Back later", 503), "a maintenance page"],
  ["wp_die's own status", dying("Back later", 500), "status 500"],
  ["a redirect to an outside sign-in", redirect("https://login.example/?next=1"), "https://login.example/"],
  ["a redirect to WordPress's sign-in", redirect(`${home}/wp-login.php?redirect_to=x`), "wp-login.php"],
  ["a redirect to the dashboard", redirect(`${home}/wp-admin/`), "wp-admin"],
  [
    "a redirect to a notice",
    (path) => (path === "/soon/" ? html("Soon") : redirect("/soon/")),
    "another page",
  ],
])("a site that answers with %s is closed", async (_, answer, reason) =>
  expect(await decide(answer)).toContain(reason),
);

test("a notice that is one of WordPress's own pages does not prove the site open", async () => {
  expect(await decide(html(soon.content), [soon, about])).toContain("/about/");
  expect(
    await decide((path) => html(path === "/soon/" ? soon.content : about.content), [soon, about]),
  ).toBeUndefined();
});

test("pages decide where the posts have moved, and not where they are hidden", async () => {
  const withPosts = (answer) =>
    decide((path) => (path === "/about/" ? html(about.content) : answer), [first, about]);
  expect(await withPosts(redirect("https://elsewhere.example/", 301))).toBeUndefined();
  expect(await withPosts(html("Members only"))).toContain("/first/");
});

test("with WordPress's home set to this site, a redirect there is followed before it is believed", async () => {
  const gate = (path) => (path === "/soon/" ? html("Soon") : redirect(`${ownUrl}/soon/`));
  expect(await decide(gate, undefined, { home: ownUrl })).toContain("another page");
  expect(await decide((path) => redirect(ownUrl + path, 301), undefined, { home: ownUrl })).toBeUndefined();
});

test.each([
  ["a host's fault", { status: 502 }],
  ["a host's limit", { status: 508 }],
  ["a fatal error", dying('<a href="https://wordpress.org/documentation/">Learn more</a>', 500)],
])("%s decides nothing", (_, answer) =>
  expect(decide(answer)).rejects.toMatchObject({ detail: expect.stringContaining("frontEndOff") }),
);

test("a page that has a post's text shows it, whatever its quotes and spaces have become", () => {
  fc.assert(
    fc.property(
      fc.array(fc.lorem({ mode: "sentences" }), { minLength: 1 }),
      fc.string(),
      (paragraphs, title) => {
        const content = paragraphs.map((text) => `<p>${text}</p>`).join("");
        const post = probePostOf({ type: "post", link: "/", title: escapeHtml(title), content });
        const shown = (body) => showsPost(parsePage(home, `<h1>${escapeHtml(title)}</h1>${body}`), post);
        expect(shown(content.replaceAll(" ", "&nbsp;").replaceAll(",", "&#8212;"))).toBe(true);
        expect(shown('<input type="password">')).toBe(false);
      },
    ),
  );
});
