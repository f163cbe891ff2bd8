import type { ServerOptions } from "node:https";
import type * as Selfsigned from "selfsigned";
import type { Task } from "../command.ts";
import { loadTool } from "./tools.ts";

/** A certificate that no browser trusts, for trying things out. In production a proxy ends TLS. */
export async function selfSigned(task: Task): Promise<ServerOptions> {
  const { generate } = await loadTool<typeof Selfsigned>("selfsigned", task);
  const { private: key, cert } = await generate([{ name: "commonName", value: "localhost" }], {
    keySize: 2048,
    algorithm: "sha256",
  });
  return { key, cert };
}
