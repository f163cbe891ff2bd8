import dns from "node:dns";
import { http, HttpResponse, passthrough } from "msw";
import { setupServer } from "msw/node";
import { mountGraphQL } from "./support/in-process.ts";
import { POSTS, routeAt, SEND_FORM } from "./support/operations.ts";
import { recording } from "./support/recordings.ts";
import { stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const mock = setupServer(http.all(/^http:\/\/127\.0\.0\.1:/, passthrough));
const { lookup } = dns;
let wordpress;

beforeAll(async () => {
  wordpress = await keep(newWordPress({ sampleContent: true }));
  // Should a request ever slip past msw, it still does not leave this machine.
  jest
    .spyOn(dns, "lookup")
    .mockImplementation((host, ...rest) =>
      host === "127.0.0.1" ? lookup(host, ...rest) : rest.at(-1)(new Error(`${host} was not mocked`)),
    );
  mock.listen({ onUnhandledRequest: "error" });
});
afterEach(() => mock.resetHandlers());
afterAll(() => {
  mock.close();
  jest.restoreAllMocks();
});

describe("Contact Form 7's recorded replies", () => {
  let site;
  beforeAll(
    async () => (site = await keep(mountGraphQL({ sourceUrl: wordpress.url, sourceAuth: "Basic c2VjcmV0" }))),
  );
  function answerWith(reply) {
    const requests = [];
    mock.use(
      http.post(
        "*/contact-forms/:id/feedback",
        async ({ request }) => (
          requests.push({ headers: request.headers, body: await request.text() }),
          reply()
        ),
      ),
    );
    return requests;
  }
  const replay = (name) =>
    answerWith(() => HttpResponse.json(recording(name).body, { status: recording(name).status }));
  const send = async (fields = []) => (await site.data(SEND_FORM, { id: 1901, fields })).sendForm;

  test.each([
    ["mail_sent", "MAIL_SENT"],
    ["legacy-mail_sent", "MAIL_SENT"],
    ["mail_failed", "MAIL_FAILED"],
    ["spam", "SPAM"],
    ["aborted", "ABORTED"],
    ["acceptance_missing", "ACCEPTANCE_MISSING"],
    ["subscribers-only", "ERROR"],
    ["unknown-form", "ERROR"],
  ])("%s gives %s with the plugin's message", async (name, status) => {
    replay(name);
    expect(await send()).toEqual({ status, message: recording(name).body.message, invalidFields: [] });
  });

  test.each([
    ["validation_failed", "your-email", "Please enter an email address."],
    ["v5.5-validation_failed", "your-email", "The e-mail address entered is invalid."],
    ["legacy-validation_failed", "your-email", "The e-mail address entered is invalid."],
    ["file-too-large", "attachment", expect.stringMatching(/too (big|large)/)],
    ["file-wrong-type", "attachment", expect.stringMatching(/type/)],
  ])("%s names its fields", async (name, field, message) => {
    replay(name);
    expect(await send()).toMatchObject({
      status: "VALIDATION_FAILED",
      invalidFields: expect.arrayContaining([{ field, message }]),
    });
  });

  test("a body over PHP's limit is called too large, and not a missing tag", async () => {
    replay("missing-unit-tag");
    expect((await send()).message).toMatch(/larger than this site accepts/);
  });

  test("the request is multipart, with a unit tag, an agent, repeated names, files and empty file fields, and no credentials", async () => {
    const requests = replay("mail_sent");
    const fields = [
      { name: "topics[]", value: "News" },
      { name: "topics[]", value: "日本語" },
      { name: "cv", file: null },
      { name: "photo" },
    ];
    const body = new FormData();
    body.set("operations", JSON.stringify({ query: SEND_FORM, variables: { id: 1901, fields } }));
    body.set("map", JSON.stringify({ 0: ["variables.fields.2.file"] }));
    body.set("0", new File(["My life"], "résumé.txt", { type: "text/plain" }));
    expect((await site.get("/graphql", { method: "POST", body })).text).toContain("MAIL_SENT");

    const [{ headers, body: sent }] = requests;
    expect([headers.get("authorization"), Boolean(headers.get("user-agent"))]).toEqual([null, true]);
    const parts = await new Response(sent, { headers }).formData();
    expect([
      parts.getAll("topics[]"),
      parts.get("cv").name,
      await parts.get("cv").text(),
      parts.get("_wpcf7_unit_tag"),
    ]).toEqual([["News", "日本語"], "résumé.txt", "My life", "wpcf7-f1901-o1"]);
    expect(sent).toContain('name="photo"; filename=""');
  });

  test.each([
    ["a lost connection", () => HttpResponse.error()],
    ["a gateway's timeout", () => new HttpResponse("", { status: 504 })],
  ])("after %s the form is not sent again", async (_, reply) => {
    const requests = answerWith(reply);
    expect((await site.graphql(SEND_FORM, { id: 1901, fields: [] })).errors[0].extensions.code).toBe(
      "OUTCOME_UNKNOWN",
    );
    expect(requests).toHaveLength(1);
  });
});

describe.each(["notes.wordpress.com", "www.notes.example"])(
  "a site at %s that WordPress.com hosts",
  (domain) => {
    test("is read through the public API", async () => {
      const api = `https://public-api.wordpress.com/wp/v2/sites/${domain}`;
      mock.use(
        // The local WordPress supplies the replies, under the addresses that WordPress.com documents.
        http.get(`${api}/*`, async ({ request }) => {
          const reply = await fetch(request.url.replace(api, `${wordpress.url}/wp-json/wp/v2`));
          const headers = [...reply.headers].filter(([name]) => /^(x-wp|content-type)/.test(name));
          return new HttpResponse(
            (await reply.text()).replaceAll(wordpress.url.replaceAll("/", "\\/"), `https://${domain}`),
            { status: reply.status, headers },
          );
        }),
        http.all(/^https:\/\/public-api\.wordpress\.com\//, () =>
          HttpResponse.json({ code: "rest_no_route" }, { status: 404 }),
        ),
        http.all(`https://${domain}/*`, () => HttpResponse.html("<!doctype html>Not found", { status: 404 })),
      );
      const site = await keep(mountGraphQL({ sourceUrl: domain }));
      expect((await site.data(POSTS)).posts.total).toBe(13);
      expect(await routeAt(site, "/the-first-frost/")).toMatchObject({
        entity: { link: "/the-first-frost/", author: { link: "/author/editors/" } },
      });
      expect(await routeAt(site, "/category/kit/")).toMatchObject({ __typename: "CategoryData", total: 3 });
      expect(await routeAt(site, "/nothing/")).toMatchObject({ errorStatus: 404 });
    });
  },
);
