/** The TypeScript side of the schema's scalars. */

export interface Rendered {
  rendered: string;
  protected?: boolean;
}

export interface ImageSize {
  source_url: string;
  width: number;
  height: number;
}

export interface RestPost {
  slug: string;
  date: string;
  date_gmt?: string;
  modified?: string;
  modified_gmt?: string;
  status?: string;
  author?: number;
  parent?: number;
  featured_media?: number;
  comment_status?: string;
  sticky?: boolean;
  format?: string;
  categories?: number[];
  tags?: number[];
  meta?: Record<string, unknown>;
  acf?: Record<string, unknown>;
  source_url?: string;
  alt_text?: string;
  mime_type?: string;
  caption?: Rendered;
  description?: Rendered;
  media_details?: { width?: number; height?: number; sizes?: Record<string, ImageSize> };
}

export interface RestTerm {
  name: string;
  slug: string;
  description?: string;
  count?: number;
  parent?: number;
}

export interface RestAuthor {
  name: string;
  slug: string;
  url?: string;
  description?: string;
  avatar_urls?: Record<string, string>;
}

export interface RestComment {
  post: number;
  parent: number;
  date: string;
  author: number;
  author_name: string;
  author_url: string;
  author_avatar_urls?: Record<string, string>;
}

export interface CommentItem {
  type: "comment";
  id: number;
  children?: CommentItem[];
}
export type CommentTree = CommentItem[];

export interface HeadTag {
  tag: string;
  attributes?: Record<string, string>;
  text?: string;
}
export type HeadTags = HeadTag[];

export type Upload = Blob;

/** How Data points at an entity in `state.source`. */
export interface DataEntity {
  type: string;
  id: number;
  link: string;
}
