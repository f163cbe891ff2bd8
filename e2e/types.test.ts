import { newProject, typeCheck } from "./support/project.ts";
import { stoppedAfter } from "./support/site.ts";

const keep = stoppedAfter();

test("the public types accept what they should, and refuse each mistake", async () => {
  const { folder } = await keep(newProject({}, "types"));
  expect(await typeCheck(folder)).toBe("");
});
