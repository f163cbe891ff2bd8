/** Pictures from our own origin. */
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import sharp from "sharp";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { scratchFolder, writeFiles } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

/** Noise at two scales, which costs an encoder about what a photo does. */
async function photo(width, height, seed) {
  const noise = (share) => {
    const raw = { width: Math.ceil(width / share), height: Math.ceil(height / share), channels: 3 };
    const bytes = Uint8Array.from(
      { length: raw.width * raw.height * 3 },
      () => (seed = (seed * 48271) % 2147483647) % 256,
    );
    return sharp(bytes, { raw }).resize(width, height, { fit: "fill" });
  };
  const grain = await noise(8).greyscale().ensureAlpha(0.2).png().toBuffer();
  return sharp(
    await noise(120)
      .composite([{ input: grain }])
      .png()
      .toBuffer(),
  );
}

describeWith(["native PHP", "Chromium"], "pictures", () => {
  let wordpress, uploads, site, proxy;
  const serve = (env, options) => keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, ...env }, options));
  const get = (name, { width = 400, accept = "image/avif,image/webp", from = site } = {}) =>
    from.raw(`/_frontis/pictures/${width}/wp-content/uploads/${name}`, { accept });

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    uploads = await wordpress.php("return wp_upload_dir()['basedir'];");
    const small = await photo(900, 600, 1);
    const frames = await Promise.all(
      [2, 3].map(async (seed) => (await photo(600, 400, seed)).png().toBuffer()),
    );
    writeFiles(uploads, {
      "plain.jpg": await small.clone().jpeg({ quality: 90 }).toBuffer(),
      "turned.jpg": await small.clone().withMetadata({ orientation: 6 }).jpeg().toBuffer(),
      "wide-gamut.jpg": await small.clone().withIccProfile("p3").jpeg().toBuffer(),
      "clear.png": await small.clone().removeAlpha().ensureAlpha(0.5).png().toBuffer(),
      "moving.gif": await sharp(frames, { join: { animated: true } })
        .gif({ effort: 1 })
        .toBuffer(),
      "damaged.jpg": Buffer.concat([Buffer.from([255, 216, 255]), randomBytes(500)]),
      "drawing.svg": '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>',
    });
    const blocks = [];
    for (const number of [4, 5, 6]) {
      writeFiles(uploads, {
        [`photo-${number}.jpg`]: await (await photo(2400, 1600, number)).jpeg({ quality: 85 }).toBuffer(),
      });
      const [id, url] = await wordpress.php(
        `require_once ABSPATH . 'wp-admin/includes/image.php';
        $id = wp_insert_attachment(['post_mime_type' => 'image/jpeg'], $input);
        wp_update_attachment_metadata($id, wp_generate_attachment_metadata($id, $input));
        set_post_thumbnail(1, $id);
        return [$id, wp_get_attachment_image_url($id, 'large')];`,
        join(uploads, `photo-${number}.jpg`),
      );
      blocks.push(
        `<!-- wp:image {"id":${id},"sizeSlug":"large"} --><figure class="wp-block-image size-large"><img src="${url}" alt="" class="wp-image-${id}"/></figure><!-- /wp:image -->`,
      );
    }
    await insertPost(wordpress, { post_title: "Photos", post_content: blocks.join("") });
    proxy = await keep(startProxy(wordpress.url));
    site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_PICTURE_FOLDER: "off" }));
  });

  test("cost a phone at most half of WordPress's bytes, with no layout shift, under either theme", async () => {
    const browser = await keepForTest(startBrowser());
    async function load(url) {
      const { page } = await browser.open(undefined, {
        viewport: { width: 390, height: 844 },
        deviceScaleFactor: 3,
      });
      const sizes = [];
      page.on(
        "response",
        (response) =>
          /photo-/.test(response.url()) && sizes.push(response.body().then(({ length }) => length)),
      );
      await page.goto(`${url}/photos/`, { timeout: 120_000 });
      const shift = await page.evaluate(async () => {
        await Promise.all(
          [...document.querySelectorAll(".wp-block-image img")].map((image) => image.decode()),
        );
        const observer = new PerformanceObserver(() => undefined);
        observer.observe({ type: "layout-shift", buffered: true });
        return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
      });
      expect(sizes).toHaveLength(3);
      return { shift, bytes: (await Promise.all(sizes)).reduce((sum, one) => sum + one) };
    }
    const theirs = await load(wordpress.url);
    for (const { url } of [
      site,
      await serve({ FRONTITY_PICTURE_FOLDER: "off" }, { buildFolder: THEME_BUILD }),
    ]) {
      const { bytes, shift } = await load(url);
      process.stderr.write(`The photos take ${bytes} bytes, and ${theirs.bytes} on WordPress.\n`);
      expect(bytes).toBeLessThan(theirs.bytes / 2);
      expect(shift).toBeLessThan(0.02);
    }
    expect((await site.get("/hello-world/")).text).toMatch(
      /class="featured"><img[^>]*srcSet="\/_frontis\/pictures\//,
    );
  });

  test("come in the format that `Accept` allows, and are never enlarged", async () => {
    const shapes = [];
    for (const [accept, width] of [
      ["image/avif,image/webp", 400],
      ["image/webp,image/avif;q=0", 640],
      ["*/*", 2560],
    ]) {
      const { headers, bytes } = await get("plain.jpg", { accept, width });
      shapes.push([headers["content-type"], (await sharp(bytes).metadata()).width, headers.vary]);
    }
    expect(shapes).toEqual([
      ["image/avif", 400, "Accept"],
      ["image/webp", 640, "Accept"],
      ["image/jpeg", 900, "Accept"],
    ]);
  });

  test("keep their orientation, colour, transparency and animation", async () => {
    const of = async (name) => sharp((await get(name)).bytes, { animated: true }).metadata();
    expect(await of("turned.jpg")).toMatchObject({ width: 400, height: 600 });
    expect(await of("wide-gamut.jpg")).toMatchObject({ width: 400, hasProfile: true });
    expect(await of("clear.png")).toMatchObject({ width: 400, hasAlpha: true });
    expect(await of("moving.gif")).toMatchObject({ width: 400, format: "webp", pages: 2 });
  });

  test("have the original's colours in a browser", async () => {
    const plain = async () =>
      sharp(await (await photo(900, 600, 7)).removeAlpha().tint("#c83c28").png().toBuffer());
    const png = await (await plain()).png().toBuffer();
    const withGamma = (gamma) => {
      const chunk = Buffer.from("\0\0\0\x04gAMA\0\0\0\0\0\0\0\0");
      chunk.writeUInt32BE(gamma, 8);
      chunk.writeUInt32BE(crc32(chunk.subarray(4, 12)), 12);
      return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
    };
    const files = {
      "p3.jpg": await (await plain()).withIccProfile("p3").jpeg().toBuffer(),
      "print.jpg": await (await plain()).withIccProfile("cmyk").toColourspace("cmyk").jpeg().toBuffer(),
      "linear.png": withGamma(100_000),
      "usual.png": withGamma(45_455),
    };
    writeFiles(uploads, files);
    const { page } = await (await keepForTest(startBrowser())).open();
    const meanColour = (bytes) =>
      page.evaluate(async (text) => {
        const file = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
        const canvas = new OffscreenCanvas(100, 100).getContext("2d");
        canvas.drawImage(await createImageBitmap(file), 0, 0, 100, 100);
        const sums = [0, 0, 0, 0];
        canvas.getImageData(0, 0, 100, 100).data.forEach((value, index) => (sums[index % 4] += value));
        return sums.map((sum) => sum / 10_000);
      }, bytes.toString("base64"));
    for (const [name, bytes] of Object.entries(files)) {
      const [theirs, ours] = [await meanColour(bytes), await meanColour((await get(name)).bytes)];
      const distance = Math.max(...theirs.map((value, index) => Math.abs(value - ours[index])));
      expect([name, distance < 3]).toEqual([name, true]);
    }
    expect((await get("usual.png")).headers["content-type"]).toBe("image/avif");
  });

  test("that cannot be converted are passed on, and an SVG cannot run as a page", async () => {
    expect((await get("damaged.jpg")).bytes).toEqual(fs.readFileSync(join(uploads, "damaged.jpg")));
    expect((await get("drawing.svg")).headers["content-security-policy"]).toMatch(/^sandbox;/);
    const strict = await serve({
      FRONTITY_MAX_PICTURE_PIXELS: "1000",
      FRONTITY_MAX_PICTURE_BYTES: "400000",
      FRONTITY_PICTURE_FOLDER: "off",
    });
    expect((await get("turned.jpg", { from: strict })).bytes).toEqual(
      fs.readFileSync(join(uploads, "turned.jpg")),
    );
    expect((await get("clear.png", { from: strict })).headers.location).toBe(
      `${wordpress.url}/wp-content/uploads/clear.png`,
    );
  });

  test.each(["mark%402x.jpg", "pier%20(1).jpg", "salt&pepper.jpg", "it's%201.jpg"])(
    "are served by the name %s",
    async (name) => {
      fs.copyFileSync(join(uploads, "plain.jpg"), join(uploads, decodeURIComponent(name)));
      expect((await get(name)).headers["content-type"]).toBe("image/avif");
    },
  );

  test("that are replaced or deleted show so as soon as a post's text would", async () => {
    const from = await serve();
    const replace = (name) => fs.copyFileSync(join(uploads, name), join(uploads, "changing.jpg"));
    const later = () => from.skip(10_100).then(() => get("changing.jpg", { from }));
    replace("plain.jpg");
    const first = await later();
    expect(first.headers["cache-control"]).toMatch(/max-age=10, s-maxage=10,/);
    expect(
      (
        await from.raw("/_frontis/pictures/400/wp-content/uploads/changing.jpg", {
          accept: "image/avif,image/webp",
          "if-none-match": first.headers.etag,
        })
      ).status,
    ).toBe(304);
    replace("turned.jpg");
    expect((await later()).bytes).toEqual((await get("turned.jpg")).bytes);
    fs.rmSync(join(uploads, "changing.jpg"));
    expect((await later()).status).toBe(404);
  });

  test("an SVG with no dimensions has a size", async () => {
    const id = await wordpress.php(
      "return wp_insert_attachment(['post_mime_type' => 'image/svg+xml'], $input);",
      join(uploads, "drawing.svg"),
    );
    const { post } = await site.data(
      `{ post(id: ${id}) { ... on AttachmentEntity { size(name: "large") { url width } } } }`,
    );
    expect(post.size).toEqual({ url: expect.stringContaining("drawing.svg"), width: 0 });
  });

  test("are only WordPress's uploads, in the fixed widths", async () => {
    proxy.take();
    expect((await get("plain.jpg", { width: 401 })).status).toBe(400);
    for (const name of ["../../wp-config.php", "%2e%2e/themes/a.png", "a.php/b.png", "notes.txt"])
      expect((await get(name)).status).toBe(404);
    expect((await site.raw("/_frontis/pictures/400//other.example/uploads/a.png")).status).toBe(404);
    expect(proxy.take().filter(({ url }) => /uploads|config/.test(url))).toEqual([]);
    expect((await get("none.png")).status).toBe(404);
  });

  test("stay on disk within a size, and outlast WordPress and a restart", async () => {
    const { folder } = await keepForTest(scratchFolder());
    const env = {
      FRONTITY_CACHE_FOLDER: join(folder, "cache"),
      FRONTITY_PICTURE_FOLDER: join(folder, "pictures"),
      FRONTITY_PICTURE_CACHE_BYTES: "60000",
    };
    const first = await serve(env);
    let last;
    for (const width of [800, 640, 400]) last = await get("plain.jpg", { width, accept: "*/*", from: first });
    await first.stop();
    const sizes = fs
      .readdirSync(join(folder, "pictures/2"))
      .map((name) => fs.statSync(join(folder, "pictures/2", name)).size);
    expect(sizes.length).toBeLessThan(3);
    expect(sizes.reduce((sum, one) => sum + one)).toBeLessThan(60_000);
    proxy.intercept = () => ({ status: 500 });
    const again = await get("plain.jpg", { accept: "*/*", from: await serve(env) }).finally(
      () => (proxy.intercept = undefined),
    );
    expect(again.bytes).toEqual(last.bytes);
  });

  test("can come from an image CDN, or from WordPress itself", async () => {
    const pageWith = async (FRONTITY_PICTURES) =>
      (await (await serve({ FRONTITY_PICTURES })).get("/photos/")).text;
    expect(await pageWith("https://cdn.example/{width}{path}")).toMatch(
      /<img[^>]*"https:\/\/cdn\.example\/\d+\/wp-content\/uploads\/photo-4/,
    );
    expect(await pageWith("off")).not.toContain("/_frontis/pictures");
  });
});
