import * as fs from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../../e2e/support/project.ts";
import { stoppedAfter } from "../../../e2e/support/site.ts";
import { freePort, startPhp } from "./process.ts";

const keep = stoppedAfter();

test("WebAssembly PHP answers a burst with one instance, and starts another for a request to itself", async () => {
  const [{ folder }, port] = [await keep(scratchFolder()), await freePort()];
  const url = `http://127.0.0.1:${port}`;
  // An instance's /tmp is its own, so this counts the requests that it has answered. Its pause lets the others arrive.
  fs.writeFileSync(
    join(folder, "count.php"),
    "<?php usleep(2000); file_put_contents('/tmp/count', '.', FILE_APPEND); echo filesize('/tmp/count');",
  );
  fs.writeFileSync(join(folder, "call.php"), `<?php echo file_get_contents('${url}/count.php');`);
  const stop = await startPhp({ engine: "wasm", folder, port, documentRoot: "/site", index: "/count.php" });
  await keep({ stop });
  const ask = async (script) => Number(await (await fetch(`${url}/${script}.php`)).text());

  const counts = await Promise.all(Array.from({ length: 8 }, () => ask("count")));
  expect(counts.sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(await ask("call")).toBe(1);
});
