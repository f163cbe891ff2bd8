import { createHandler } from "../../../server/adapters/express.ts";
import type { Project } from "../../../server/project/built-project.ts";
import { readOptions } from "../../cli/src/options.ts";
import { listen } from "../../cli/src/steps/listen.ts";
import { fail, stopOnSignal } from "../../cli/src/terminal/output.ts";

async function start(project: Project): Promise<void> {
  // Most platforms name the port in PORT.
  const options = readOptions("serve", { port: Number(process.env.PORT ?? 3000), host: "" }, {});
  const handler = createHandler(project);
  await handler.ready();
  const { url, close } = await listen(handler, options);
  stopOnSignal(() => close().finally(handler.close));
  console.log(`  Site      ${url}/`);
  for (const problem of await handler.check()) console.error(`Warning: ${problem}`);
}

/** What a container runs. */
export const startServer = (project: Project): void =>
  void start(project).catch((error) => (fail(error), process.exit(1)));
