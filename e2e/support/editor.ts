import { eventually } from "./site.ts";

/** Keeps each mail, for `lastMail`. */
export const KEEPS_MAIL = `add_filter('pre_wp_mail', fn($sent, $mail) => set_transient('mail_' . md5(implode((array) $mail['to'])), $mail['message']) || true, 1, 2);`;
export const lastMail = (wordpress, to) => wordpress.php("return get_transient('mail_' . md5($input));", to);

export async function signInAt({ page }, root, { user, password }) {
  await page.goto(`${root}/wp-login.php`);
  // The form moves the focus a moment after it has loaded.
  await page.waitForFunction(() => document.activeElement.id === "user_login");
  await page.fill("#user_login", user);
  await page.fill("#user_pass", password);
  await Promise.all([
    page.waitForURL((url) => !url.pathname.includes("wp-login"), { waitUntil: "commit" }),
    page.click("#wp-submit"),
  ]);
}

/** Opens a post in the block editor. */
export async function openEditor({ page }, root, id) {
  await page.goto(`${root}/wp-admin/post.php?post=${id}&action=edit`, { waitUntil: "domcontentloaded" });
  await page.waitForFunction(() => window.wp?.data?.select("core/editor")?.getCurrentPostId());
  await page.evaluate(() =>
    wp.data.dispatch("core/preferences").set("core/edit-post", "welcomeGuide", false),
  );
  // Later versions put the text in a frame.
  const canvas = () => page.frame("editor-canvas") ?? page;
  return {
    canvas,
    setTitle: (title) =>
      eventually(() => canvas().getByRole("textbox", { name: "Add title" }).fill(title, { timeout: 2000 })),
    async save() {
      const saved = page.waitForResponse(
        (reply) =>
          reply.request().method() === "POST" &&
          decodeURIComponent(reply.url()).includes(`/wp/v2/posts/${id}`) &&
          !reply.url().includes("autosaves"),
      );
      await page.locator(".editor-post-publish-button").click();
      expect((await saved).status()).toBe(200);
    },
    async preview() {
      await page.getByRole("button", { name: /^(Preview|View)$/ }).click();
      const [opened] = await Promise.all([
        page.context().waitForEvent("page"),
        page.getByRole("menuitem", { name: /Preview in new tab/ }).click(),
      ]);
      await opened.getByLabel("Preview", { exact: true }).waitFor();
      await page.keyboard.press("Escape");
      return opened;
    },
  };
}
