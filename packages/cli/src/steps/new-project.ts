import { WORDPRESS_THEME } from "../../../settings/src/packages.ts";
import { ownManifest } from "../../../settings/src/own-package.ts";

export interface NewProject {
  name: string;
  theme: { name: string; spec: string };
  frontis: string;
  url?: string;
  typescript: boolean;
  /** Whether WordPress's own theme makes the pages, and the project's only parts of them. */
  keepsTheme: boolean;
}

/** The package in which such a project replaces parts of its pages. It starts with none. */
export const partsSources = (name: string): Record<string, string> => ({
  "index.ts": `import type { Replacements } from "${WORDPRESS_THEME}/types";

// Each component that you list here takes the place of that part of WordPress's pages.
const wordpressTheme: Replacements = {
  // By a CSS selector, as in { ".entry-meta": Byline }, or one of header, footer, sidebar, main and comments.
  regions: {},
  // By a class of the page's <body>, as in { "single-post": Post }.
  pages: {},
};

// By the block's name, as in { "core/quote": Quote }.
const blocks = {};

export default { name: ${JSON.stringify(name)}, libraries: { wordpressTheme, html2react: { blocks } } };
`,
});

const TYPESCRIPT = "~6.0.3";
const TEST_TOOLS = { "happy-dom": "^21.0.4", vitest: "^4.1.12" };

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function settings({ theme, url, typescript, keepsTheme }: NewProject): string {
  const source = url
    ? `{ name: "frontis/source", state: { source: { url: ${JSON.stringify(url)} } } }`
    : '"frontis/source"';
  const start = typescript
    ? 'import type { Settings } from "frontis/types";\n\nconst settings: Settings = {'
    : '/** @type {import("frontis/types").Settings} */\nconst settings = {';
  return `${start}
  version: 1,
  // Before you deploy, give the site's own address, for canonical links, feeds and sitemaps:
  // state: { frontity: { url: "https://www.example.com" } },
  packages: [${keepsTheme ? `\n    "${WORDPRESS_THEME}",` : ""}
    ${JSON.stringify(theme.name)},
    ${source},
    "frontis/router",
    "frontis/html2react",
    "frontis/comments",
    "frontis/contact-form-7",
  ],
};

export default settings;
`;
}

export const EXAMPLE_QUERY = `# Each operation in a .graphql file gets a typed hook in graphql.generated.ts. This one gives useLatestPostsQuery.
query LatestPosts($count: Int = 3) {
  posts(perPage: $count) {
    items {
      title
      link
    }
  }
}
`;

export const EXAMPLE_TEST = `import Link from "frontis/components/link";
import { render } from "frontis/testing";
import { expect, test } from "vitest";
import { useLatestPostsQuery } from "./graphql.generated.ts";

function Newest() {
  const post = useLatestPostsQuery().data?.posts.items[0];
  return post ? <Link link={post.link}>{post.title}</Link> : null;
}

test("the newest post is linked", async () => {
  const mocks = { LatestPosts: { posts: { items: [{ title: "Hello", link: "/hello/" }] } } };
  const { container } = await render(<Newest />, { mocks });
  expect(container.innerHTML).toBe('<a href="/hello/">Hello</a>');
});
`;

/** The files of a new project, apart from its theme. */
export function projectFiles(project: NewProject): Record<string, string> {
  const { name, theme, frontis, url, typescript } = project;
  const wordpress = url
    ? `Its content comes from ${url}.`
    : "`npm run dev` also starts a WordPress on this machine. Before you deploy, set `FRONTITY_SOURCE_URL` to a real one.";
  return {
    "package.json": json({
      name,
      private: true,
      type: "module",
      scripts: {
        dev: "frontis dev",
        build: "frontis build",
        serve: "frontis serve",
        codegen: "frontis codegen",
        test: "vitest run --environment happy-dom",
        ...(typescript && { check: "tsc" }),
      },
      dependencies: { frontis, [theme.name]: theme.spec },
      devDependencies: { ...TEST_TOOLS, ...(typescript && { typescript: TYPESCRIPT }) },
      engines: ownManifest.engines,
      ...(typescript && { frontis: { failOnTypeErrors: true } }),
    }),
    [`frontity.settings.${typescript ? "ts" : "js"}`]: settings(project),
    "tsconfig.json": json({ extends: "frontis/tsconfig.json" }),
    ".gitignore": "node_modules/\nbuild/\n.frontis/\n.vercel/\n.netlify/\n.wrangler/\n.env\n",
    "README.md": `# ${name}\n\nA site made with Frontis. ${wordpress}\n\n\`\`\`sh\nnpm run dev      # work on it, with hot reloading\nnpm run build    # build it for production\nnpm run serve    # serve that build\nnpm test         # run its tests\n\`\`\`\n\nThe theme is in \`packages/\`. The manual is in \`node_modules/frontis/docs/\`.\n`,
  };
}
