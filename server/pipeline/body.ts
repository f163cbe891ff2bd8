/** Reads a request's body, within the limits. */
import busboy from "busboy";
import type { PostedForm } from "../../client/types/package.ts";
import { badInput, limitError, PublicError } from "../runtime/errors.ts";
import type { Incoming } from "./visit.ts";

const MOST_PARTS = 1000;

const isMultipart = ({ headers }: Request): boolean =>
  /^multipart\//i.test(headers.get("content-type") ?? "");

const bodies = new WeakMap<Request, Promise<Buffer>>();

/** A body can be read only once, and more than one step may need it. */
export const readBody = (incoming: Incoming): Promise<Buffer> =>
  bodies.get(incoming.request) ?? bodies.set(incoming.request, collect(incoming)).get(incoming.request)!;

async function collect({ request, loadShare, services: { config } }: Incoming): Promise<Buffer> {
  const limit = isMultipart(request) ? "maxUploadBytes" : "maxBodyBytes";
  const check = (size: number): void => {
    if (size > config[limit]) throw limitError("The request body has too many bytes", config, limit, 413);
  };
  check(Number(request.headers.get("content-length")));
  loadShare.admit();
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0; reader;) {
    const { value } = await reader.read().catch(() => Promise.reject(badInput("The request was cut off.")));
    if (!value) break;
    check((size += value.length));
    loadShare.hold(value.length);
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}

function parseMultipart(bytes: Buffer, type: string): Promise<PostedForm["fields"]> {
  const fields: PostedForm["fields"] = [];
  return new Promise((resolve, reject) => {
    const parser = busboy({
      headers: { "content-type": type },
      defParamCharset: "utf8",
      limits: { fieldSize: Infinity, parts: MOST_PARTS + 1 },
    });
    parser.on("field", (name = "", value) => fields.push([name, value]));
    parser.on("file", (name = "", stream, { filename, mimeType }) => {
      const place = fields.push([name, ""]) - 1;
      const chunks: Array<Buffer<ArrayBuffer>> = [];
      stream.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      stream.on("end", () => (fields[place] = [name, new File(chunks, filename ?? "", { type: mimeType })]));
    });
    parser
      .on("close", () => resolve(fields))
      .on("error", reject)
      .end(bytes);
  });
}

/** The fields of a form, in order, whichever way it is encoded. */
export async function readForm(incoming: Incoming): Promise<PostedForm["fields"]> {
  const {
    request,
    services: { config },
  } = incoming;
  const bytes = await readBody(incoming);
  if (!isMultipart(request)) return [...new URLSearchParams(bytes.toString())];
  const fields = await parseMultipart(bytes, request.headers.get("content-type")!).catch(() =>
    Promise.reject(badInput("The multipart body is malformed.")),
  );
  if (fields.length > MOST_PARTS)
    throw new PublicError(`The form has too many fields: the limit is ${MOST_PARTS}.`, 413, "LIMIT_EXCEEDED");
  const textBytes = fields.reduce(
    (sum, [, value]) => sum + (typeof value === "string" ? Buffer.byteLength(value) : 0),
    0,
  );
  if (textBytes > config.maxBodyBytes)
    throw limitError("The request body has too many bytes outside its files", config, "maxBodyBytes", 413);
  return fields;
}
