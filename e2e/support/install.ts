import { run, scratchFolder, writeFiles } from "./project.ts";
import { launch, serving } from "./site.ts";

export const env = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
export const npx = (cwd, ...args) => run("npx", ["--no-install", ...args], cwd, env);

/** A folder outside the checkout, in which `specs` are installed. */
export async function installed(keep, ...specs) {
  const { folder } = await keep(scratchFolder());
  writeFiles(folder, { "package.json": { private: true, type: "module" } });
  await run("npm", ["install", ...specs], folder, env);
  return folder;
}

/** The first post of a new WordPress, as the program serves it. */
export async function servedText(keep, cwd, program = "npx", args = ["--no-install", "frontis", "serve"]) {
  const site = await keep(
    serving(launch(program, args, { cwd, env: { FRONTITY_PORT: "0", FRONTITY_HOST: "127.0.0.1" } })),
  );
  return (await site.get("/hello-world/")).text;
}
