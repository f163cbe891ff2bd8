import statuses from "statuses";
import type { Shape } from "../wordpress/rest/posts.ts";
import type { Author, Post, Term } from "../wordpress/rest/replies.ts";
import type { Thread } from "../wordpress/rest/threads.ts";
import type { PostType } from "../wordpress/site/profile.ts";

export interface Place {
  link: string;
  route: string;
  page: number;
  isHome: boolean;
  /** The link as it is put to WordPress's front end. Absent for what WordPress does not have. */
  source?: string;
}

export interface SingleRoute extends Place {
  kind: "single";
  post: Post;
  /** The content, split at `<!--nextpage-->`. */
  parts: string[];
  pageLinks: string[];
  isPreview: boolean;
  /** Whether the REST API has nothing for the link, and `post` stands for the main region of WordPress's page. */
  isMainRegion?: boolean;
  /** Whether the link is a plugin's view below the post's own, such as a forum's topic. Only WordPress's page has its content. */
  isView?: boolean;
  /** The token by which our plugin renders a preview's page. */
  previewToken?: string;
}

export interface Period {
  year: number;
  month?: number;
  day?: number;
}

/** What an archive is of. */
export type Subject =
  | { kind: "type"; type: PostType }
  | { kind: "term"; term: Term }
  | { kind: "author"; id: number; author: Author | null }
  | ({ kind: "date" } & Period);

export interface ArchiveRoute extends Place {
  kind: "archive";
  subject: Subject;
  items: Post[];
  total: number;
  totalPages: number;
  next?: string;
  previous?: string;
  searchQuery?: string;
  /** The page that is set as the posts page, on its own link. */
  postsPage?: Post;
}

export interface CommentsRoute extends Place {
  kind: "comments";
  thread: Thread;
}

export interface RedirectionRoute extends Place {
  kind: "redirection";
  location: string;
  redirectionStatus: number;
  isExternal: boolean;
}

export interface ErrorRoute extends Place {
  kind: "error";
  errorStatus: number;
  errorStatusText: string;
  errorMessage?: string;
}

/** Data of a kind that a package adds. */
export interface ExtensionRoute extends Place {
  kind?: undefined;
  __typename: string;
}

export type Route =
  SingleRoute | ArchiveRoute | CommentsRoute | RedirectionRoute | ErrorRoute | ExtensionRoute;

/** What the query wants of a link's own post, and of an archive's items. */
export interface Shapes {
  single: Shape;
  items: Shape;
}

export function errorRoute(place: Place, errorStatus: number, errorMessage?: string): ErrorRoute {
  return {
    ...place,
    isHome: false,
    kind: "error",
    errorStatus,
    errorStatusText: statuses.message[errorStatus] ?? "Error",
    errorMessage,
  };
}
