/** A reply before it is compressed and made a `Response`. */
export interface Answer {
  status: number;
  headers: Record<string, string | string[]>;
  body: string | Buffer;
  /** The request headers that the answer depends on, and what the request had of them. */
  variant?: { names: string[]; values: string };
  /** A file that is passed on as it arrives, in place of the body. It is never cached. */
  download?: ReadableStream<Uint8Array>;
}

export const textAnswer = (status: number, body: string, headers?: Answer["headers"]): Answer => ({
  status,
  body: `${body}\n`,
  headers: { "content-type": "text/plain; charset=utf-8", ...headers },
});

export const redirectAnswer = (status: number, location: string): Answer => ({
  status,
  body: "",
  headers: {
    location: location.replace(/[^\x21-\x7e]+/gu, (text) => encodeURI(Buffer.from(text).toString())),
  },
});

/** Adds encoded parameters to a link, before its fragment. */
export const withParameters = (link: string, parameters: string): string =>
  link.replace(/(?=#|$)/, () => `${/^[^#]*\?/.test(link) ? "&" : "?"}${parameters}`);
