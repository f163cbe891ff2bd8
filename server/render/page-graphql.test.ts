import { gql } from "@apollo/client";
import { originals } from "../graphql/in-process.ts";
import { PageGraphQL } from "./page-graphql.ts";

const FRAME = gql`
  query Frame {
    site {
      title
      menu {
        label
      }
    }
  }
`;
const site = () => ({
  __typename: "Site",
  title: "Notes",
  menu: [{ __typename: "MenuItem", label: "About" }],
});

/** Makes pages that get copies of one shared result. */
function pages() {
  const shared = {};
  const execute = async () => {
    const data = { site: site() };
    originals.set(data, shared);
    return { data };
  };
  return async () => {
    const page = new PageGraphQL({ execute });
    return { page, result: await page.load(FRAME) };
  };
}

test("a later page has the records that Apollo made for the first", async () => {
  const open = pages();
  const [first, second] = [await open(), await open()];
  expect(second.page.records).toEqual(first.page.records);
  expect(second.page.cache.readQuery({ query: FRAME })).toEqual({ site: site() });
  expect(second.page.read(FRAME)).toEqual({ site: site() });
});

test("what a page writes to its cache is read there, and on no other page", async () => {
  const open = pages();
  for (const { page, result } of [await open(), await open()]) {
    result.site.menu[0].label = "Scribbled";
    expect(page.read(FRAME)).toEqual({ site: site() });
    page.write(FRAME, {}, { site: { ...site(), title: "Changed" } });
    expect(page.read(FRAME).site.title).toBe("Changed");
    page.cache.evict({ fieldName: "site" });
    expect(page.read(FRAME)).toBeUndefined();
  }
  const { page } = await open();
  expect(page.cache.readQuery({ query: FRAME })).toEqual({ site: site() });
});
