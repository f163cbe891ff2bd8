/** A real Varnish, set up as the manual says. */
import { chmodSync, readFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { describeWith, found, root } from "./support/needs.ts";
import { withPlugin } from "./support/plugin.ts";
import { writeFiles } from "./support/project.ts";
import { clientOf, eventually, launch, stoppedAfter } from "./support/site.ts";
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
    const folder = await mkdtemp(join(tmpdir(), "frontis-varnish-"));
    chmodSync(folder, 0o755);
    const vcl = /```vcl\n([^]*?)```/.exec(readFileSync(join(root, "docs/caching.md"), "utf8"))[1];
    writeFiles(folder, { "site.vcl": vcl.replace("3000", new URL(site.url).port) });
    const args = [
      "-F",
      "-j",
      "none",
      "-T",
      "none",
      "-a",
      new URL(url).host,
      "-n",
      join(folder, "work"),
      "-f",
      join(folder, "site.vcl"),
    ];
    const { child, exited } = launch(found.Varnish, args);
    await keep({ stop: () => (child.kill(), exited.then(() => rm(folder, { recursive: true }))) });

    const varnish = clientOf(url);
    const visit = () =>
      Promise.all(
        ["/", "/changing/", "/hello-world/"].map(async (path) => {
          const { headers, text } = await varnish.get(path);
          // A hit names two requests: this one, and the one that filled the cache.
          return `${headers.get("x-varnish").includes(" ") ? "hit" : "miss"} ${/(Old|New) words/.exec(text)?.[1]}`;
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
