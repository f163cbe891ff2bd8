import { randomUUID } from "node:crypto";
import { plainText } from "../markup/html.ts";
import { apiUrl } from "../rest/api.ts";
import type { Reader } from "../rest/reader.ts";
import { asJson, asList, asText, type Json } from "../rest/replies.ts";
import { notJsonError } from "../transport/json.ts";
import { post, type Sender } from "./send.ts";
import { outcomeUnknown } from "../gateway/fetch.ts";

export interface FormField {
  name: string;
  value?: string | null;
  file?: Blob | null;
}

export interface FormResult {
  status: string;
  message: string;
  invalidFields: Array<{ field: string; message: string }>;
  quizzes: Array<{ field: string; question: string; hash: string }>;
}

// PHP would read these as instructions to WordPress, and a dot or a space in a name as `_`.
const STEERING = /^\s*(rest[_. []route|[_.]method|[_.]wpnonce|[_.]jsonp|[_.]envelope)(\[|\0|$)/i;

const quoted = (text: string): string => `"${text.replace(/["\\\r\n\0]/g, encodeURIComponent)}"`;

/** Written here because Node's FormData cannot make the part of an empty file field, which a required file needs. */
async function multipart(fields: FormField[], boundary: string): Promise<Buffer> {
  const parts: Array<Buffer | string> = [];
  for (const { name, value, file } of fields) {
    parts.push(`--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`);
    if (typeof value === "string" && !file) parts.push("\r\n\r\n", value);
    else {
      const fileName = file ? ((file as File).name ?? "file") : "";
      parts.push(
        `; filename=${quoted(fileName)}\r\nContent-Type: ${file?.type || "application/octet-stream"}\r\n\r\n`,
        file ? Buffer.from(await file.arrayBuffer()) : "",
      );
    }
    parts.push("\r\n");
  }
  return Buffer.concat(
    [...parts, `--${boundary}--\r\n`].map((part) => (typeof part === "string" ? Buffer.from(part) : part)),
  );
}

function resultOf(reply: Json): FormResult {
  // The list was `invalidFields` in 5.1, and its items named their field by a selector until 5.5.
  const invalid = asList(reply.invalid_fields ?? reply.invalidFields).map(asJson);
  return {
    status: asText(reply.status).toUpperCase(),
    message: plainText(asText(reply.message)),
    invalidFields: invalid.map(({ field, into, message }) => ({
      field:
        asText(field) ||
        (/data-name="([^"]+)"|-wrap\.(.+)$/.exec(asText(into))?.slice(1).find(Boolean) ?? ""),
      message: plainText(asText(message)),
    })),
    quizzes: Object.entries(asJson(reply.quiz)).map(([field, pair]) => ({
      field,
      question: asText(asList(pair)[0]),
      hash: asText(asList(pair)[1]),
    })),
  };
}

const REFUSALS: Record<string, string> = {
  rest_no_route: "This site has no such form. Check that Contact Form 7 is active.",
  // We always send the tag. PHP drops every field of a body that is over its own limit.
  wpcf7_unit_tag_not_found: "The files are larger than this site accepts.",
};

/** Sends a Contact Form 7 form. It carries no nonce, and credentials only if the site answers nothing without them. */
export async function sendForm(
  reader: Reader,
  visitor: Sender,
  id: number,
  given: FormField[],
): Promise<FormResult> {
  const fields = given.filter(({ name }) => !STEERING.test(name));
  if (!fields.some(({ name, value }) => name === "_wpcf7_unit_tag" && value))
    fields.push({ name: "_wpcf7_unit_tag", value: `wpcf7-f${id}-o1` });
  const boundary = `frontis-${randomUUID()}`;
  const response = await post(reader, visitor, {
    url: apiUrl(reader.profile.api, `/contact-form-7/v1/contact-forms/${id}/feedback`),
    headers: { ...reader.headers, "content-type": `multipart/form-data; boundary=${boundary}` },
    body: await multipart(fields, boundary),
  });
  const refused = (message: string): FormResult => ({
    status: "ERROR",
    message,
    invalidFields: [],
    quizzes: [],
  });
  if (response.status === 413) return refused(REFUSALS.wpcf7_unit_tag_not_found!);
  try {
    const { body, code } = reader.source.api.read(response);
    if (code) return refused(REFUSALS[code] ?? plainText(asText(asJson(body).message)));
    if (typeof asJson(body).status === "string") return resultOf(asJson(body));
  } catch (error) {
    if (response.status >= 300 && response.status < 500) throw error;
  }
  throw outcomeUnknown(notJsonError(response).detail);
}
