import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BoundedFolder } from "./bounded-folder.ts";

test("the folder is within its size as soon as a file is stored or removed", async () => {
  const folder = fs.mkdtempSync(join(tmpdir(), "frontis-pictures-"));
  const names = () => fs.readdirSync(folder);
  try {
    const store = new BoundedFolder(folder, 100);
    for (const digit of "0123456789") {
      await store.write(digit.repeat(40), Buffer.alloc(60));
      expect(names()).toEqual([digit.repeat(40)]);
    }
    await store.delete("9".repeat(40));
    expect(names()).toEqual([]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});
