import { readConfig } from "../../../../server/runtime/config.ts";
import { readGranted } from "../../../../server/wordpress/rest/granted.ts";
import { signToken } from "../../../../server/wordpress/transport/tokens.ts";
import { loadProject, settingsFile } from "../../../settings/src/project.ts";
import { command } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { addressesOf, openWordPress } from "../steps/wordpress.ts";

export interface PreviewOptions extends CommonOptions {
  id?: number;
  /** Seconds for which the link works. */
  expires?: number;
  /** Which site, in a project with several. */
  site?: string;
  port?: number;
}

export const preview = command(
  async (given: PreviewOptions, { cwd, signal, say }): Promise<{ link: string }> => {
    const {
      id,
      expires,
      site: name,
      port,
    } = readOptions("preview", { id: 0, expires: 3600, site: "", port: 3000 }, given);
    if (!id) throw new Error("The post's id is missing. Give it, as in `frontis preview 42`.");
    const sites = settingsFile(cwd) ? (await loadProject(cwd)).sites : [];
    const site = name ? sites.find((one) => one.name === name) : sites[0];
    if (name && !site)
      throw new Error(
        `There is no site "${name}". The project has: ${sites.map((one) => one.name).join(", ")}.`,
      );
    const { source, siteUrl } = addressesOf(site?.settings);
    const key = readConfig().previewAuthKey;
    if (!key)
      throw new Error(
        "FRONTITY_PREVIEW_AUTH_KEY is not set. Set it to a long random text, here and where the site is served.",
      );
    if (!source)
      throw new Error(
        "No WordPress site is set. Set FRONTITY_SOURCE_URL, or run this in a project's folder.",
      );
    const authorization = readConfig().editorAuth ?? source.auth;
    if (!authorization)
      throw new Error(
        'FRONTITY_EDITOR_AUTH is not set. Set it to "Basic " and the Base64 of user:application-password.',
      );

    const reader = await openWordPress(source, signal);
    const post = await readGranted(reader, { headers: { authorization } }, id).catch((cause: Error) => {
      throw new Error(
        `Post ${id} could not be read: ${cause.message} Check that FRONTITY_EDITOR_AUTH is the application password of someone who may edit it.`,
        { cause },
      );
    });
    if (!post) throw new Error(`WordPress has no post with the id ${id}.`);
    const token = signToken(
      key,
      "preview",
      { post_id: id, post_type: post.type, allowed_methods: ["GET"] },
      expires,
    );
    const selector = sites.length > 1 ? `&frontity_name=${encodeURIComponent(site!.name)}` : "";
    const link = `${siteUrl?.href.replace(/\/$/, "") ?? `http://127.0.0.1:${port}`}/?p=${id}&preview=true${selector}&frontity_source_auth=Bearer%20${token}`;
    say(link);
    return { link };
  },
);
