/** A preview shows what the editor has in front of them. */
import jwt from "jsonwebtoken";
import { KEY, withPlugin } from "./support/plugin.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { adminAuthorization, insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const constants = { WP_POST_REVISIONS: false };

async function withoutPlugin() {
  const wordpress = await keep(newWordPress({ sampleContent: true, constants }));
  const env = { FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_PREVIEW_AUTH_KEY: KEY };
  return {
    wordpress,
    site: await keep(startSite({ ...env, FRONTITY_EDITOR_AUTH: await adminAuthorization(wordpress) })),
  };
}

describe.each([
  ["with the plugin", () => withPlugin(keep, { sampleContent: true, constants })],
  ["with an editor's password", withoutPlugin],
])("where revisions are off, %s", (_, start) => {
  let wordpress, site, id;
  const preview = async (query = "") =>
    (
      await site.data(
        "query ($link: String!) { route(link: $link) { ... on PostTypeData { entity { content rest featuredMedia { id } } } } }",
        { link: `/?p=${id}&preview=true&preview_id=${id}${query}` },
        { authorization: `Bearer ${jwt.sign({ type: "preview", post_id: id }, KEY, { expiresIn: 60 })}` },
      )
    ).route.entity;

  beforeAll(async () => {
    ({ wordpress, site } = await start());
    wordpress.addMustUsePlugin(
      "meta",
      `add_action('init', function () {
        add_post_type_support('post', 'revisions');
        register_post_meta('post', 'mood', ['single' => true, 'show_in_rest' => true, 'revisions_enabled' => true]);
      });`,
    );
    id = await insertPost(wordpress, {
      post_content: "Saved text",
      post_date: "2001-01-01",
      meta_input: { mood: "saved" },
    });
    await wordpress.php(
      `wp_set_current_user(1);
      $request = new WP_REST_Request('POST', "/wp/v2/posts/$input/autosaves");
      $request->set_body_params(['content' => 'Newest text', 'meta' => ['mood' => 'newest']]);
      return rest_do_request($request)->get_status();`,
      id,
    );
  });

  test("a preview has the autosaved text and custom field", async () => {
    const { content, rest } = await preview();
    expect([content, rest.meta.mood]).toEqual(["<p>Newest text</p>\n", "newest"]);
  });

  test("a preview has a newly chosen library image that is attached to nothing", async () => {
    const [saved, chosen] = await wordpress.php(
      `$ids = get_posts(['post_type' => 'attachment', 'fields' => 'ids']);
      wp_update_post(['ID' => $ids[1], 'post_parent' => 0]);
      set_post_thumbnail($input, $ids[0]);
      return $ids;`,
      id,
    );
    const images = [await preview(), await preview(`&_thumbnail_id=${chosen}`)];
    expect(images.map(({ featuredMedia }) => featuredMedia.id)).toEqual([saved, chosen]);
  });
});
