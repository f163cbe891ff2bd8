import { clientOf } from "./site.ts";

export const SESSION_SECRET = "a long secret for these tests";

/** A program that keeps cookies as a browser does. `url` may be changed, to go on with them at another server. */
export function newVisitor(url, headers = {}) {
  const visitor = {
    url,
    cookies: new Map(),
    async get(path, init = {}) {
      const cookie = [...visitor.cookies].map((pair) => pair.join("=")).join("; ");
      const reply = await clientOf(visitor.url).get(path, {
        ...init,
        headers: { ...headers, ...(cookie && { cookie }), ...init.headers },
      });
      for (const header of reply.headers.getSetCookie()) {
        const [, name, value] = /^([^=]*)=([^;]*)/.exec(header);
        if (/max-age=0/i.test(header)) visitor.cookies.delete(name);
        else visitor.cookies.set(name, value);
      }
      return reply;
    },
    async graphql(query, variables, own) {
      const init = { method: "POST", headers: { "content-type": "application/json", ...own } };
      return JSON.parse(
        (await visitor.get("/graphql", { ...init, body: JSON.stringify({ query, variables }) })).text,
      );
    },
    async data(...args) {
      const { data, errors } = await visitor.graphql(...args);
      expect(errors).toBeUndefined();
      return data;
    },
    signIn: async (login, password = `pass of ${login}`) =>
      (
        await visitor.data(
          "mutation ($login: String!, $password: String!) { signIn(login: $login, password: $password) { viewer { id name } error { code message } } }",
          { login, password },
        )
      ).signIn,
  };
  return visitor;
}

/** Makes one account for each role, named for it. */
export const addMembers = (wordpress, ...roles) =>
  wordpress.php(
    `return array_map(fn($role) => wp_insert_user(['user_login' => $role, 'user_pass' => "pass of $role", 'user_email' => "$role@example.com", 'display_name' => "The $role", 'role' => $role]), $input);`,
    roles,
  );
