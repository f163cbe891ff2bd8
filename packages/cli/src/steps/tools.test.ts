import manifest from "../../../../package.json";
import { TOOLS } from "./tools.ts";

test("the tools that are installed on first use are those that the tests ran with", () => {
  expect(manifest.devDependencies).toMatchObject(TOOLS);
});
