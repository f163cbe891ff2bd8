/** `posts` and its relatives, with WordPress's own queries as the judge. */
import fc from "fast-check";
import { describeWith } from "./support/needs.ts";
import { SUBMIT_COMMENT } from "./support/operations.ts";
import { startProxy } from "./support/proxy.ts";
import { NO_ROUTINE_CHECKS, startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const ENUMS = ["match", "orderBy", "order"];
const literal = (value, name) =>
  Array.isArray(value)
    ? `[${value.map((one) => literal(one))}]`
    : typeof value === "object"
      ? `{${argumentsOf(value)}}`
      : ENUMS.includes(name)
        ? value
        : JSON.stringify(value);
const argumentsOf = (given) =>
  Object.entries(given)
    .map(([name, value]) => `${name}: ${literal(value, name)}`)
    .join(" ");
const idsOf = ({ items }) => items.map(({ id }) => id);

describeWith(["native PHP"], "on a site with 150 posts and pages", () => {
  let wordpress, proxy, site, known;
  const judge = (cases) => wordpress.php(readPhp("wp-query.php"), cases);

  beforeAll(async () => {
    wordpress = await keep(newWordPress({ sampleContent: true }));
    await addManyPosts(wordpress, { posts: 110, pages: 30, terms: 9 });
    known = await wordpress.php(`global $wpdb;
      update_option('timezone_string', 'America/New_York');
      $images = get_posts(['post_type' => 'attachment', 'fields' => 'ids']);
      // The database decides between equals, so there are none.
      foreach ($ids = get_posts(['post_type' => ['post', 'page'], 'numberposts' => -1, 'fields' => 'ids', 'orderby' => 'ID', 'order' => 'ASC']) as $n => $id) {
        $dates = ['post_date' => 1325419200 + $n * 37 % 163 * 500000, 'post_modified' => 1500000000 + $n * 59 % 163 * 90000];
        foreach ($dates as $name => $time) $wpdb->update($wpdb->posts, [$name => wp_date('Y-m-d H:i:s', $time), "{$name}_gmt" => gmdate('Y-m-d H:i:s', $time)], ['ID' => $id]);
        $wpdb->update($wpdb->posts, ['menu_order' => get_post_type($id) === 'page' ? $n * 13 % 163 : 0], ['ID' => $id]);
        set_post_thumbnail($id, $images[$n % 5]);
      }
      $terms = array_map(fn($term) => ['taxonomy' => $term->taxonomy] + ($term->term_id % 2 ? ['id' => $term->term_id] : ['slug' => $term->slug]), get_terms(['taxonomy' => ['category', 'post_tag']]));
      return ['ids' => $ids, 'terms' => array_values($terms), 'parents' => array_values(array_unique(wp_list_pluck(get_pages(), 'post_parent')))];`);
    proxy = await keep(startProxy(wordpress.url));
    site = await keep(
      startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "0", ...NO_ROUTINE_CHECKS }),
    );
    await site.data("{ site { url } }");
  });
  afterEach(() => (proxy.intercept = undefined));

  test("every filter and order, alone and in seeded combinations, gives what WP_Query does", async () => {
    const some = (list, most) => fc.uniqueArray(fc.constantFrom(...list), { minLength: 1, maxLength: most });
    const date = fc.constantFrom(
      "2012-06-01",
      "2013-01-01T12:00",
      "2013-09-09T00:00:00Z",
      "2014-02-02T08:00:00+09:00",
    );
    const filters = {
      types: fc.constantFrom(["page"], ["post", "page"]),
      search: fc.constantFrom("note", "level 1", "text -template"),
      author: fc.constantFrom(1, 2, 3),
      ids: some(known.ids, 60),
      excludeIds: some(known.ids, 30),
      terms: some(known.terms, 3),
      excludeTerms: some(known.terms, 2),
      match: fc.constantFrom("ALL", "ANY"),
      after: date,
      before: date,
      modifiedAfter: fc.constantFrom("2017-09-01", "2017-11-11T05:00:00Z"),
      sticky: fc.boolean(),
      parent: fc.constantFrom(...known.parents),
      orderBy: fc.constantFrom("DATE", "MODIFIED", "TITLE", "MENU_ORDER", "RELEVANCE", "IDS"),
      order: fc.constantFrom("ASC", "DESC"),
      offset: fc.integer({ min: 1, max: 7 }),
      page: fc.constant(2),
      perPage: fc.constantFrom(3, 100),
    };
    const needs = {
      RELEVANCE: { search: filters.search },
      IDS: { ids: filters.ids },
      MENU_ORDER: { types: fc.constant(["page"]) },
    };
    const names = Object.keys(filters);
    const caseOf = (chosen) =>
      fc
        .record(Object.fromEntries(chosen.map((name) => [name, filters[name]])), { noNullPrototype: true })
        .chain((given) => fc.record(needs[given.orderBy] ?? {}).map((more) => ({ ...given, ...more })));
    const cases = [
      ...names.flatMap((name) => fc.sample(caseOf([name]), name === "orderBy" ? 18 : 3)),
      ...fc.sample(fc.shuffledSubarray(names, { minLength: 2, maxLength: 5 }).chain(caseOf), 200),
    ];
    const expected = await judge(cases);
    const different = [];
    for (const [index, one] of cases.entries()) {
      const { data, errors } = await site.graphql(`{ posts(${argumentsOf(one)}) { total items { id } } }`);
      const ours = JSON.stringify(errors?.[0].message ?? [data.posts.total, idsOf(data.posts)]);
      if (ours !== JSON.stringify(expected[index]))
        different.push(`${argumentsOf(one)}\n${ours}\n${JSON.stringify(expected[index])}`);
    }
    expect(different).toEqual([]);
    expect(expected.filter(([, ids]) => ids.length).length).toBeGreaterThan(cases.length / 2);
  });

  test.each(["orderBy: DATE", "orderBy: TITLE", 'types: ["post", "page"] order: ASC'])(
    "a cursor over %s neither repeats nor skips a post when others are published",
    async (order) => {
      const read = async (cursor) =>
        (
          await site.data(
            `query ($cursor: String) { posts(${order} perPage: 25 cursor: $cursor) { total nextCursor items { id } } }`,
            { cursor },
          )
        ).posts;
      let page = await read();
      const [{ total }, seen, added] = [page, idsOf(page), []];
      while (page.nextCursor) {
        added.push(
          await insertPost(wordpress, {
            post_title: "Zzz",
            post_date: order.includes("ASC") ? "2001-01-01" : "2025-01-01",
          }),
        );
        seen.push(...idsOf((page = await read(page.nextCursor))));
      }
      await wordpress.php("foreach ($input as $id) wp_delete_post($id, true);", added);
      expect([seen.length, new Set(seen).size, seen.some((id) => added.includes(id))]).toEqual([
        total,
        total,
        false,
      ]);
    },
  );

  test("relatives, neighbours and dates are WordPress's, and the children of 30 pages cost a few requests", async () => {
    proxy.take();
    const { pages } = await site.data(
      `{ pages: posts(type: "page", perPage: 50) { items { id parent { id } ancestors { id } children { id } } } }`,
    );
    expect(proxy.take().length).toBeLessThanOrEqual(4);
    const { posts } = await site.data(
      `{ posts(perPage: 12) { items { id publishedAt modifiedAt previousPost { id } nextPost { id } } } }`,
    );
    const expected = await wordpress.php(
      `$one = fn($id) => $id ? ['id' => $id->ID ?? $id] : null;
      return [
        array_map(fn($id) => ['id' => $id, 'parent' => $one(wp_get_post_parent_id($id)), 'ancestors' => array_map($one, array_reverse(get_post_ancestors($id))),
          'children' => array_map($one, get_posts(['post_type' => 'page', 'post_parent' => $id, 'orderby' => 'menu_order title', 'order' => 'ASC']))], $input[0]),
        array_map(fn($id) => ['id' => ($GLOBALS['post'] = get_post($id))->ID, 'publishedAt' => get_post_datetime($id)->format('c'), 'modifiedAt' => get_post_datetime($id, 'modified')->format('c'),
          'previousPost' => $one(get_previous_post()), 'nextPost' => $one(get_next_post())], $input[1]),
      ];`,
      [idsOf(pages), idsOf(posts)],
    );
    expect([pages.items, posts.items]).toEqual(expected);
  });

  test("terms and authors are found, filtered and sorted as in WordPress, and their posts are batched", async () => {
    proxy.take();
    const data = await site.data(`{
      tags: terms(taxonomy: "post_tag", orderBy: ID, order: DESC, hideEmpty: true, search: "label 1") { items { id } }
      top: terms(parent: 0) { items { id children { id } ancestors { id } posts(perPage: 3) { total items { id } } } }
      term(slug: "topic-2") { ancestors { slug } }
      author(slug: "second") { posts(perPage: 3) { total } }
      post(slug: "level-0/level-1", type: "page") { plainTitle }
    }`);
    expect(proxy.take().length).toBeLessThan(20);
    const expected =
      await wordpress.php(`$ids = fn($list) => array_map(fn($id) => ['id' => $id], array_values($list));
      $terms = fn($query) => $ids(get_terms($query + ['fields' => 'ids', 'taxonomy' => 'category', 'hide_empty' => false]));
      $posts = fn($query) => new WP_Query($query + ['fields' => 'ids', 'posts_per_page' => 3, 'ignore_sticky_posts' => true]);
      return [
        'tags' => ['items' => $terms(['taxonomy' => 'post_tag', 'orderby' => 'id', 'order' => 'DESC', 'hide_empty' => true, 'search' => 'label 1'])],
        'top' => ['items' => array_map(fn($term) => $term + ['children' => $terms(['parent' => $term['id']]), 'ancestors' => [],
          'posts' => ['total' => ($found = $posts(['cat' => $term['id']]))->found_posts, 'items' => $ids($found->posts)]], $terms(['parent' => 0]))],
        'author' => ['posts' => ['total' => $posts(['author_name' => 'second'])->found_posts]],
      ];`);
    expect(data).toEqual({
      ...expected,
      term: { ancestors: [{ slug: "topic-0" }, { slug: "topic-1" }] },
      post: { plainTitle: "Level 1" },
    });
  });

  test("60 posts with their authors, terms and images take under 90 kB from WordPress", async () => {
    let bytes = 0;
    proxy.intercept = (request, _, pass) => (
      delete request.headers["accept-encoding"],
      pass().then((reply) => ((bytes += reply.body.length), reply))
    );
    const { posts } = await site.data(
      `{ posts(perPage: 60) { items { title link date excerpt author { name } terms { name link } featuredMedia { sourceUrl altText } } } }`,
    );
    expect(posts.items.filter(({ author, featuredMedia }) => author && featuredMedia)).toHaveLength(60);
    expect(bytes).toBeLessThan(90_000);
  });

  test.each([
    ['posts(after: "yesterday")', /after/],
    ['posts(before: "2012-02-30")', /before/],
    ["posts(offset: -1)", /offset/],
    ["posts(orderBy: IDS)", /ids/],
    ["posts(orderBy: RELEVANCE)", /search/],
    ['posts(cursor: "x")', /cursor/],
    ['posts(language: "tlh")', /language/],
    ['posts(types: ["nothing"])', /types?/],
    ['posts(terms: [{ taxonomy: "nothing", id: 1 }])', /taxonomy/],
    [`posts(ids: [${Array.from({ length: 2000 }, (_, index) => index + 1)}])`, /ids/],
    ["posts(perPage: 101)", /perPage/],
    ["terms(perPage: 101)", /perPage/],
    ["comments(postId: 1, perPage: 101)", /perPage/],
    ["recentComments(perPage: 101)", /perPage/],
    ['author(slug: "second") { posts(perPage: 101) { total } } site', /perPage/],
  ])("a bad argument is named (%#)", async (field, name) => {
    expect((await site.graphql(`{ ${field} { __typename } }`)).errors[0].message).toMatch(name);
  });

  test("another origin may read, and may write only if it is listed", async () => {
    const listed = await keep(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_ALLOWED_ORIGINS: "https://app.example" }),
    );
    const input = { postId: 1, author: "A", email: "a@example.com", comment: "Hello" };
    const answers = await Promise.all([
      listed.post("{ site { title } }", {}, { origin: "https://other.example" }),
      listed.post(SUBMIT_COMMENT, { input }, { origin: "https://other.example" }),
      listed.post(SUBMIT_COMMENT, { input }, { origin: "https://app.example" }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 200]);
    expect([answers[0], answers[2]].map(({ headers }) => headers.get("access-control-allow-origin"))).toEqual(
      [expect.stringMatching(/\*|other/), expect.stringMatching(/\*|app/)],
    );
  });
});
