import { ownManifest } from "../../../settings/src/own-package.ts";

export interface NewProject {
  name: string;
  theme: { name: string; spec: string };
  frontis: string;
  url?: string;
  typescript: boolean;
}

const TYPESCRIPT = "~6.0.3";

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function settings({ theme, url, typescript }: NewProject): string {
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
  packages: [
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
        ...(typescript && { check: "tsc" }),
      },
      dependencies: { frontis, [theme.name]: theme.spec },
      ...(typescript && { devDependencies: { typescript: TYPESCRIPT } }),
      engines: ownManifest.engines,
    }),
    [`frontity.settings.${typescript ? "ts" : "js"}`]: settings(project),
    "tsconfig.json": json({ extends: "frontis/tsconfig.json" }),
    ".gitignore": "node_modules/\nbuild/\n.frontis/\n.env\n",
    "README.md": `# ${name}\n\nA site made with Frontis. ${wordpress}\n\n\`\`\`sh\nnpm run dev      # work on it, with hot reloading\nnpm run build    # build it for production\nnpm run serve    # serve that build\n\`\`\`\n\nThe theme is in \`packages/\`. The manual is in \`node_modules/frontis/docs/\`.\n`,
  };
}
