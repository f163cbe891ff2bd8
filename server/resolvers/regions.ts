import { pathBelow } from "../../client/links/internal.ts";
import { parseExact } from "../../client/links/parse.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { readLink } from "../routing/read-link.ts";
import { readRegion } from "../styles/regions.ts";
import { withPictures } from "../wordpress/markup/pictures.ts";
import type { RegionName } from "../wordpress/page/regions.ts";
import { checkLength } from "./arguments.ts";

export const regions: Resolvers = {
  Region: { html: ({ html }, _, { pictures }) => withPictures(html, pictures) },
  Query: {
    async region(_, { name, link }, context) {
      checkLength(context, link, "The link");
      const reader = await context.open();
      const { base } = context.own;
      const parts = parseExact(link ?? `${base}/`);
      const asked =
        pathBelow(parts.route, base) &&
        readLink(
          reader.profile,
          base,
          { link: parts.route, route: parts.route, page: parts.page, isHome: false },
          parts,
        );
      const { selector, forwards } = context.site;
      return asked
        ? readRegion(reader, name.toLowerCase() as RegionName, asked.link, { selector, forwards }).catch(
            reader.doWithout,
          )
        : null;
    },
  },
};
