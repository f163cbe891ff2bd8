// The process that runs PHP. It ends when its parent does, however that happens.
import { spawn } from "node:child_process";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { packageFolder } from "./files.ts";
import { inTurn } from "./turns.ts";

export interface ChildOptions {
  engine: "wasm" | "native";
  folder: string;
  documentRoot: string;
  /** The script that answers for files that do not exist, as a web server's rewrite rule would. */
  index: string;
  port: number;
}

const options: ChildOptions = JSON.parse(process.argv[2]!);
const ini = { upload_max_filesize: "64M", post_max_size: "64M", memory_limit: "512M", display_errors: "0" };

/** Another program may answer on the port, so only this process can say that it has it. */
const report = (state: "listening" | "taken"): void => void process.send!(state);

function serveNative({ documentRoot, index, port }: ChildOptions): void {
  const settings = Object.entries({
    ...ini,
    "opcache.enable_cli": "1",
    "opcache.revalidate_freq": "60",
    "opcache.file_update_protection": "0",
  });
  const php = spawn(
    "php",
    [
      ...settings.flatMap((pair) => ["-d", pair.join("=")]),
      "-q",
      "-S",
      `127.0.0.1:${port}`,
      "-t",
      documentRoot,
      join(packageFolder, "php/router.php"),
    ],
    {
      detached: true,
      stdio: ["ignore", "ignore", "pipe"],
      env: { ...process.env, PHP_CLI_SERVER_WORKERS: "8", WORDPRESS_INDEX: index },
    },
  );
  php.stderr.on("data", (text) => {
    if (/Development Server .* started/.test(text)) report("listening");
    if (/Failed to listen/.test(text)) report("taken");
  });
  php.on("close", () => process.exit(1));
  // PHP's workers outlive their parent, so the whole group is ended.
  process.on("exit", () => php.exitCode === null && process.kill(-php.pid!, "SIGKILL"));
}

async function serveWasm({ folder, documentRoot, index, port }: ChildOptions): Promise<void> {
  const { loadNodeRuntime, createNodeFsMountHandler } = await import("@php-wasm/node");
  const { PHP, PHPRequestHandler, setPhpIniEntries } = await import("@php-wasm/universal");
  let processId = 0;
  const newRuntime = (): Promise<number> =>
    loadNodeRuntime("8.3", { emscriptenOptions: { processId: ++processId } });
  const handler = new PHPRequestHandler({
    documentRoot,
    absoluteUrl: `http://127.0.0.1:${port}`,
    // Otherwise all clients share one login.
    cookieStore: false,
    // A request that makes WordPress call itself, or a server that calls it back, needs a free instance.
    maxPhpInstances: 4,
    getFileNotFoundAction: () => ({ type: "internal-redirect", uri: index }),
    phpFactory: async () => {
      const php = new PHP(await newRuntime());
      // OPcache is off under the default name.
      await php.setSapiName("cli");
      await setPhpIniEntries(php, ini);
      php.mkdir("/site");
      await php.mount("/site", createNodeFsMountHandler(folder));
      php.enableRuntimeRotation({ recreateRuntime: newRuntime, maxRequests: 400 });
      return php;
    },
  });
  await handler.getPrimaryPhp();
  createServer(async (request, response) => {
    try {
      const whole = {
        url: request.url!,
        method: request.method as "GET",
        headers: request.headers as Record<string, string>,
        body: await buffer(request),
      };
      const reply = await inTurn(() => handler.request(whole));
      response.writeHead(reply.httpStatusCode, reply.headers).end(reply.bytes);
    } catch (error) {
      response.writeHead(500).end(String(error));
    }
  })
    .on("error", () => report("taken"))
    .listen(port, "127.0.0.1", () => report("listening"));
}

process.on("disconnect", () => process.exit());
process.on("SIGTERM", () => process.exit());
process.on("SIGINT", () => process.exit());
process.on("SIGHUP", () => process.exit());
if (options.engine === "native") serveNative(options);
else await serveWasm(options);
