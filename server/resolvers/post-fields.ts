/** A post may have been read for a part of the query that needed less of it. What it lacks is loaded when a field asks. */

import type { GraphQLResolveInfo } from "graphql";
import type { Context } from "../context/context.ts";
import type { SiteApi } from "../context/site-api.ts";
import { hasFields, loadPost, WHOLE, type Shape } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import type { Json, Post } from "../wordpress/rest/replies.ts";
import { typeNamed } from "../wordpress/site/profile.ts";
import { POST_NEEDS } from "./selection.ts";

export function postWith(reader: Reader, post: Post, fields: Shape["fields"]): Post | Promise<Post> {
  const type = !hasFields(post, fields) && typeNamed(reader.profile, post.type);
  return type ? loadPost(reader, type, post.id, WHOLE).then((loaded) => loaded ?? post) : post;
}

type Resolver = (post: Post, args: unknown, context: Context, info: GraphQLResolveInfo) => unknown;

/** Hands each resolver a post that has the REST fields behind it. */
export function loading<Fields extends object>(resolvers: Fields): Fields {
  const wrapped = Object.entries(resolvers as Record<string, Resolver>).map(
    ([name, resolve]): [string, Resolver] => {
      const needs = name === "field" ? "whole" : POST_NEEDS[name];
      if (!needs?.length) return [name, resolve];
      return [
        name,
        (given, args, context, info) => {
          const post = postWith(context.reader, given, needs);
          return post instanceof Promise
            ? post.then((whole) => resolve(whole, args, context, info))
            : resolve(post, args, context, info);
        },
      ];
    },
  );
  return Object.fromEntries(wrapped) as Fields;
}

export const ownField = (rest: Json, name: string): unknown =>
  Object.hasOwn(rest, name) ? rest[name] : null;

export const coreTypename = (type: string): "Post" | "Page" | "Attachment" | "CustomPost" =>
  type === "post" ? "Post" : type === "page" ? "Page" : type === "attachment" ? "Attachment" : "CustomPost";

export const postTypename = (type: string, { typenames }: SiteApi): string =>
  typenames.posts.get(type) ?? `${coreTypename(type)}Entity`;
