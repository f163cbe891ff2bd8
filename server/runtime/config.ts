import { isIPv6 } from "node:net";
import { z } from "zod";
import { variableName } from "./variable-name.ts";

const MB = 1024 * 1024;
const whole = (least: number) => z.coerce.number().int().min(least);
const count = (fallback: number) => whole(1).default(fallback);
const text = z.string().optional();

const authorization = z
  .string()
  .regex(/^[\x20-\x7e]+$/, "it must be one line, such as `Basic dXNlcjpwYXNz`")
  .optional();
const address = z
  .url({ protocol: /^https?$/, error: "it must be an address such as https://example.com" })
  .optional();
const seconds = (fallback: number) => z.coerce.number().positive().default(fallback);
/** A list, or its items in one text with commas between. */
const list = (item: z.ZodString) =>
  z
    .preprocess(
      (given) => (typeof given === "string" ? given.split(/\s*,\s*/).filter(Boolean) : given),
      z.array(item),
    )
    .optional();

function isRedisAddress(given: string): boolean {
  try {
    const { username, password, pathname } = new URL(given);
    decodeURIComponent(`${username}:${password}`);
    return !Number.isNaN(Number(pathname.slice(1)));
  } catch {
    return false;
  }
}

export const PICTURE_SETTINGS =
  "on, off, or an image CDN's address with {width} and either {url} or {path} in it";

export const isPictureSetting = (given: string): boolean =>
  /^(on|off|true|false)$/.test(given) ||
  (/^(https?:\/)?\/\S+$/.test(given) && given.includes("{width}") && /\{(url|path)\}/.test(given));

const schema = z.object({
  sourceUrl: text,
  sourceAddress: z
    .string()
    .refine(
      (given) => /^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(given) || isIPv6(given),
      "it must be a host or an IP address, with or without a port, such as 203.0.113.7 or origin.example.com:8443",
    )
    .optional(),
  sourceAuth: authorization,
  editorAuth: authorization,
  previewAuthKey: text,
  redisUrl: z
    .string()
    .regex(/^rediss?:\/\//, "it must start with redis:// or rediss://")
    .refine(
      isRedisAddress,
      "it must be like redis://:password@host:6379/0, with the password percent-encoded",
    )
    .optional(),
  siteUrl: address,
  purgeUrl: address,
  purgeHeader: z
    .string()
    .regex(/^[\w-]+:[\x20-\x7e]+$/, "it must be one header, such as `Fastly-Key: secret`")
    .optional(),
  allowedOrigins: list(
    z.string().regex(/^https?:\/\/[^/\s*]+\/?$/, "it must list origins, such as https://app.example.com"),
  ),
  ignoreCookies: list(z.string()),
  ignoreParameters: list(z.string()),
  trustProxy: text,
  forward: z.union([z.boolean(), z.stringbool()], { error: "it must be true or false" }).optional(),
  logLevel: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  logFormat: z.enum(["json", "text"]).optional(),
  cacheTtl: z.coerce.number().min(0).optional(),
  readAhead: z.union([z.boolean(), z.stringbool()], { error: "it must be true or false" }).optional(),
  sessionSecret: z.string().min(16, "it must be a random text of at least 16 characters").optional(),
  loginPath: z
    .string()
    .regex(/^(\/[\w.-]+)+\/?$/, "it must be a path below WordPress's home, such as /my-login/")
    .optional(),
  metricsToken: text,
  maxSignIns: count(10),
  cacheFolder: text,
  pictures: z.string().refine(isPictureSetting, `it must be ${PICTURE_SETTINGS}`).optional(),
  pictureFolder: text,
  pictureCacheBytes: count(512 * MB),
  pictureConversions: count(1),
  maxPictureBytes: count(20 * MB),
  maxPicturePixels: count(50_000_000),
  frontEndOff: z.union([z.boolean(), z.stringbool()], { error: "it must be true or false" }).optional(),
  cacheBytes: count(128 * MB),
  maxBodyBytes: count(MB),
  maxUploadBytes: count(25 * MB),
  maxQueryDepth: count(12),
  maxQueryAliases: count(50),
  maxQueryFields: count(1000),
  maxLinks: count(50),
  maxPerPage: count(100),
  maxIndexedPosts: count(2000),
  maxPageElements: count(100_000),
  maxLinkLength: count(2048),
  maxMutations: count(30),
  // One checkout sends many, and an office shares an address.
  maxForwardedWrites: count(600),
  maxPendingRequests: count(500),
  sourceConcurrency: count(8),
  sourceDownloads: count(200),
  sourceQueue: count(1000),
  sourceTimeout: seconds(10),
  sourcePatience: seconds(2.5),
  sourceWriteTimeout: seconds(60),
  sourceReplyBytes: count(32 * MB),
  // Policies and preload lists pass Node's own limit of 16 kB. 0 leaves it to the runtime.
  sourceHeaderBytes: whole(0).default(256 * 1024),
  sourceRequests: count(300),
});

/** Each option can also be set in the environment: `cacheTtl` is `FRONTITY_CACHE_TTL`. */
export type Config = z.output<typeof schema> & {
  /** Set by the adapters of hosts that freeze or end the process between requests. */
  isShortLived?: boolean;
};

export const NEEDS_LASTING_HOST =
  "FRONTITY_SOURCE_ADDRESS passes wp-admin and its uploads through the server, which Vercel, Netlify and Cloudflare cannot do. Use a container or a Node host, or leave it out and give WordPress an address of its own.";

export function readConfig(options: Partial<Config> = {}, env: NodeJS.ProcessEnv = process.env): Config {
  const names = Object.keys(schema.shape) as Array<keyof Config>;
  const given = Object.fromEntries(
    names.map((name) => [name, options[name] ?? (env[variableName(name)]?.trim() || undefined)]),
  );
  const result = schema.safeParse(given);
  if (result.data?.sourceAddress && options.isShortLived) throw new Error(NEEDS_LASTING_HOST);
  if (result.success) return options.isShortLived ? { ...result.data, isShortLived: true } : result.data;
  const { path, message } = result.error.issues[0]!;
  const reason = message.includes("NaN") ? "it must be a number" : message;
  throw new Error(`${variableName(String(path[0]))} is not valid: ${reason}. Correct it, or leave it out.`);
}
