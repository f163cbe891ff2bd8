/** A handler's own reads of the REST API. */
import { badInput } from "../../runtime/errors.ts";
import { typeNamed } from "../site/profile.ts";
import type { Reply } from "./api.ts";
import { DISCUSSION, findPost, INDEX, loadPost } from "./posts.ts";
import type { Reader } from "./reader.ts";
import { asId, asJson, type Json } from "./replies.ts";
import { isOpenThread } from "./threads.ts";

type Answer = Pick<Reply, "status" | "body" | "total" | "totalPages">;

const ROUTE = /^(\/(?!\.)([\w.~@-]|%[89a-f][\da-f])+)*\/?$/i;
// These make a read into a write, or into a call of another route. PHP reads a dot or a space in a name as `_`.
const STEERING = /^(rest_route|_method|_jsonp|_envelope|_wpnonce|password)$/i;
const PLAIN_FILTERS =
  /^(page|per_page|offset|include|exclude|slug|order|parent|parent_exclude|after|before|sticky|hide_empty|tax_relation)$/;

export function checkRoute(route: string): void {
  if (!ROUTE.test(route) || !route.startsWith("/"))
    throw badInput("The route must be a plain path of the REST API, such as /wp/v2/posts.");
}

function readQuery(reader: Reader, route: string, query: string): URLSearchParams {
  checkRoute(route);
  const params = new URLSearchParams(query);
  for (const name of params.keys())
    if (!/^[\w:-]+(\[[\w:-]*\])*$/.test(name) || STEERING.test(name.split("[")[0]!))
      throw badInput(`The parameter "${name}" cannot be passed on to WordPress.`);
  const format = params
    .getAll("acf_format")
    .find((one) => one !== "light" && one !== reader.source.hints.params?.acf_format);
  if (format !== undefined || [...params.keys()].some((name) => name.startsWith("acf_format[")))
    throw badInput(
      'The parameter "acf_format" cannot be passed on, because ACF then gives away drafts and e-mail addresses. Use the typed fields of `frontis pull`.',
    );
  // The plugin's routes are for this server, and its parameter makes WordPress do more for a reply.
  if (/^\/frontis\/v1\/page/i.test(route)) throw badInput("This route is not open.");
  params.delete("frontis");
  return params;
}

/**
 * On a site that only answers with credentials, WordPress no longer hides anything for us. So only the lists that we
 * understand are asked for, with filters that cannot widen them, and what may still be private is taken out.
 */
async function readAsVisitor(
  reader: Reader,
  route: string,
  given: URLSearchParams,
): Promise<Answer | undefined> {
  const { profile } = reader;
  if (/^\/wp\/v2\/(types|taxonomies)(\/[\w-]+)?$/.test(route)) return reader.get(route);
  const [, list = "", id] = /^(.*?)(?:\/(\d+))?\/?$/.exec(route)!;
  const type = profile.types.find((one) => one.route === list);
  const [isUsers, isComments] = [list === "/wp/v2/users", list === "/wp/v2/comments"];
  if (!type && !isUsers && !isComments && !profile.taxonomies.some((one) => one.route === list))
    return undefined;

  const ownFilters = type
    ? [
        "search",
        "author",
        "orderby",
        ...profile.taxonomies.flatMap(({ restBase }) => [restBase, `${restBase}_exclude`]),
      ]
    : isUsers
      ? []
      : isComments
        ? ["post", "orderby"]
        : ["search", "orderby"];
  const allowed = (name: string): boolean => PLAIN_FILTERS.test(name) || ownFilters.includes(name);
  const params = new URLSearchParams(
    id ? { include: id } : [...given].filter(([name]) => allowed(name.split("[")[0]!)),
  );
  if (isUsers) params.set("has_published_posts", "true");
  if (type && given.has("_embed")) params.set("_embed", "author,wp:term");

  const reply = await reader.get(list, params, { isMinor: true });
  if (!Array.isArray(reply.body)) return reply;
  const isVisible = async (item: Json): Promise<unknown> => {
    if (isComments) return isOpenThread(await findPost(reader, asId(item.post), DISCUSSION));
    if (type?.slug === "attachment")
      return loadPost(reader, typeNamed(profile, "attachment")!, asId(item.id), INDEX);
    return !(params.has("search") && asJson(item.content).protected);
  };
  const visible = await Promise.all(reply.body.map((item) => isVisible(asJson(item))));
  const items = reply.body.filter((_, index) => visible[index]);
  if (!id) return { ...reply, body: items };
  return items[0]
    ? { status: 200, body: items[0] }
    : { status: 404, body: { code: "rest_invalid_id", message: "Not found.", data: { status: 404 } } };
}

export async function passThrough(reader: Reader, route: string, query: string): Promise<Answer> {
  const params = readQuery(reader, route, query);
  const filtered = reader.profile.api.needsCredentials
    ? await readAsVisitor(reader, route, params)
    : undefined;
  return filtered ?? reader.get(route, params, { isMinor: true, isAnonymous: !reader.identity?.nonce });
}
