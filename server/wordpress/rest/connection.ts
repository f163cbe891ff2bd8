import { vouchFor } from "../gateway/fetch.ts";
import { apiUrl } from "./api.ts";
import type { Reader } from "./reader.ts";
import { asJson, asText } from "./replies.ts";

/** What our plugin says of its connection to this server. */
export interface PluginConnection {
  /** Whether both have the same key. Without that, it says nothing more. */
  hasKey: boolean;
  /** The visitor's address, as WordPress sees it. */
  address?: string;
  /** Where the links in its mails lead. */
  mailsLeadTo?: string;
  /** Whether WordPress gets through to the server, as it must for a purge. */
  reachesServer?: boolean;
}

/** Undefined without a plugin that can tell. It is asked as for a visitor at `address`. */
export async function readConnection(reader: Reader, address: string): Promise<PluginConnection | undefined> {
  const { profile, source, gateway } = reader;
  if (!profile.hasPlugin) return undefined;
  const headers = { ...reader.headers, ...vouchFor(gateway, address) };
  const { code, body } = await source.api.get(apiUrl(profile.api, "/frontis/v1/connection"), headers, {
    isFresh: true,
  });
  const said = asJson(body);
  return code
    ? undefined
    : {
        hasKey: said.key === true,
        address: asText(said.address),
        mailsLeadTo: asText(said.mails),
        reachesServer: said.reaches === true,
      };
}
