/** Which other origins may use the endpoint. Mutations have their own check, of the same list. */

import type { Context } from "../context/context.ts";
import type { Answer } from "../runtime/answer.ts";
import type { Config } from "../runtime/config.ts";

export const isAllowedOrigin = ({ allowedOrigins = [] }: Config, origin: string | null): boolean =>
  allowedOrigins.some((one) => URL.parse(one)?.origin === origin);

/** Any origin may read WordPress's own API, unless that is closed to visitors. */
async function isOpenToAll({ site: { wordpress } }: Context): Promise<boolean> {
  return (
    !wordpress?.source.credentials ||
    (await wordpress.discovery.profile().then(
      ({ api }) => !api.needsCredentials,
      () => false,
    ))
  );
}

export async function corsHeaders(
  { headers, method }: Request,
  context: Context,
): Promise<Answer["headers"]> {
  const isAllowed = isAllowedOrigin(context.services.config, headers.get("origin"));
  if (!isAllowed && !(await isOpenToAll(context))) return {};
  const asked = headers.get("access-control-request-headers") ?? "content-type";
  return {
    "access-control-allow-origin": isAllowed ? headers.get("origin")! : "*",
    ...(isAllowed && { "access-control-allow-credentials": "true" }),
    ...(method === "OPTIONS" && {
      "access-control-allow-methods": "GET, POST",
      "access-control-allow-headers": isAllowed
        ? asked
        : asked
            .split(/\s*,\s*/)
            .filter((name) => !/^authorization$/i.test(name))
            .join(", "),
      "access-control-max-age": "600",
    }),
  };
}
