/** A visitor as WordPress knows them. */
export interface Identity {
  /** Their cookies, as a header. */
  cookie: string;
  /** Present for a member. The REST API takes their cookies only with this. */
  nonce?: string;
  /** The member's own REST reply, with their roles and capabilities. */
  user?: Record<string, unknown>;
}

export const can = (identity: Identity | undefined, capability: string): boolean =>
  Boolean((identity?.user?.capabilities as Record<string, unknown> | undefined)?.[capability]);
