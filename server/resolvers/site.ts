import type { Resolvers } from "../generated/resolvers.ts";
import { readMenu } from "../wordpress/rest/menus.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";

export const STYLES_PATH = "/_frontis/block-library.css";

export const site: Resolvers = {
  Query: { site: async (_, __, context) => (await context.open()).profile },
  Site: {
    title: async (_, __, { reader }) => (await siteInfo(reader)).title,
    description: async (_, __, { reader }) => (await siteInfo(reader)).description,
    timezone: async (_, __, { reader }) => (await siteInfo(reader)).timezone,
    icon: async (_, __, { reader }) => (await siteInfo(reader)).icon ?? null,
    url: ({ home }) => home,
    menu: async (_, __, { reader }) => (await readMenu(reader).catch(reader.doWithout)) ?? [],
    stylesheets: (_, __, { request, site }) => [request.own.base + STYLES_PATH + site.selector],
  },
  TypeEntity: {
    link: ({ slug, archive }, _, { reader, request }) =>
      archive
        ? request.own.base + archive
        : slug === "post" && !reader.profile.frontPage
          ? `${request.own.base}/`
          : null,
  },
  TaxonomyEntity: { link: () => null },
};
