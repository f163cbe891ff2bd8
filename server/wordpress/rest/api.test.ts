import { Api } from "./api.ts";

test("the effort of a reply leaves out the time that a distant site takes for any request", async () => {
  const readFollowing = async ({ url }) => ({
    url,
    status: 200,
    headers: {},
    body: Buffer.from("[]"),
    took: Number(new URL(url).pathname.slice(1)),
  });
  const api = new Api({ readFollowing }, console, () => false);
  const efforts = [];
  for (const time of [900, 700, 750, 2000]) efforts.push((await api.get(`http://site.test/${time}`)).effort);
  expect(efforts).toEqual([900, 0, 50, 1300]);
});
