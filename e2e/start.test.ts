import * as fs from "node:fs";
import { join } from "node:path";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { root } from "./support/needs.ts";
import { scratchFolder } from "./support/project.ts";
import { eventually, launch, serving, stoppedAfter } from "./support/site.ts";

const keep = stoppedAfter();

/** The checkout's files, so that a developer's own local WordPress is left alone. Dependencies are linked. */
async function copyOfCheckout() {
  const { folder } = await keep(scratchFolder());
  for (const name of fs.readdirSync(root).filter((one) => !/^(\.|node_modules)/.test(one)))
    fs.cpSync(join(root, name), join(folder, name), {
      recursive: true,
      filter: (path) => !path.endsWith("node_modules"),
    });
  for (const modules of ["node_modules", "packages/local-wordpress/node_modules"])
    fs.symlinkSync(join(root, modules), join(folder, modules));
  return folder;
}

test("`npm start` serves a local WordPress that is kept between runs, and Ctrl-C leaves nothing running", async () => {
  const cwd = await copyOfCheckout();
  const env = { FRONTITY_PORT: String(await freePort()) };
  async function start() {
    const site = await keep(serving(launch("npm", ["start"], { cwd, env, detached: true }), 170_000));
    const [, admin, log, pwd] = await eventually(() =>
      /wp-admin +(\S+)\s+user: (\S+), password: (\S+)/.exec(site.log()).slice(),
    );
    const interrupt = async () => {
      // As a terminal does: to the whole group.
      process.kill(-site.running.child.pid, "SIGINT");
      await site.running.exited;
      await eventually(() => expect(() => process.kill(-site.running.child.pid, 0)).toThrow());
      for (const url of [site.url, admin]) await expect(fetch(url)).rejects.toThrow();
    };
    return { site, admin, login: { log, pwd }, interrupt };
  }

  const first = await start();
  expect(first.site.log()).toContain(`GraphiQL  ${first.site.url}/graphql`);
  expect((await first.site.get("/")).text).toContain("Five ridges before breakfast");
  const loggedIn = await fetch(new URL("../wp-login.php", first.admin), {
    method: "POST",
    body: new URLSearchParams(first.login),
    redirect: "manual",
  });
  const cookie = loggedIn.headers
    .getSetCookie()
    .map((one) => one.split(";")[0])
    .join("; ");
  const nonce = await (
    await fetch(`${first.admin}admin-ajax.php?action=rest-nonce`, { headers: { cookie } })
  ).text();
  await fetch(new URL("/wp-json/wp/v2/posts?status=publish&title=From+the+dashboard", first.admin), {
    method: "POST",
    headers: { cookie, "x-wp-nonce": nonce },
  });
  await eventually(async () => expect((await first.site.get("/")).text).toContain("From the dashboard"));

  const second = launch("npm", ["start"], { cwd, env });
  expect([await second.exited, second.output]).toEqual([
    1,
    expect.stringMatching(/Port \d+ is already in use/),
  ]);
  await first.interrupt();

  const again = await start();
  expect([again.login, (await again.site.get("/from-the-dashboard/")).status]).toEqual([first.login, 200]);
  expect(JSON.parse(fs.readFileSync(join(cwd, ".frontis/wordpress/site.json"), "utf8")).version).toBe(1);
  await again.interrupt();
}, 360_000);
