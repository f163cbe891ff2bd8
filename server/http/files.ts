import querystring from "node:querystring";
import { existsSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import type { Request, Response } from "express";
import { encodingFor } from "./answer.ts";

const SUFFIXES = { br: ".br", gzip: ".gz", identity: "" };

/** The files of a folder, each with the compressed copies that the build put beside it. Only listed names are served. */
export class Files {
  readonly #names: Set<string>;

  constructor(
    private readonly folder: string,
    private readonly cacheControl: string,
  ) {
    const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
    this.#names = new Set(
      entries
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) =>
          join(parentPath, name).slice(join(folder, sep).length).replaceAll(sep, "/"),
        ),
    );
  }

  /** Says whether there is such a file. */
  send(request: Request, response: Response, written: string): boolean {
    const name = this.#names.has(written) ? written : querystring.unescape(written);
    if (!this.#names.has(name) || (request.method !== "GET" && request.method !== "HEAD")) return false;
    const wanted = encodingFor(request);
    const encoding = this.#names.has(name + SUFFIXES[wanted]) ? wanted : "identity";
    response.type(name.slice(name.lastIndexOf("."))).set({
      "cache-control": this.cacheControl,
      vary: "Accept-Encoding",
      // A module or a font from a CDN's host loads only with this.
      "access-control-allow-origin": "*",
      ...(encoding !== "identity" && { "content-encoding": encoding }),
    });
    response.sendFile(
      name + SUFFIXES[encoding],
      { root: this.folder, dotfiles: "allow", cacheControl: false },
      (error) => {
        // A new build has replaced the folder under a running server.
        if (error && !response.headersSent) {
          response.removeHeader("content-encoding");
          response.set("cache-control", "no-store").sendStatus(404);
        }
      },
    );
    return true;
  }
}
