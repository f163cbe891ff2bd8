import type { IncomingMessage } from "node:http";
import busboy from "busboy";
import type { PostedForm } from "../../client/types/package.ts";
import type { Config } from "../runtime/config.ts";
import { badInput, limitError, PublicError } from "../runtime/errors.ts";

/** Bodies are held in memory, so only this many of the largest may be under way at once. */
const BODIES_AT_ONCE = 4;
const MOST_PARTS = 1000;

export class BodyReader {
  #heldBytes = 0;

  constructor(private readonly config: Config) {}

  /** The rest of a body that is refused is read and dropped, so that the client gets to see the answer. */
  bytes(
    request: IncomingMessage & { res?: NodeJS.EventEmitter },
    option: "maxBodyBytes" | "maxUploadBytes" = "maxBodyBytes",
  ): Promise<Buffer> {
    const { config } = this;
    const tooLarge = (): PublicError =>
      limitError("The request body has too many bytes", config, option, 413);
    if (Number(request.headers["content-length"]) > config[option]) return Promise.reject(tooLarge());
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let size = 0;
      const refuse = (error: Error): void => {
        request.off("data", collect).resume();
        chunks.length = 0;
        reject(error);
      };
      const collect = (chunk: Buffer): void => {
        chunks.push(chunk);
        size += chunk.length;
        this.#heldBytes += chunk.length;
        if (size > config[option]) refuse(tooLarge());
        else if (size > 64 * 1024 && this.#heldBytes > config.maxUploadBytes * BODIES_AT_ONCE)
          refuse(
            new PublicError("Too many uploads are under way. Try again in a moment.", 503, "OVERLOADED"),
          );
      };
      request.on("data", collect).on("end", () => resolve(Buffer.concat(chunks.splice(0))));
      request.on("error", () => reject(badInput("The request was cut off.")));
      request.res?.once("close", () => (this.#heldBytes -= size));
    });
  }

  /** The fields of a form, in order, whichever way it is encoded. */
  async form(
    request: IncomingMessage & { body?: Record<string, string | string[]> },
  ): Promise<PostedForm["fields"]> {
    // A package's middleware may have read it already.
    if (request.readableEnded)
      return Object.entries(request.body ?? {}).flatMap(([name, values]) =>
        [values].flat().map((value): [string, string] => [name, String(value)]),
      );
    if (!/^multipart\//i.test(request.headers["content-type"] ?? ""))
      return [...new URLSearchParams((await this.bytes(request)).toString())];
    const bytes = await this.bytes(request, "maxUploadBytes");
    const fields: PostedForm["fields"] = [];
    let textBytes = 0;
    await new Promise((resolve, reject) => {
      const parser = busboy({
        headers: request.headers,
        defParamCharset: "utf8",
        limits: { fieldSize: Infinity, parts: MOST_PARTS + 1 },
      });
      parser.on(
        "field",
        (name = "", value) => ((textBytes += Buffer.byteLength(value)), fields.push([name, value])),
      );
      parser.on("file", (name = "", stream, { filename, mimeType }) => {
        const place = fields.push([name, ""]) - 1;
        const chunks: Array<Buffer<ArrayBuffer>> = [];
        stream.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
        stream.on(
          "end",
          () => (fields[place] = [name, new File(chunks, filename ?? "", { type: mimeType })]),
        );
      });
      parser.on("close", resolve).on("error", reject).end(bytes);
    }).catch(() => Promise.reject(badInput("The multipart body is malformed.")));
    if (fields.length > MOST_PARTS)
      throw new PublicError(
        `The form has too many fields: the limit is ${MOST_PARTS}.`,
        413,
        "LIMIT_EXCEEDED",
      );
    if (textBytes > this.config.maxBodyBytes)
      throw limitError(
        "The request body has too many bytes outside its files",
        this.config,
        "maxBodyBytes",
        413,
      );
    return fields;
  }
}
