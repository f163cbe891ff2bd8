import { execFile } from "node:child_process";
import { Agent, get, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";

const CONNECTIONS = 8;
const SECONDS = Number(process.env.BENCH_SECONDS ?? 6);
const agent = new Agent({ keepAlive: true });

/** Requests a second, by wrk, after a warm-up of half that time. */
export async function rate(url: string, encoding: "gzip" | "identity"): Promise<number> {
  let report = "";
  for (const seconds of [Math.ceil(SECONDS / 2), SECONDS])
    report = (
      await promisify(execFile)("wrk", [
        "-t1",
        `-c${CONNECTIONS}`,
        `-d${seconds}s`,
        "--timeout",
        "10s",
        "-H",
        `Accept-Encoding: ${encoding}`,
        url,
      ])
    ).stdout;
  if (report.includes("Non-2xx")) throw new Error(`${url} answered with errors under load:\n${report}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(report)![1]);
}

export async function download(
  url: string,
  encoding = "identity",
): Promise<{ status: number; body: Buffer }> {
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    get(url, { agent, headers: { "accept-encoding": encoding } }, resolve).on("error", reject),
  );
  return { status: response.statusCode!, body: await buffer(response) };
}

/** Asks for `count` links, on all connections. */
export async function visitMany(count: number, urlOf: (index: number) => string): Promise<void> {
  let next = 0;
  await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      while (next < count)
        if ((await download(urlOf(next++), "gzip")).status >= 500)
          throw new Error("The server failed under load.");
    }),
  );
}
