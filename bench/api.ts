/** The weight of one common query, beside WPGraphQL's if WPGRAPHQL names that plugin's folder. */
import { startFrontis } from "./processes.ts";
import { median, round, secondsFor, type Bench } from "./shared.ts";

const OURS =
  "{ posts(perPage: 50) { items { title link date excerpt author { name } terms { name link } featuredMedia { sourceUrl altText } } } }";
const THEIRS =
  "{ posts(first: 50) { nodes { title uri date excerpt author { node { name } } terms { nodes { name uri } } featuredImage { node { sourceUrl altText } } } } }";
const ROUNDS = 15;

async function millisecondsFor(url: string, query: string): Promise<number> {
  const ask = async (): Promise<void> => {
    const init = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query }),
    };
    const { data, errors } = await (await fetch(url, init)).json();
    if (errors || !data) throw new Error(`${url} did not answer the query: ${JSON.stringify(errors)}`);
  };
  const times = [];
  for (let turn = 0; turn < ROUNDS; turn++) times.push(await secondsFor(ask));
  return median(times) * 1000;
}

/** Activates a plugin, so it runs late. */
export async function api({ wordpress, gateway, report }: Bench): Promise<void> {
  const ours = await startFrontis(gateway.url, { FRONTITY_CACHE_TTL: "0" });
  gateway.count = gateway.bytes = 0;
  const own = await millisecondsFor(`${ours.url}/graphql`, OURS);
  const kilobytes = gateway.bytes / ROUNDS / 1000;
  const measure = "50 posts with authors, terms and images, caches off";
  report(
    measure,
    `${round(kilobytes)} kB in ${round(gateway.count / ROUNDS)} requests, ${round(own)} ms`,
    kilobytes < 75,
  );
  await ours.stop();
  if (!process.env.WPGRAPHQL) return;
  await wordpress.addPlugin(process.env.WPGRAPHQL, "wp-graphql.php");
  const theirs = await millisecondsFor(`${gateway.url}/?graphql`, THEIRS);
  await wordpress.php("update_option('active_plugins', []);");
  report(measure, `${round(own / theirs)} × the time of WPGraphQL (${round(theirs)} ms)`);
}
