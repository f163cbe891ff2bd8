import { isFileLink, pathBelow } from "../../../client/links/internal.ts";
import { exactLink } from "../../../client/links/parse.ts";
import type { Profile } from "./profile.ts";

/** Where our own site is. */
export interface PublicAddress {
  origin: string;
  /** The path under which it lives, without a trailing slash. */
  base: string;
}

/** Whether a link names the card that another page shows in a frame, to embed a post. */
export const isEmbedLink = (link: string): boolean => /^[^?#]*\/embed\/?([?#]|$)|[?&;]embed=true/.test(link);

export const FILES_PATH = "/_frontis/files";

/** Turns WordPress's addresses into paths on our site. */
export class Links {
  readonly #roots: string[];
  readonly #home: URL;
  /** The address of WordPress's files, if its web server shows them only with a password. */
  readonly #lockedFiles?: string;

  constructor(
    readonly profile: Profile,
    readonly own: PublicAddress,
  ) {
    const { home, frontEnd } = profile;
    this.#home = new URL(home);
    if (profile.hasLockedFiles) this.#lockedFiles = new URL(profile.siteUrl).origin;
    const otherSpelling = home.includes("//www.")
      ? home.replace("//www.", "//")
      : home.replace("//", "//www.");
    this.#roots = [home, otherSpelling, ...(frontEnd ? [frontEnd] : [])];
  }

  /** The part of `url` after WordPress's home, as it is written there. */
  belowHome(url: string): string | undefined {
    const full = /^\/(?!\/)/.test(url) ? this.#home.origin + url : url;
    for (const root of this.#roots) {
      const path = pathBelow(full, root);
      if (path) return path;
    }
    return undefined;
  }

  /** An entity's link relative to the home, in the spelling by which links are compared. */
  relative(url: string): string | undefined {
    // Some headless set-ups have WordPress give out the front end's addresses.
    const path = this.belowHome(url) ?? pathBelow(url, this.own.origin + this.own.base);
    return path && exactLink(path);
  }

  /** An entity's link as a path on our site, or as it is if it leads elsewhere. */
  path(url: string): string {
    const path = this.relative(url);
    return path ? this.own.base + path : url;
  }

  /** Any address as our pages should have it: a path for a page, and WordPress's own address for a file. */
  href(url: string): string {
    const path = this.belowHome(url);
    if (path && !isFileLink(path)) return this.own.base + path;
    return isFileLink(url) || /\.html?($|[?#])/.test(url) ? this.file(this.onWordPress(url)) : url;
  }

  /** Where a browser gets one of WordPress's uploads. It has no password for them, so then they come through this server. */
  file(url: string): string {
    const path = this.#lockedFiles && url.includes("/uploads/") && pathBelow(url, this.#lockedFiles);
    return path ? this.own.origin + this.own.base + FILES_PATH + path : url;
  }

  /** An address that starts at the root, as it is meant on WordPress's host. */
  onWordPress(url: string): string {
    return /^\/(?!\/)/.test(url) ? this.#home.origin + url : url;
  }
}
