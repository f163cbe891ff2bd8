import { isFault, PublicError, WordPressError } from "../../runtime/errors.ts";
import { linkedApi } from "../page/verdict.ts";
import { apiUrl, indexRoute, publicHeaders, refusal, type Api, type Reply } from "../rest/api.ts";
import { INDEX_FIELDS } from "../rest/index-fields.ts";
import { asJson, isJson, type Json } from "../rest/replies.ts";
import type { ApiRoot, Hints } from "../site/profile.ts";
import { couldBeHosted, isSameSite, type Address } from "../transport/address.ts";
import { tolerate } from "../transport/json.ts";

export interface FoundRoot {
  /** Whether anonymous reads were refused by something that is not WordPress, which may pass. */
  wasBlocked?: boolean;
  api: ApiRoot;
  /** The address that led to it, after any move to `https` or `www`. */
  base: string;
  index: Json;
  types: Json;
  /** Undefined if something other than the REST API answered. */
  taxonomies?: Reply;
}

type Candidate = Omit<ApiRoot, "needsCredentials">;

function fromUrl(url: string): Candidate {
  return url.includes("rest_route")
    ? { style: "query", url: url.split("?")[0]! }
    : { style: "path", url: url.replace(/\/$/, "") };
}

async function open(
  client: Api,
  candidate: Candidate,
  base: string,
  credentials?: string,
): Promise<FoundRoot> {
  const api = { ...candidate, needsCredentials: Boolean(credentials) };
  const get = (route: string, params = {}) =>
    client.get(apiUrl(api, route, params), publicHeaders(api, credentials));
  const types = await get("/wp/v2/types");
  if (types.code && types.status !== 404) throw refusal(types);
  if (!isJson(asJson(types.body).post)) throw new WordPressError("has no REST API here", types.url);
  // Some sites leave the definitions open and close the content. Security plugins close the index.
  const [posts, index, taxonomies] = await Promise.all([
    // Only the status matters, and with an id WordPress need not count all posts.
    get("/wp/v2/posts", { per_page: 1, _fields: "id", include: 1 }),
    get(indexRoute(api), { _fields: INDEX_FIELDS }).catch(tolerate),
    get("/wp/v2/taxonomies").catch(tolerate),
  ]);
  if (posts.status === 401 || posts.status === 403) throw refusal(posts);
  const moved = (url: string): string =>
    api.style === "wpcom" ? url : url.replace(new URL(url).origin, new URL(types.url).origin);
  return {
    api,
    base: moved(base),
    types: asJson(types.body),
    taxonomies,
    index: index?.code ? {} : asJson(index?.body),
  };
}

/** The root that the front page names, which finds a renamed prefix, and the site from the address of any page. */
async function linkedRoot(
  client: Api,
  base: string,
): Promise<{ candidate: Candidate; base: string } | undefined> {
  const linked = linkedApi(await client.transport.readFollowing({ url: `${base}/`, method: "HEAD" }));
  if (!linked || !isSameSite(linked, new URL(base))) return undefined;
  const { origin } = new URL(base);
  return {
    candidate: fromUrl(origin + linked.pathname + linked.search),
    base: origin + linked.pathname.replace(/(\/index\.php)?(\/[^/]+\/)?$/, ""),
  };
}

async function findAt(
  client: Api,
  base: string,
  isWpCom: boolean,
  hints: Hints,
  credentials?: string,
): Promise<FoundRoot> {
  const errors: WordPressError[] = [];
  const attempt = async (candidate: Candidate, at = base): Promise<FoundRoot | undefined> => {
    const tryWith = (sent?: string): Promise<FoundRoot | undefined> =>
      open(client, candidate, at, sent).catch((error) => {
        if (candidate.style === "wpcom" && !isWpCom) return undefined;
        errors.push(error);
        return tolerate(error);
      });
    // Anonymous first: what an anonymous request gets is by definition what a visitor may see.
    const anonymous = await tryWith();
    const wantsLogin = isFault(errors.at(-1), "unauthorized");
    const closed = !anonymous && credentials ? await tryWith(credentials) : undefined;
    // One refusal may have been a firewall's whim.
    return closed ? ((await tryWith()) ?? { ...closed, wasBlocked: !wantsLogin }) : anonymous;
  };
  const hosted: Candidate = { style: "wpcom", url: base };
  const usual: Candidate[] = [
    { style: "path", url: `${base}/wp-json` },
    { style: "query", url: `${base}/index.php` },
    { style: "query", url: `${base}/` },
  ];
  for (const candidate of isWpCom ? [hosted] : [...(hints.api ? [fromUrl(hints.api)] : []), ...usual]) {
    const found = await attempt(candidate);
    if (found) return found;
  }
  const linked = isWpCom ? undefined : await linkedRoot(client, base);
  const found =
    (linked && (await attempt(linked.candidate, linked.base))) ??
    (!isWpCom && couldBeHosted(base) ? await attempt(hosted) : undefined);
  if (found) return found;
  throw (
    errors.find((error) => isFault(error, "refused", "unauthorized")) ??
    errors.find((error) => error.advice) ??
    new PublicError(
      "WordPress was not found at the configured address.",
      503,
      "WORDPRESS_UNAVAILABLE",
      `${base} is not WordPress: it answers, but has no WordPress REST API. Check the address.`,
    )
  );
}

export async function findRoot(
  client: Api,
  address: Address,
  hints: Hints,
  credentials?: string,
): Promise<FoundRoot> {
  const [likely, other] = address.bases as [string, string?];
  const isWpCom = hints.isWpCom ?? address.isWpCom;
  try {
    return await findAt(client, likely, isWpCom, hints, credentials);
  } catch (error) {
    // Credentials must not fall back to plain HTTP unasked.
    if (
      !other ||
      (error as WordPressError).kind !== "unreachable" ||
      (credentials && other.startsWith("http:"))
    )
      throw error;
    return findAt(client, other, isWpCom, hints, credentials).catch(() => Promise.reject(error));
  }
}
