import { tmpdir } from "node:os";
import { createClient } from "@redis/client";
import { found } from "./needs.ts";
import { eventually, launch } from "./site.ts";

/** With a `folder`, a snapshot that `SAVE` wrote there is loaded. */
export async function startRedis(port, folder = tmpdir()) {
  const name = `frontis-${port}.rdb`;
  const running = launch(found.Redis, [
    "--port",
    String(port),
    "--bind",
    "127.0.0.1",
    "--save",
    "",
    "--dir",
    folder,
    "--dbfilename",
    name,
  ]);
  await eventually(() => expect(running.output).toContain("Ready to accept"));
  const url = `redis://127.0.0.1:${port}`;
  return {
    url,
    child: running.child,
    async command(...words) {
      const client = await createClient({ url }).connect();
      return client.sendCommand(words).finally(() => client.destroy());
    },
    stop: () => (running.child.kill("SIGKILL"), running.exited),
  };
}
