// Makes dist/, which is what the npm package ships: the compiled source, GraphiQL and the WordPress plugin's zip.
import * as fs from "node:fs";
import { join } from "node:path";
import { root, run, whenChanged } from "./setup.js";

const at = (path) => join(root, path);

async function bundleGraphiql(outDir, compiled) {
  const { build } = await import("vite");
  const output = { entryFileNames: "graphiql.js", assetFileNames: "graphiql[extname]", codeSplitting: false };
  await build({
    configFile: false,
    logLevel: "error",
    root: at("packages/build/graphiql"),
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      outDir,
      emptyOutDir: true,
      license: { fileName: "licenses.md" },
      rolldownOptions: { input: at("packages/build/graphiql/main.js"), output },
    },
  });
  await compiled;
  const { precompress } = await import("../dist/packages/build/src/output.js");
  await precompress(outDir);
}

async function zipPlugin(target) {
  const { zipSync } = await import("fflate");
  const folder = at("packages/wordpress-plugin");
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(join(folder, name)).isFile());
  fs.writeFileSync(
    target,
    zipSync(
      Object.fromEntries(
        names.map((name) => [`frontis/${name.replaceAll("\\", "/")}`, fs.readFileSync(join(folder, name))]),
      ),
    ),
  );
}

await whenChanged(
  ["schema", "client", "server", "packages", "scripts/compile.js", "package-lock.json"],
  "dist/.compiled",
  async () => {
    console.error("Compiling Frontis…");
    for (const name of ["schema", "client", "server", "packages"])
      fs.rmSync(at(`dist/${name}`), { recursive: true, force: true });
    const typescript = run(process.execPath, [
      at("node_modules/typescript/bin/tsc"),
      "-p",
      "tsconfig.dist.json",
    ]);
    await whenChanged(["packages/build/graphiql", "package-lock.json"], "dist/graphiql/.compiled", () =>
      bundleGraphiql(at("dist/graphiql"), typescript),
    );
    await typescript;
    const copies = [
      "theme/src/styles",
      "shop/src/shop.css",
      "local-wordpress/php",
      "local-wordpress/package.json",
    ];
    for (const path of copies)
      fs.cpSync(at(`packages/${path}`), at(`dist/packages/${path}`), { recursive: true });
    fs.chmodSync(at("dist/packages/cli/src/bin.js"), 0o755);
    await zipPlugin(at("dist/frontis-wordpress-plugin.zip"));
  },
);
