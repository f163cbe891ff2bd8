import type { Resolvers } from "../generated/resolvers.ts";
import { designOf } from "../styles/design.ts";
import { LIBRARY_PATH } from "../styles/stylesheet.ts";
import { siteInfoIn } from "../wordpress/page/home-page.ts";
import { readMainMenu, readMenus } from "../wordpress/page/menus.ts";
import { findPost } from "../wordpress/rest/posts.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { defaultLanguage } from "../wordpress/site/languages.ts";
import { checkNotNegative, languageArgument } from "./arguments.ts";
import { shapeOf } from "./selection.ts";

export const site: Resolvers = {
  Query: {
    async site(_, { language }, context) {
      const reader = await context.open();
      return { language: language ? languageArgument(reader, language) : defaultLanguage(reader.profile) };
    },
  },
  Site: {
    title: async ({ language }, _, { reader }) => (await siteInfoIn(reader, language)).title,
    description: async ({ language }, _, { reader }) => (await siteInfoIn(reader, language)).description,
    language: ({ language }) => language.tag,
    languages: (_, __, { reader }) => reader.profile.languages,
    timezone: async (_, __, { reader }) => (await siteInfo(reader)).timezone,
    icon: async (_, __, { reader }) => (await siteInfo(reader)).icon ?? null,
    async logo(_, __, { reader }, info) {
      const { logo } = await siteInfo(reader);
      return logo
        ? findPost(reader, logo, shapeOf(info), ({ slug }) => slug === "attachment").catch(reader.doWithout)
        : null;
    },
    url: (_, __, { reader }) => reader.profile.home,
    async menu({ language }, { location, pages }, { reader }) {
      const most = checkNotNegative(pages, "pages");
      const reading = location
        ? readMenus(reader, language).then((menus) => menus.find((menu) => menu.location === location)?.items)
        : readMainMenu(reader, language, most);
      return (await reading.catch(reader.doWithout)) ?? [];
    },
    menus: async ({ language }, _, { reader }) =>
      (await readMenus(reader, language).catch(reader.doWithout)) ?? [],
    commentBoxes: (_, __, { reader }) => reader.profile.pages.commentBoxes ?? [],
    commentsRequireName: (_, __, { reader }) => reader.profile.pages.requiresNameAndEmail ?? false,
    design: (_, __, { reader, site }) => designOf(reader, site.selector),
    stylesheets: (_, __, { own, site }) => [own.base + LIBRARY_PATH + site.selector],
    types: (_, __, { reader }) => reader.profile.types,
    taxonomies: (_, __, { reader }) => reader.profile.taxonomies,
  },
  Language: { link: ({ url }, _, { reader }) => reader.links.href(url) },
  TypeEntity: {
    link: ({ slug, archive }, _, { reader, own }) =>
      archive ? own.base + archive : slug === "post" && !reader.profile.frontPage ? `${own.base}/` : null,
  },
  TaxonomyEntity: { link: () => null },
};
