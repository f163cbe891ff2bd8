import type { Viewer } from "../generated/resolvers.ts";
import { asId, asList, asText, type Json } from "../wordpress/rest/replies.ts";

export const viewerOf = (user: Json | undefined): Viewer | null =>
  user
    ? {
        id: asId(user.id),
        name: asText(user.name),
        email: asText(user.email),
        roles: asList(user.roles).map(asText),
        description: asText(user.description),
        url: asText(user.url),
      }
    : null;
