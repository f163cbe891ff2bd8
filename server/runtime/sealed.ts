/** Values that a visitor carries for us, and can neither read nor alter. */
import { createHash, randomUUID } from "node:crypto";
import { EncryptJWT, jwtDecrypt, type JWTPayload } from "jose";
import type { Config } from "./config.ts";

export interface Seal {
  secret: string;
  /** What the value is for. It is not opened for anything else. */
  audience: string;
}

const keyOf = (secret: string): Uint8Array =>
  new Uint8Array(createHash("sha256").update(`frontis session ${secret}`).digest());

export const seal = ({ secret, audience }: Seal, value: JWTPayload, seconds: number): Promise<string> =>
  new EncryptJWT(value)
    .setProtectedHeader({ alg: "dir", enc: "A256GCM" })
    .setAudience(audience)
    .setExpirationTime(`${seconds}s`)
    .encrypt(keyOf(secret));

/** Undefined if it was altered, has run out, or was sealed with another secret. */
export const unseal = ({ secret, audience }: Seal, sealed: string): Promise<JWTPayload | undefined> =>
  jwtDecrypt(sealed, keyOf(secret), { audience }).then(
    ({ payload }) => payload,
    () => undefined,
  );

/** A secret that all of a site's servers have, if any is set. */
export const sharedSecret = ({ sessionSecret, previewAuthKey }: Config): string | undefined =>
  sessionSecret ?? previewAuthKey;

let ownSecret: string | undefined;

/** Without a shared secret, only this process can open what it has sealed. */
export const anySecret = (config: Config): string => sharedSecret(config) ?? (ownSecret ??= randomUUID());
