/** An error's message without what only the site's operator can use: the names of settings, and what WordPress answered. */
export function forVisitors(message: string): string {
  const bytes = /too many bytes.*?(\d+)/.exec(message)?.[1];
  if (bytes) return `This is too large to send. The most is ${+(+bytes / 2 ** 20).toPrecision(2)} MB.`;
  return /^(No )?WordPress (?!gave no clear|does not grant)/.test(message)
    ? "The site is not available right now. Try again in a moment."
    : message.replace(/: the limit is \d+ \(FRONTITY_\w+\)/, "");
}
