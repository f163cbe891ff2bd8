import { withBackgrounds, withPictures } from "./pictures.ts";

const pictures = { from: "https://wp.test", template: "/p/{width}{path}" };

test("an upload in a background is served as any other picture, and nothing else is touched", () => {
  const others = "b{background:url(../themes/a/b.png),url(data:image/png;base64,AA),url(#mask)}";
  expect(
    withBackgrounds(
      `a{background:url('a.jpg')}${others}`,
      pictures,
      "https://wp.test/wp-content/uploads/a.css",
    ),
  ).toBe(`a{background:url("/p/2560/wp-content/uploads/a.jpg")}${others}`);
  const url = "https://wp.test/wp-content/uploads/a.jpg";
  expect(
    withPictures(
      `<style>a{background:url(${url})}</style><p style="background:url(&quot;${url}&quot;)">url(${url})</p>`,
      pictures,
    ),
  ).toMatch(/^<style>.*\/p\/2560.*<\/style><p style="background:url\(&\S+?;\/p\/2560[^"]*">url\(https:/);
});
