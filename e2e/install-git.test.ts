import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installed, npx, servedText } from "./support/install.ts";
import { describeWith, root } from "./support/needs.ts";
import { run } from "./support/project.ts";
import { stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

jest.setTimeout(600_000);
const keep = stoppedAfter();

describeWith(["git"], "installed from a git URL", () => {
  test("create, build and serve give that site", async () => {
    const wordpress = await keep(newWordPress());
    const repository = fs.mkdtempSync(join(root, ".frontis/repository-"));
    await keep({ stop: () => fs.rmSync(repository, { recursive: true }) });
    const git = (...args) =>
      run(
        "git",
        [
          "--git-dir",
          repository,
          "--work-tree",
          root,
          "-c",
          "user.name=Test",
          "-c",
          "user.email=test@example.com",
          ...args,
        ],
        root,
      );
    await run("git", ["init", "--bare", repository], root);
    await git("add", "--all");
    await git("commit", "--message", "The working tree");

    const folder = await installed(keep, `git+${pathToFileURL(repository)}`);
    await npx(folder, "frontis", "create", "site", "--url", wordpress.url, "--no-prompt");
    await npx(join(folder, "site"), "frontis", "build");
    expect(await servedText(keep, join(folder, "site"))).toContain("Welcome to WordPress");
  });
});
