/** The start on a site of 100,000 posts, beside that on one of 300. */
import startMariaDb from "../scripts/mariadb.js";
import { download } from "./load.ts";
import { addPosts, withPlainSite } from "./plain-site.ts";
import { startFrontis } from "./processes.ts";
import { median, round, secondsFor, type Bench } from "./shared.ts";

const TURNS = 7;

/** In seconds. `own` is WordPress's home, with no server running. */
type Times = Record<"listening" | "home" | "post" | "own", number>;

async function serve(url: string): Promise<void> {
  if ((await download(url, "gzip")).status !== 200) throw new Error(`${url} was not served.`);
}

async function startOn({ gateway }: Bench, target: string): Promise<Times> {
  gateway.target = target;
  const own = await secondsFor(() => serve(`${gateway.url}/`));
  const began = performance.now();
  const { url, stop, secondsToListen } = await startFrontis(gateway.url);
  await serve(`${url}/`);
  const home = (performance.now() - began) / 1000;
  const post = await secondsFor(() => serve(`${url}/post-7/`));
  await stop();
  return { listening: secondsToListen, home, post, own };
}

export async function largeSite(bench: Bench): Promise<void> {
  // SQLite's driver counts a list's posts by reading them all, which no large site puts up with.
  await startMariaDb();
  const socket = process.env.MARIADB_SOCKET;
  if (!socket) return console.log("Left out: a site of 100,000 posts, which needs MariaDB and PHP's mysqli.");

  const [small, large]: [Times[], Times[]] = [[], []];
  await withPlainSite(
    bench,
    (few) =>
      withPlainSite(
        bench,
        async (many) => {
          await addPosts(few, 0, 300);
          for (let from = 0; from < 100_000; from += 10_000) await addPosts(many, from, from + 10_000);
          for (let turn = 0; turn < TURNS; turn++) {
            small.push(await startOn(bench, few.url));
            large.push(await startOn(bench, many.url));
          }
        },
        socket,
      ),
    socket,
  );

  const ratio = (name: keyof Times): number =>
    median(large.map((times, turn) => times[name] / small[turn]![name]));
  const compare = (title: string, name: keyof Times): void =>
    bench.report(
      `100,000 posts, ${title}`,
      `${round(median(large.map((times) => times[name])))} s: ${round(ratio(name))} × the time with 300`,
    );
  compare("until the server listens", "listening");
  compare("until the home is served", "home");
  compare("an old post's first visit", "post");
  // Each list makes WordPress count all its posts, so its own home slows down too.
  compare("WordPress's own home", "own");
}
