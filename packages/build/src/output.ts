import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";

const MARKER = "frontis-build.json";
const VERSION = 2;

/** Puts a Brotli and a gzip copy beside each text file. */
export async function precompress(folder: string): Promise<void> {
  const files = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  await Promise.all(
    files
      .filter((name) => /\.(js|css|svg|json|map|txt|html)$/.test(name))
      .map(async (name) => {
        const file = join(folder, name);
        const bytes = fs.readFileSync(file);
        fs.writeFileSync(`${file}.gz`, await promisify(gzip)(bytes, { level: 9 }));
        fs.writeFileSync(
          `${file}.br`,
          await promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }),
        );
      }),
  );
}

export function checkBuild(folder: string): void {
  const file = join(folder, MARKER);
  if (!fs.existsSync(file)) throw new Error(`There is no build in ${folder}. Run \`frontis build\` first.`);
  if (JSON.parse(fs.readFileSync(file, "utf8")).version !== VERSION)
    throw new Error(`${folder} was built by another version of Frontis. Run \`frontis build\` again.`);
}

/** Fills a new folder and only then swaps it in, so that a build that fails leaves the last good one. */
export async function replaceBuild<Result>(
  folder: string,
  fill: (draft: string) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const present = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const isFrontitys = present.includes("server.js") && present.includes("bundling");
  if (present.length && !present.includes(MARKER) && !isFrontitys)
    throw new Error(`${folder} holds files that no build made. Move them, or choose another --build-folder.`);

  const madeParent = fs.mkdirSync(dirname(folder), { recursive: true });
  const work = fs.mkdtempSync(join(dirname(folder), `.${basename(folder)}-`));
  const draft = join(work, "new");
  try {
    fs.mkdirSync(draft);
    fs.writeFileSync(join(draft, "package.json"), JSON.stringify({ type: "module" }));
    const result = await fill(draft);
    signal?.throwIfAborted();
    fs.writeFileSync(join(draft, MARKER), JSON.stringify({ version: VERSION }));

    if (fs.existsSync(folder)) fs.renameSync(folder, join(work, "old"));
    fs.renameSync(draft, folder);
    return result;
  } finally {
    fs.rmSync(!fs.existsSync(folder) && madeParent ? madeParent : work, { recursive: true, force: true });
  }
}
