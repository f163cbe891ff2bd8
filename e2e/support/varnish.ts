import { chmodSync, readFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { found, root } from "./needs.ts";
import { writeFiles } from "./project.ts";
import { clientOf, eventually, launch } from "./site.ts";

/** A real Varnish at `url`, set up as the manual says. Several servers take turns. */
export async function startVarnish(url, ...servers) {
  const folder = await mkdtemp(join(tmpdir(), "frontis-varnish-"));
  chmodSync(folder, 0o755);
  const manual = /```vcl\n([^]*?)```/.exec(readFileSync(join(root, "docs/caching.md"), "utf8"))[1];
  const backends = `import directors;
    ${servers.map((one, index) => `backend s${index} { .host = "127.0.0.1"; .port = "${new URL(one.url).port}"; }`).join("\n")}
    sub vcl_init { new all = directors.round_robin(); ${servers.map((_, index) => `all.add_backend(s${index});`).join(" ")} }
    sub vcl_recv { set req.backend_hint = all.backend(); }`;
  writeFiles(folder, { "site.vcl": manual.replace(/^backend .*/m, backends) });
  const files = ["-n", join(folder, "work"), "-f", join(folder, "site.vcl")];
  const running = launch(found.Varnish, [
    "-F",
    "-j",
    "none",
    "-T",
    "none",
    "-a",
    new URL(url).host,
    ...files,
  ]);
  await eventually(() => expect(running.output).toContain("Child starts"), 60_000);
  return {
    ...clientOf(url),
    stop: () => (running.child.kill(), running.exited.then(() => rm(folder, { recursive: true }))),
  };
}

/** A hit names two requests: this one, and the one that filled the cache. */
export const isHit = ({ headers }) => headers.get("x-varnish").includes(" ");
