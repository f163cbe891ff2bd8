import { execFile } from "node:child_process";
import { Agent, get, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";

const CONNECTIONS = 8;
const SECONDS = Number(process.env.BENCH_SECONDS ?? 6);
const agent = new Agent({ keepAlive: true });

type Encoding = "gzip" | "identity";

async function wrk(url: string, encoding: Encoding, seconds: number): Promise<number> {
  const options = ["-t1", `-c${CONNECTIONS}`, `-d${Math.ceil(seconds)}s`, "--timeout", "10s"];
  const { stdout } = await promisify(execFile)("wrk", [
    ...options,
    "-H",
    `Accept-Encoding: ${encoding}`,
    url,
  ]);
  if (stdout.includes("Non-2xx")) throw new Error(`${url} answered with errors under load:\n${stdout}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)![1]);
}

/** Requests a second, after a warm-up of half the time. */
export async function rate(url: string, encoding: Encoding): Promise<number> {
  await wrk(url, encoding, SECONDS / 2);
  return wrk(url, encoding, SECONDS);
}

/** The same for fast servers, which take turns by the second, so that a slow moment of the machine falls on all. */
export async function ratesInTurn(urls: string[], encoding: Encoding): Promise<number[]> {
  for (const url of urls) await wrk(url, encoding, SECONDS / 2);
  const rates = urls.map(() => 0);
  for (let turn = 0; turn < SECONDS; turn++)
    for (const [index, url] of urls.entries()) rates[index]! += (await wrk(url, encoding, 1)) / SECONDS;
  return rates;
}

export async function download(
  url: string,
  encoding = "identity",
): Promise<{ status: number; headers: IncomingMessage["headers"]; body: Buffer }> {
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    get(url, { agent, headers: { "accept-encoding": encoding } }, resolve).on("error", reject),
  );
  return { status: response.statusCode!, headers: response.headers, body: await buffer(response) };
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
