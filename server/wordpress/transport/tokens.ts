/** The JWTs that we and the plugin exchange. Each says what it is for, so that one kind cannot pass for another. */
import jwt from "jsonwebtoken";
import { PublicError } from "../../runtime/errors.ts";

type Purpose = "preview" | "purge" | "visitor" | "page" | "session" | "editor";

export const signToken = (key: string, type: Purpose, claims: object, seconds = 60): string =>
  jwt.sign({ ...claims, type }, key, { algorithm: "HS256", expiresIn: seconds });

export function verifyToken(key: string, type: Purpose, token: string): jwt.JwtPayload {
  let claims: string | jwt.JwtPayload | undefined;
  try {
    claims = jwt.verify(token, key, { algorithms: ["HS256"] });
  } catch (error) {
    if (error instanceof jwt.TokenExpiredError)
      throw new PublicError(
        `This ${type} link has expired. Open it again from WordPress.`,
        401,
        "TOKEN_EXPIRED",
      );
  }
  if (typeof claims === "object" && claims.type === type && claims.exp) return claims;
  throw new PublicError(
    `The ${type} token is not valid. It was altered, or signed with another key than FRONTITY_PREVIEW_AUTH_KEY.`,
    401,
    "TOKEN_INVALID",
  );
}

/** The claims of a token that was ours, if it has run out. */
export function expiredClaims(key: string, token: string): jwt.JwtPayload | undefined {
  try {
    const claims = jwt.verify(token, key, {
      algorithms: ["HS256"],
      ignoreExpiration: true,
    }) as jwt.JwtPayload;
    return claims.exp! * 1000 <= Date.now() ? claims : undefined;
  } catch {
    return undefined;
  }
}

/** A JWT's claims, unchecked; undefined if this is no JWT. */
export function peekToken(token: string): jwt.JwtPayload | undefined {
  try {
    return jwt.decode(token, { json: true }) ?? undefined;
  } catch {
    return undefined;
  }
}
