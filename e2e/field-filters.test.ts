/** Filters and sorts by custom fields: from our own index, and by WordPress with our plugin. */
import { join } from "node:path";
import fc from "fast-check";
import { mountGraphQL } from "./support/in-process.ts";
import { describeWith, root } from "./support/needs.ts";
import { newProject, ownPackage } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { frontis, stoppedAfter } from "./support/site.ts";
import { newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const FORMATS = ["talk", "walk", "it's 100%"];
const LIST = `query ($where: EventEntityWhere, $by: EventEntitySortField, $order: Order, $page: Int) {
  events(where: $where, orderByField: $by, order: $order, page: $page, perPage: 5) { total items { id } } }`;

describeWith(["native PHP"], "events by their fields", () => {
  let wordpress, proxy, schemaFile, events;
  const mount = (options) => keep(mountGraphQL({ sourceUrl: proxy.url, schemaFile, ...options }));

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("events", readPhp("plugins/events.php"));
    const date = fc.integer({ min: 2020, max: 2060 }).map((year) => `${year}-03-05`);
    const fields = fc.sample(
      fc.noBias(fc.record({ seats: fc.nat(12), format: fc.constantFrom(...FORMATS), starts: date })),
      23,
    );
    const ids = await wordpress.php(
      "return array_map(fn($meta) => wp_insert_post(wp_slash(['post_type' => 'event', 'post_status' => 'publish', 'post_title' => 'An event', 'meta_input' => $meta + ['secret' => 1]])), $input);",
      fields,
    );
    events = fields.map((one, index) => ({ ...one, id: ids[index] }));
    proxy = await keep(startProxy(wordpress.url));
    const { folder } = await keep(newProject(ownPackage({ "index.js": "export default {};" })));
    expect((await frontis(["pull"], { cwd: folder, env: { FRONTITY_SOURCE_URL: wordpress.url } })).code).toBe(
      0,
    );
    schemaFile = join(folder, "frontis.schema.graphql");
  });

  async function expectRightLists(api) {
    const cases = fc.record({
      least: fc.nat(12),
      format: fc.constantFrom(null, ...FORMATS),
      isUpcoming: fc.boolean(),
      by: fc.constantFrom("seats", "starts"),
      order: fc.constantFrom("ASC", "DESC"),
      page: fc.constantFrom(1, 2),
    });
    for (const { least, format, isUpcoming, by, order, page } of fc.sample(fc.noBias(cases), 12)) {
      const meta = {
        seats: { gte: least },
        format: format && { eq: format },
        starts: isUpcoming ? { gte: "today" } : null,
      };
      const today = new Date().toISOString().slice(0, 10);
      const wanted = events
        .filter(
          (one) =>
            one.seats >= least &&
            one.format === (format ?? one.format) &&
            (!isUpcoming || one.starts >= today),
        )
        .sort((a, b) => (a[by] === b[by] ? b.id - a.id : a[by] > b[by] === (order === "ASC") ? 1 : -1));
      const { items } = (
        await api.data(LIST, { where: { meta }, by: `META_${by.toUpperCase()}`, order, page })
      ).events;
      expect(items.map(({ id }) => id)).toEqual(wanted.slice(page * 5 - 5, page * 5).map(({ id }) => id));
    }
  }

  test("come from our own index, which is refused above its size", async () => {
    await expectRightLists(await mount());
    const { errors } = await (await mount({ maxIndexedPosts: 10 })).graphql(LIST, { by: "META_SEATS" });
    expect(errors[0].message).toMatch(/Install it.*FRONTITY_MAX_INDEXED_POSTS/);
  });

  test("come from WordPress with our plugin, which filters by no field that REST hides", async () => {
    await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
    await expectRightLists(await mount({ maxIndexedPosts: 1 }));
    const count = async (name) => {
      const conditions = [{ path: ["meta", name], kind: "Number", operator: "filled" }];
      const query = new URLSearchParams({ frontis_fields: JSON.stringify({ conditions }) });
      return (await fetch(`${wordpress.url}/wp-json/wp/v2/event?${query}`)).headers.get("x-wp-total");
    };
    expect([await count("seats"), await count("secret")]).toEqual(["23", "0"]);
  });
});
