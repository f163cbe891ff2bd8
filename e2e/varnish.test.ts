/** A real Varnish, set up as the manual says. */
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { describeWith } from "./support/needs.ts";
import { withPlugin } from "./support/plugin.ts";
import { eventually, stoppedAfter } from "./support/site.ts";
import { isHit, startVarnish } from "./support/varnish.ts";
import { insertPost } from "./support/wordpress.ts";

describeWith(["Varnish"], "behind Varnish", () => {
  const keep = stoppedAfter();

  test("a change drops the pages that show it, and no others", async () => {
    const url = `http://127.0.0.1:${await freePort()}`;
    const { wordpress, site } = await withPlugin(keep, {}, (one) => ({
      FRONTITY_SOURCE_URL: one.url,
      FRONTITY_PURGE_URL: `${url}/_purge`,
      FRONTITY_PURGE_HEADER: "Purge-Key: a secret",
    }));
    const id = await insertPost(wordpress, { post_title: "Changing", post_content: "Old words" });
    const varnish = await keep(startVarnish(url, site));
    const visit = () =>
      Promise.all(
        ["/", "/changing/", "/hello-world/"].map(async (path) => {
          const { headers, text } = await varnish.get(path);
          return `${isHit({ headers }) ? "hit" : "miss"} ${/(Old|New) words/.exec(text)?.[1]}`;
        }),
      );
    await eventually(
      async () => expect(await visit()).toEqual(["hit Old", "hit Old", "hit undefined"]),
      60_000,
    );
    expect(
      (await varnish.get("/_purge", { method: "POST", headers: { "surrogate-key": "all" } })).status,
    ).toBe(403);

    await wordpress.php("wp_update_post($input);", { ID: id, post_content: "New words" });
    await eventually(async () => expect((await varnish.get("/changing/")).text).toContain("New words"));
    expect(await visit()).toEqual(["miss New", "hit New", "hit undefined"]);
  });
});
