/** Compares one link after another, so that the host never has more than one page to make. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { parsePage, type Page } from "../../../server/wordpress/page/page.ts";
import type { Reader } from "../../../server/wordpress/rest/reader.ts";
import { frontEndBase } from "../../../server/wordpress/site/profile.ts";
import type { WordPressResponse } from "../../../server/wordpress/transport/exchange.ts";
import { serveCachedCopy, type CachedCopy } from "./cached-copy.ts";
import { paintOf, whenOptimized } from "./paint.ts";
import { compareMarkup } from "./compare.ts";
import { some, type CheckedLink, type Difference, type PaintTimes } from "./difference.ts";
import type { Sample } from "./samples.ts";
import { shareDifferent, view, WIDTHS } from "./view.ts";
import type { Notes } from "./notes.ts";

export interface CheckerOptions {
  reader: Reader;
  /** The project's address, without a trailing slash. */
  url: string;
  /** A parameter that picks the site among several. */
  selector: string;
  keepsTheme: boolean;
  notes: Notes;
  browser?: Browser;
  measuresPaint: boolean;
  /** Where screenshots go. */
  folder: string;
}

const MOST_DIFFERENT_PIXELS = 0.01;

export class Checker {
  readonly #replies = new Map<string, Promise<WordPressResponse>>();
  #cachedCopy?: Promise<CachedCopy>;
  #plain?: Page;
  #count = 0;

  constructor(private readonly options: CheckerOptions) {}

  /** Each of WordPress's pages and files is read once, for the comparison and for the browser. */
  readonly #read = (address: string): Promise<WordPressResponse> | undefined => {
    const { profile, source, pageHeaders: headers } = this.options.reader;
    const { origin, pathname, search } = new URL(address);
    if (![profile.home, profile.siteUrl, profile.core].some((one) => new URL(one).origin === origin))
      return undefined;
    const url = new URL(frontEndBase(profile)).origin + pathname + search;
    if (!this.#replies.has(url))
      this.#replies.set(url, source.api.transport.read({ url, headers, lane: "page" }));
    return this.#replies.get(url);
  };

  readonly #withoutHosts = (text: string): string =>
    [this.options.url, this.options.reader.profile.home]
      .reduce((all, root) => all.replaceAll(root, "").replaceAll(encodeURIComponent(root), ""), text)
      .replace(/\/_frontis\/files(?=\/)/g, "");

  async #compareViews(checked: CheckedLink, addresses: [string, string]): Promise<void> {
    const { browser, folder, keepsTheme } = this.options;
    const [theirs, ours] = [
      await view(browser!, addresses[0], this.#read),
      await view(browser!, addresses[1], this.#read),
    ];
    this.options.notes.addCookies(ours.cookies);
    // Another host fails as a whole, whatever is asked of it.
    const pathOf = (url: string): string =>
      this.#withoutHosts(url) === url ? new URL(url).host : this.#withoutHosts(url).split("?")[0]!;
    const failed = [...ours.failed].flatMap(([url, why]) =>
      [...theirs.failed.keys()].some((one) => pathOf(one) === pathOf(url)) ? [] : `${pathOf(url)} (${why})`,
    );
    const errors = [...new Set(ours.errors.map(this.#withoutHosts))].filter(
      (one) => !theirs.errors.map(this.#withoutHosts).includes(one),
    );
    const add = (kind: Difference["kind"], what: string, wayOut: string): unknown =>
      checked.differences.push({ kind, what, wayOut });
    if (failed.length)
      add(
        "requests",
        `These fail only on the project: ${some(failed)}`,
        "If forwarding is off, switch it on. If a plugin needs a script of its own on WordPress's host, list the page in state.source.wordpressPaths.",
      );
    if (errors.length)
      add(
        "errors",
        `The browser reports: ${some(errors, "; ")}`,
        "Open the page under `frontis dev`. If a plugin's script lacks something of its page, use frontis/wordpress-theme.",
      );
    this.#count++;
    for (const [index, width] of WIDTHS.entries()) {
      const [wordpress, project] = [
        `${this.#count}-${width}-wordpress.png`,
        `${this.#count}-${width}-project.png`,
      ];
      writeFileSync(join(folder, wordpress), theirs.screenshots[index]!);
      writeFileSync(join(folder, project), ours.screenshots[index]!);
      const share = await shareDifferent(browser!, theirs.screenshots[index]!, ours.screenshots[index]!);
      checked.screenshots.push({ width, share, wordpress, project });
      // A React theme is meant to look different.
      if (keepsTheme && share >= MOST_DIFFERENT_PIXELS)
        add(
          "look",
          `${(share * 100).toFixed(1)}% of the pixels differ at a width of ${width}`,
          "Compare the pictures in the report. A slider, or a part that you have replaced, differs by design.",
        );
    }
  }

  async #paintTimes([theirs, ours]: [string, string]): Promise<PaintTimes> {
    const { origin } = new URL(theirs);
    const copy = await (this.#cachedCopy ??= serveCachedCopy(origin, this.#read));
    const timeOf = async (url: string): Promise<number> => {
      await paintOf(this.options.browser!, url, { isSlow: false });
      return Math.round((await paintOf(this.options.browser!, url)).largestPaint);
    };
    return { wordpress: await timeOf(theirs.replace(origin, copy.origin)), project: await timeOf(ours) };
  }

  async close(): Promise<void> {
    await (await this.#cachedCopy)?.close();
  }

  async check([link, kind]: Sample): Promise<CheckedLink> {
    const { reader, url, selector, browser, keepsTheme, measuresPaint } = this.options;
    const checked: CheckedLink = { link, kind, differences: [], screenshots: [] };
    const addresses: [string, string] = [
      reader.profile.home + link,
      url + link + (selector && (link.includes("?") ? "&" : "?") + selector),
    ];
    const theirs = await this.#read(addresses[0])!;
    this.options.notes.addReply(theirs);
    const ours = await fetch(addresses[1], { redirect: "manual" });
    const text = await ours.text();
    const outcomeOf = (status: number, location?: string | null): string =>
      `${status}${location ? ` to ${this.#withoutHosts(location) || "/"}` : ""}`;
    const [wanted, got] = [
      outcomeOf(theirs.status, theirs.headers.location),
      outcomeOf(ours.status, ours.headers.get("location")),
    ];
    if (wanted !== got) {
      const wayOut =
        ours.status >= 500
          ? "Run `frontis info`, and read the server's log."
          : 'Set state.source.redirections to "all" if a plugin redirects this link, or list it in state.source.wordpressPaths.';
      return {
        ...checked,
        differences: [
          { kind: "status", what: `The project answers ${got}, and WordPress ${wanted}`, wayOut },
        ],
      };
    }
    if (theirs.headers.location || !theirs.headers["content-type"]?.includes("html")) return checked;
    const page = parsePage(addresses[0], theirs.body.toString());
    this.options.notes.addLinksOf(page);
    this.options.notes.addRegionsOf(page);
    if (page.bodyClasses.includes("single-post")) this.#plain ??= page;
    checked.differences.push(
      ...compareMarkup(page, parsePage(addresses[1], text), {
        keepsTheme,
        withoutHosts: this.#withoutHosts,
        plain: this.#plain,
      }),
    );
    if (!browser) return checked;
    // What is compared is the page that visitors will get.
    const outcome = keepsTheme ? await whenOptimized(addresses[1]) : undefined;
    await this.#compareViews(checked, addresses);
    if (measuresPaint && ours.ok)
      checked.paint = {
        ...(await this.#paintTimes(addresses)),
        leftBecause: outcome === "optimized" ? undefined : outcome,
      };
    return checked;
  }
}
