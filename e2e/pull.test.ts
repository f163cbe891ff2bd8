/** The site's own types. */
import * as fs from "node:fs";
import { join } from "node:path";
import { mountGraphQL } from "./support/in-process.ts";
import { built, newProject, settingsFile, typeCheck, writeFiles } from "./support/project.ts";
import { frontis, startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress, readPhp, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
let wordpress, folder, env, file;
const command = (...args) => frontis(args, { cwd: folder, env });
const read = () => fs.readFileSync(file, "utf8");

beforeAll(async () => {
  wordpress = await keep(newWordPress({ sampleContent: true }));
  wordpress.addMustUsePlugin("fields", readPhp("plugins/fields.php"));
  await wordpress.php(`update_option('rewrite_rules', ''); update_option('timezone_string', 'Europe/Paris');
    $draft = wp_insert_post(['post_title' => 'SECRET']);
    $hidden = wp_insert_attachment(['post_title' => 'SECRET', 'post_mime_type' => 'image/png'], false, $draft);
    $add = fn($title, $day, $fields) => wp_insert_post(['post_type' => 'event', 'post_status' => 'publish', 'post_title' => $title, 'post_date' => "2020-01-0$day", 'meta_input' => ['fields' => $fields, 'seat_count' => 4]]);
    $thai = wp_insert_term('Thai', 'cuisine')['term_id'];
    wp_set_object_terms($add('Fair', 3, ['sub_title' => 'A <3', 'story' => 'See <a href="' . home_url('/about/') . "\\">us</a>\\n\\nSoon", 'price' => 4.5, 'poster' => get_posts(['post_type' => 'attachment', 'order' => 'ASC'])[0]->ID,
      'see_also' => [$draft, url_to_postid('/about/')], 'food' => [$thai], 'host' => get_posts()[0]->post_author * 1, 'day' => '20210305', 'format' => 'in-person', 'venue' => ['site' => home_url('/about/'), 'photo' => $hidden]]), $thai, 'cuisine');
    $add('Odd', 2, ['sub_title' => ['a', 'b'], 'price' => '', 'poster' => false, 'see_also' => '', 'day' => '20211341', 'venue' => 'none', 'story' => 'Fine']);
    $add('Bare', 1, []);`);
  env = { FRONTITY_SOURCE_URL: wordpress.url };
  ({ folder } = await keep(
    newProject({
      ...settingsFile({ packages: ["own", "frontis/router", "frontis/source"] }),
      "packages/own/package.json": { name: "own" },
    }),
  ));
  writeFiles(folder, { "packages/own/src/index.ts": "export default {};" });
  file = join(folder, "frontis.schema.graphql");
  expect(await command("pull")).toMatchObject({
    code: 0,
    output: expect.stringContaining("added EventEntity"),
  });
});

test("custom fields are typed, formatted and resolved, never to something hidden, and a misfit costs only itself", async () => {
  const api = await keep(mountGraphQL({ sourceUrl: wordpress.url, schemaFile: file }));
  const data = await api.data(`{
    events { total items { __typename meta { seatCount } acf { subTitle story price day poster { sourceUrl } seeAlso { link } food { __typename name } host { name } venue { site photo { title } } } } }
    event(slug: "fair") { terms { __typename } }
    cuisines { items { posts { total } } }
  }`);
  const empty = {
    subTitle: null,
    story: null,
    price: null,
    day: null,
    poster: null,
    seeAlso: [],
    food: [],
    host: null,
    venue: null,
  };
  expect(data.events.items.map(({ acf }) => acf)).toEqual([
    {
      subTitle: "A <3",
      story: '<p>See <a href="/about/">us</a></p>\n<p>Soon</p>',
      price: 4.5,
      day: "2021-03-05",
      poster: { sourceUrl: expect.stringContaining("/uploads/") },
      seeAlso: [{ link: "/about/" }],
      food: [{ __typename: "CuisineEntity", name: "Thai" }],
      host: { name: expect.any(String) },
      venue: { site: "/about/", photo: null },
    },
    { ...empty, story: "<p>Fine</p>" },
    empty,
  ]);
  expect(data).toMatchObject({
    events: { total: 3, items: Array(3).fill({ __typename: "EventEntity", meta: { seatCount: 4 } }) },
    event: { terms: [{ __typename: "CuisineEntity" }] },
    cuisines: { items: [{ posts: { total: 1 } }] },
  });
  const without = await keep(mountGraphQL({ sourceUrl: wordpress.url }));
  expect((await without.data('{ post(slug: "fair") { __typename } }')).post.__typename).toBe(
    "CustomPostEntity",
  );
});

test("a select is an enum that can be filtered by, and an entity has its `seo`", async () => {
  const api = await keep(mountGraphQL({ sourceUrl: wordpress.url, schemaFile: file }));
  const data = await api.data(`{
    __type(name: "EventAcfFormat") { enumValues { name } }
    events(where: { acf: { format: { eq: "in_person" } } }) { items { acf { format } seo { title } } }
    cuisines { items { seo { title } } }
  }`);
  expect(data).toEqual({
    __type: { enumValues: [{ name: "talk" }, { name: "in_person" }] },
    events: { items: [{ acf: { format: "in_person" }, seo: { title: expect.stringMatching(/^Fair/) } }] },
    cuisines: { items: [{ seo: { title: expect.stringMatching(/^Thai/) } }] },
  });
});

test("a theme gets hooks and guards for them, and a resolver gets them typed", async () => {
  writeFiles(folder, {
    "packages/own/src/schema.graphql": "extend type EventEntity { forTwo: Float }",
    "packages/own/src/server.ts": `import own from "./index.ts";
      import type { Resolvers } from "./resolvers.generated.ts";
      import typeDefs from "./schema.graphql";
      const resolvers: Resolvers = { EventEntity: { forTwo: ({ acf }) => (acf.format === "in_person" ? (acf.price ?? 0) * 2 : null) } };
      export default { ...own, server: { own: { typeDefs, resolvers } } };`,
    "packages/own/src/own.graphql":
      'query Fair { post(slug: "fair") { ... on EventEntity { forTwo acf { price } } } }',
    "packages/own/src/root.tsx": `import { isEventEntity, useFairQuery } from "./graphql.generated.ts";
      export default function Root() { const post = useFairQuery().data?.post; return <p>{isEventEntity(post) && [post.acf.price?.toFixed(2), post.forTwo].join(" ")}</p>; }`,
    "packages/own/src/index.ts": 'import Root from "./root.tsx"; export default { roots: { own: Root } };',
  });
  await built({ folder });
  await typeCheck(folder);
  const { status, text } = await (await keep(startSite(env, { cwd: folder }))).get("/event/fair/");
  expect([status, text]).toEqual([200, expect.stringContaining("<p>4.50 9</p>")]);
});

test("`info` says when the site has moved on, and the next pull keeps corrections", async () => {
  const corrected = read()
    .replace(
      /subTitle: String @from\(name: "sub_title"/,
      '# Ours.\n  tagline: String @from(name: "sub_title", as: RICH_TEXT',
    )
    .replace("day:", "# day:");
  writeFiles(folder, { "frontis.schema.graphql": corrected });
  expect([(await command("pull", "--check")).code, (await command("info")).output]).toEqual([
    0,
    expect.not.stringContaining("moved on"),
  ]);

  await setOptions(wordpress, { more_meta: ["hero-line", "never-used"] });
  expect((await command("pull", "--check")).code).toBe(0);
  await wordpress.php("update_post_meta(url_to_postid('/about/'), 'hero-line', 'Hi');");
  expect((await command("info")).output).toMatch(/moved on.*PageEntity.*frontis pull/);
  expect([(await command("pull", "--check")).code, read()]).toEqual([1, corrected]);
  await command("pull");
  expect([read().startsWith(corrected), read()]).toEqual([true, expect.stringContaining("heroLine: String")]);
  expect(read()).not.toContain("never-used");
  await setOptions(wordpress, { more_meta: [] });
  await command("pull");
  expect(read()).toBe(corrected);
});

test("a mistake in the file is reported with its place, and the file is left alone", async () => {
  writeFiles(folder, { "frontis.schema.graphql": "type Broken {" });
  for (const name of ["pull", "build"])
    expect(await command(name)).toMatchObject({
      code: 1,
      output: expect.stringContaining("frontis.schema.graphql:1:14"),
    });
  expect(read()).toBe("type Broken {");
});
