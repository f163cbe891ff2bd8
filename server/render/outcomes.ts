/** Carries the outcome of a form across the redirect that follows it, in a way that no link can forge. */
import { randomUUID } from "node:crypto";
import type { Outcome } from "../../client/types/package.ts";
import type { Services } from "../cache/services.ts";
import { withParameters } from "../runtime/answer.ts";
import { anySecret, seal, sharedSecret, unseal } from "../runtime/sealed.ts";

const LIFETIME = 10 * 60_000;
const LONGEST_IN_LINK = 1000;
const AUDIENCE = "outcome 1";

/** Sealed in the link, where any server can open it. A long one, or one with no secret to seal it, waits in the cache. */
async function nameOf({ cache, config }: Services, value: Outcome): Promise<string> {
  const [secret, size] = [sharedSecret(config), Buffer.byteLength(JSON.stringify(value))];
  if (secret && size < LONGEST_IN_LINK)
    return seal({ secret, audience: AUDIENCE }, { value }, LIFETIME / 1000);
  const id = randomUUID();
  cache.keep(`${AUDIENCE} ${id}`, {
    value,
    size: size * 2,
    tags: [],
    asOf: Date.now(),
    stamp: cache.stamp,
    kind: "minor",
  });
  await cache.shared?.set(`${AUDIENCE} ${id}`, value, LIFETIME);
  return id;
}

export const withOutcome = async (services: Services, location: string, value: Outcome): Promise<string> =>
  withParameters(location, `frontity_outcome=${await nameOf(services, value)}`);

export async function outcomeNamed({ cache, config }: Services, name: string): Promise<Outcome | undefined> {
  if (name.includes("."))
    return (await unseal({ secret: anySecret(config), audience: AUDIENCE }, name))?.value as
      Outcome | undefined;
  const key = `${AUDIENCE} ${name}`;
  return (
    cache.peek<Outcome>(key, { ttl: LIFETIME, isSettings: true })?.value ??
    ((await cache.shared?.get(key)) as Outcome | undefined)
  );
}
