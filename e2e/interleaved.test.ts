/** Strangers and members take turns at random, on two servers with Redis behind Varnish. WordPress says what each may see. */
import fc from "fast-check";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { inGroups } from "./support/differential.ts";
import { describeWith } from "./support/needs.ts";
import { loginCookie } from "./support/plugin.ts";
import { startRedis } from "./support/redis.ts";
import { startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { isHit, startVarnish } from "./support/varnish.ts";
import { addMembers, newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const ROLES = ["subscriber", "author", "editor"];
const secretsIn = (text) => [...new Set(text.match(/secret[a-z]+/g))].sort();
const QUERY = `/graphql?query=${encodeURIComponent("{ posts { items { content excerpt blocks { html } } } viewer { email } }")}`;

describeWith(["native PHP", "Redis", "Varnish"], "nobody gets what WordPress would not show them", () => {
  let wordpress, singles;
  const allowed = {};

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("members", readPhp("plugins/members.php"));
    const ids = await addMembers(wordpress, ...ROLES);
    const posts = {
      paid: { meta_input: { needs: "read" } },
      staff: { meta_input: { needs: "edit_others_posts" } },
      part: { post_content: "Open [members]secretpart[/members]" },
      private: { post_status: "private" },
      own: { post_status: "private", post_author: ids[1] },
      locked: { post_password: "key" },
    };
    for (const [name, fields] of Object.entries(posts))
      await insertPost(wordpress, { post_title: name, post_content: `secret${name}`, ...fields });
    singles = Object.keys(posts).map((name) => `/${name}/`);
    for (const [index, role] of [...ROLES, "nobody"].entries()) {
      const cookie = ids[index] ? await loginCookie(wordpress, ids[index]) : "";
      allowed[role] = {};
      for (const link of singles)
        allowed[role][link] = secretsIn(
          await (
            await fetch(wordpress.url + link, { headers: { cookie } })
          )
            .text()
            .then((html) => html.split("</main>")[0]),
        );
    }
    expect(Object.values(allowed).map((one) => Object.values(one).flat().length)).toEqual([2, 3, 5, 0]);
  });

  test.each([
    ["the default theme", undefined],
    ["WordPress's theme", THEME_BUILD],
  ])(
    "under %s",
    async (_, buildFolder) => {
      const url = `http://127.0.0.1:${await freePort()}`;
      const redis = await keepForTest(startRedis(await freePort()));
      const env = {
        FRONTITY_SOURCE_URL: wordpress.url,
        FRONTITY_SITE_URL: url,
        FRONTITY_REDIS_URL: redis.url,
        FRONTITY_SESSION_SECRET: SESSION_SECRET,
        FRONTITY_CACHE_TTL: "3600",
        FRONTITY_MAX_MUTATIONS: "1000",
      };
      const servers = await Promise.all([1, 2].map(() => keepForTest(startSite(env, { buildFolder }))));
      await keepForTest(startVarnish(url, ...servers));

      const people = [...ROLES, "nobody", "nobody"].map((account) => ({
        account,
        role: "nobody",
        visitor: newVisitor(url),
      }));
      people.at(-1).visitor.cookies.set("_ga", "1");
      const counts = { hits: 0, shown: 0 };
      async function step(person, link) {
        const { visitor, account, role } = person;
        if (link === "switch") {
          if (role !== "nobody") await visitor.data("mutation { signOut }");
          else if (account !== "nobody") await visitor.signIn(account);
          return void (person.role = role === "nobody" ? account : "nobody");
        }
        const reply = await visitor.get(link);
        const [seen, most] = [secretsIn(reply.text), Object.values(allowed[role]).flat()];
        expect([role, link, seen.filter((one) => !most.includes(one))]).toEqual([role, link, []]);
        expect([role, link, seen]).toEqual([role, link, expect.arrayContaining(allowed[role][link] ?? [])]);
        expect(reply.text.match(/\w+(?=@example\.com)/g)?.filter((name) => name !== role) ?? []).toEqual([]);
        if (role === "nobody") expect(reply.headers.get("set-cookie")).toBeNull();
        counts.hits += isHit(reply);
        counts.shown += seen.length;
      }

      await Promise.all(people.map((person) => step(person, "switch")));
      const links = fc.sample(
        fc.noBias(fc.constantFrom(...singles, "/", "/?s=secret", "/feed/", QUERY, "switch")),
        150,
      );
      for (const round of inGroups(links, people.length))
        await Promise.all(round.map((link, index) => step(people[index], link)));
      expect(Math.min(counts.hits, counts.shown)).toBeGreaterThan(5);
    },
    400_000,
  );
});
