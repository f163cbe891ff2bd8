import { parseExact } from "../../client/links/parse.ts";
import type { Context } from "../context/context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import type { SingleRoute } from "../routing/route-kinds.ts";
import { servicesMoved } from "../styles/scripts.ts";
import { styledContent, type StyledContent } from "../styles/styled-content.ts";
import { sheetLink, writeStylesheet } from "../styles/stylesheet.ts";
import { withPictures } from "../wordpress/markup/pictures.ts";
import { withOwnHeld } from "../wordpress/page/held-comments.ts";
import { contentFor } from "../wordpress/rest/content.ts";
import { asId } from "../wordpress/rest/replies.ts";
import { loadThreadPage } from "../wordpress/rest/thread-pages.ts";
import { THREAD_PAGE } from "../wordpress/rest/threads.ts";
import { coreTypename } from "./post-fields.ts";
import { commentsIn } from "./posts.ts";

function styledContentOf(route: SingleRoute, { reader, site }: Context): Promise<StyledContent> {
  site.wordpress?.readAhead?.pages.want(reader.profile);
  return styledContent(reader, route, site);
}

export const singles: Resolvers = {
  PostTypeData: {
    __resolveType: ({ post }) => `${coreTypename(post.type)}Data`,
    type: ({ post }) => post.type,
    id: ({ post }) => post.id,
    entity: ({ post }) => post,
    async pageContent(route, _, context) {
      const styled = await styledContentOf(route, context);
      // Where WordPress's scripts run, parts of the content are not rendered by React.
      const html = withPictures(
        contentFor(context.reader, route.post, styled.html),
        styled.headHtml || styled.endHtml ? context.pictures : undefined,
      );
      const asksWordPress =
        styled.isStatic || /wp-admin|wp-json|wp-login|-ajax=|%3A%2F%2F|<track\s/i.test(html);
      return context.site.forwards && asksWordPress ? servicesMoved(context.reader, html) : html;
    },
    async stylesheets(route, _, context) {
      const { scope, sheetQuery } = await styledContentOf(route, context);
      // Anyone may ask for a sheet, so a preview has none.
      return route.isPreview ? [] : [sheetLink(context.reader, context.site.selector, scope, sheetQuery)];
    },
    async looks(route, _, context) {
      const looks = await styledContentOf(route, context);
      return {
        ...looks,
        css: route.isPreview
          ? await writeStylesheet(context.reader, looks.recipe, looks.scope, context.site.selector)
          : null,
      };
    },
    thread({ post, link }, _, { reader }) {
      const { comments, comment, replytocom } = parseExact(link).query;
      const window = {
        page: Math.min(asId(comments), 999_999) || 1,
        perPage: THREAD_PAGE,
        around: asId(comment ?? replytocom),
      };
      return loadThreadPage(reader, post.id, window, commentsIn(post))
        .then((thread) => withOwnHeld(reader, thread))
        .catch(reader.doWithout);
    },
  },
};
