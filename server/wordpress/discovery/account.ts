/** On a site that answers only with credentials, content is rendered as their account. So it must see no more than anyone. */
import { PublicError } from "../../runtime/errors.ts";
import { apiUrl, publicHeaders, type Api, type Params, type Reply } from "../rest/api.ts";
import { asJson, asList, asText, isJson } from "../rest/replies.ts";
import type { ApiRoot } from "../site/profile.ts";
import { tolerate } from "../transport/json.ts";

const WAY_OUT =
  "Make a user with no role, and put its application password in FRONTITY_SOURCE_AUTH. The role Subscriber will do only if WordPress's own pages are open to visitors. " +
  "An editor's belongs in FRONTITY_EDITOR_AUTH, for previews. With the Frontis plugin, any account will do.";

export class AccountError extends PublicError {
  constructor(
    /** Whether the refusal of anonymous reads may have been a firewall's, which passes. */
    readonly mayPass: boolean,
  ) {
    super(
      `WordPress answers only with credentials, and their account may see more than a visitor, which blocks and forms would print. ${WAY_OUT}`,
      503,
      "WORDPRESS_UNAVAILABLE",
    );
  }
}

export interface Account {
  /** What it is called, and its address. */
  words: string[];
  /** `none`: a web server's password, or an account that our plugin sets aside. `bare`: an account with no role. */
  kind: "none" | "bare" | "reader";
}

/** Undefined if the account may do more than read. */
export async function checkAccount(
  client: Api,
  root: ApiRoot,
  credentials: string,
): Promise<Account | undefined> {
  const get = (route: string, params: Params): Promise<Reply> =>
    client.get(apiUrl(root, route, params), publicHeaders(root, credentials));
  const me = await get("/wp/v2/users/me", { context: "edit" }).catch(tolerate);
  if (me?.code === "rest_not_logged_in") return { words: [], kind: "none" };
  const { capabilities, roles, email, username, name, first_name, last_name, url } = asJson(me?.body);
  if (isJson(capabilities) || Array.isArray(capabilities)) {
    const harmless = ["read", "level_0", "exist", ...asList(roles)];
    const isWide = Object.entries(capabilities).some(
      ([capability, isGiven]) => isGiven && !harmless.includes(capability),
    );
    const words = [email, username, name, first_name, last_name, url].map(asText);
    return isWide ? undefined : { words, kind: asList(roles).length ? "reader" : "bare" };
  }
  // Security plugins close that route. WordPress refuses each of these to someone who may only read.
  const tries = await Promise.all([
    get("/wp/v2/types", { context: "edit" }),
    get("/wp/v2/posts", { status: "private", per_page: 1, _fields: "id" }),
    get("/wp/v2/pages", { status: "private", per_page: 1, _fields: "id" }),
  ]);
  return tries.every(({ code }) => code) ? { words: [], kind: "reader" } : undefined;
}

/** Whether the web server asks for the credentials for static files too. */
export async function hasLockedFiles({ transport }: Api, core: string): Promise<boolean> {
  return (
    (await transport.readFollowing({ url: `${core}/wp-includes/images/blank.gif`, method: "HEAD" }))
      .status === 401
  );
}
