/** Names that Frontity exported because the platforms of its day lacked them. */

export const fetch: typeof globalThis.fetch = (...args) => globalThis.fetch(...args);
export const URL = globalThis.URL;
export type URL = globalThis.URL;

export function error(message: string, options: { throw?: boolean } = {}): void {
  if (options.throw ?? true) throw new Error(message);
  console.error(message);
}

export const warn = (message: string): void => console.warn(message);
