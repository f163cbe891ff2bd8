import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import type { Rolldown } from "vite";
import type { Assets } from "../../../server/project/built-project.ts";
import { ownFolder } from "../../settings/src/own-package.ts";
import { buildClient, buildServer, type BundleOptions } from "./bundles.ts";
import { hasClient, type HostBuild } from "./entries.ts";
import { inlineCode } from "./inline.ts";
import { precompress, replaceBuild } from "./output.ts";
import { namesOf } from "./names.ts";

export interface BundleSize {
  /** Absent for the server's bundle. */
  site?: string;
  file: string;
  bytes: number;
  gzipBytes: number;
}

export interface BuildOptions extends BundleOptions {
  analyze?: boolean;
  /** The last word on the new build. If it throws, the earlier one stays. */
  approve?(): Promise<void>;
  /** Gets the folder with the usual server in it. If it throws, the earlier build stays. */
  inspect?(draft: string): Promise<void>;
  /** For a deployment: gets the folder with the usual server in it, and says which is to take its place. */
  forHost?(draft: string): Promise<HostBuild>;
  signal?: AbortSignal;
  step<Result>(title: string, run: () => Promise<Result>): Promise<Result>;
}

const sizeOf = ({ fileName, code }: Rolldown.OutputChunk, site?: string): BundleSize => ({
  site,
  file: site ? `static/${fileName}` : fileName,
  bytes: Buffer.byteLength(code),
  gzipBytes: gzipSync(code).length,
});

function analysis(project: string, chunks: Rolldown.OutputChunk[]): string {
  const lines = chunks.flatMap(({ fileName, modules }) => [
    `\n${fileName} (bytes before minifying)`,
    ...Object.entries(modules)
      .sort(([, a], [, b]) => b.renderedLength - a.renderedLength)
      .map(
        ([id, { renderedLength }]) =>
          `${String(renderedLength).padStart(9)}  ${relative(project, id.replace("\0", ""))}`,
      ),
  ]);
  return `${lines.join("\n").trim()}\n`;
}

function copyPublicFiles(project: string, target: string): void {
  if (fs.existsSync(join(project, "public")))
    fs.cpSync(join(project, "public"), target, { recursive: true, dereference: true });
  // Frontity serves these from the project's own folder.
  for (const name of ["favicon.ico", "robots.txt", "ads.txt"])
    if (fs.existsSync(join(project, name))) fs.cpSync(join(project, name), join(target, name));
}

export function buildProject({
  analyze,
  approve,
  inspect,
  forHost,
  signal,
  step,
  ...given
}: BuildOptions): Promise<BundleSize[]> {
  const { project, publicPath, mode } = given;
  const fill = async (outFolder: string): Promise<BundleSize[]> => {
    const options = { ...given, outFolder };
    const assets: Assets = { buildId: "", publicPath, sites: {} };
    const sizes: BundleSize[] = [];
    const clientChunks: Rolldown.OutputChunk[] = [];
    for (const [index, site] of project.sites.entries()) {
      const names = namesOf(project, site);
      const client = hasClient(site)
        ? await step(`Building the site "${site.name}"`, () => buildClient(options, index, names ?? []))
        : undefined;
      assets.sites[site.name] = {
        scripts: [],
        styles: [],
        modules: {},
        ...client?.assets,
        inline: await inlineCode(project, site),
        names,
      };
      sizes.push(...(client?.chunks.map((chunk) => sizeOf(chunk, site.name)) ?? []));
      clientChunks.push(...(client?.chunks ?? []));
    }
    assets.buildId = randomUUID().slice(0, 8);
    let server = await step("Building the server", () => buildServer(options, assets));
    await inspect?.(outFolder);
    const host = await forHost?.(outFolder);
    if (host) server = await step("Building the host's server", () => buildServer(options, assets, host));
    await step("Compressing the assets", () => precompress(join(outFolder, "static")));
    fs.cpSync(join(ownFolder, "dist/graphiql"), join(outFolder, "graphiql"), { recursive: true });
    copyPublicFiles(project.folder, join(outFolder, "public"));
    if (analyze) fs.writeFileSync(join(outFolder, "analyze.txt"), analysis(project.folder, clientChunks));
    await approve?.();
    return [...sizes, ...server.map((chunk) => sizeOf(chunk))];
  };
  return withNodeEnv(mode, () => replaceBuild(given.outFolder, fill, signal));
}

/** Vite takes its idea of production from this variable, whatever its `mode`. */
async function withNodeEnv<Result>(value: string, run: () => Promise<Result>): Promise<Result> {
  const before = process.env.NODE_ENV;
  process.env.NODE_ENV = value;
  try {
    return await run();
  } finally {
    if (before === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = before;
  }
}
