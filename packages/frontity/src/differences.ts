/** Finds the places where a project's source touches something that Frontis does differently. */
import * as fs from "node:fs";
import { join, relative } from "node:path";
import { normalizePath } from "vite";
import { ownName } from "../../settings/src/frontity-names.ts";
import { ownExport } from "../../settings/src/own-package.ts";

export interface Difference {
  /** From the project's folder. */
  file: string;
  line: number;
  problem: string;
  remedy: string;
}

type Rule = [sign: RegExp, problem: string, remedy: string, files?: RegExp];

const RULES: Rule[] = [
  [
    /\b(webpack|babel)\s*[=:(]/,
    "webpack and Babel are not used.",
    "Export `vite` from this file instead.",
    /^frontity\.config/,
  ],
  [
    /from\s+["'][^"']*[./]macro["']/,
    "Babel macros do not run.",
    "Use the library's Vite plugin, in frontity.config.js.",
  ],
  [/\brequire\.context\(/, "`require.context` is webpack's.", "Use `import.meta.glob`."],
  [/\bref=["']|\bthis\.refs\b/, "React 19 has no string refs.", "Use `createRef` or `useRef`."],
  [
    /\b(contextTypes|childContextTypes|getChildContext)\b/,
    "React 19 has no legacy context.",
    "Use `createContext`.",
  ],
  [/\bgetIdBySlug\b/, "`api.getIdBySlug` is absent.", "Call `api.get({ endpoint, params: { slug } })`."],
  [/\._links\b|\[["']_links["']\]/, "Entities have no `_links`.", "Use the ids beside it, such as `author`."],
  [
    /\b(source\.auth|options\.sourceAuth)\b/,
    "Credentials are never in the state.",
    "Set FRONTITY_SOURCE_AUTH. It shows a visitor nothing hidden.",
  ],
  [/\bloadable\.lib\b/, "`loadable.lib` is absent.", "Use `import()` in an effect."],
  [
    /\b(useInfiniteScroll|createStore|HelmetProvider)\b.*["']@?frontity/,
    "This export is absent.",
    "Use `useArchiveInfiniteScroll`, `render` of frontis/testing, or `Head`.",
  ],
  [
    /\bfrontity\.(debug|match)\b/,
    "This member of `state.frontity` is absent.",
    "Put the value in your own namespace.",
  ],
  [/\bdefaultTitle=/, "`Head` has no `defaultTitle`.", "Use `<Head fallback title=…>`."],
  [
    /\bbeforeSSR\b.*\bctx\b/,
    "Pages are cached, so this runs for every visitor only if it reads the request's headers or cookies.",
    'Nothing, unless it must always run: then call `ctx.set("cache-control", "no-store")`.',
  ],
  [
    /\bfetch\(.*(source\.(api|url)|wp-json)/,
    "This request goes straight to WordPress, past the cache.",
    "It works as before. For reads, `libraries.source.api.get` is cached.",
  ],
  [/build\/server(\.js)?["']\s*\)/, "`build/server.js` is an ES module.", "Load it with `import`."],
  [
    /["']@frontity\/now["']/,
    "Frontity's builder for Vercel cannot build this project.",
    "Deploy it as docs/deployment.md says.",
  ],
];

const SKIPPED = /^(\..*|node_modules|build|vendor|public|package-lock\.json)$/;

/** The project's source files, as pairs of path and text. */
export function sourceFiles(project: string, folder = project): Array<[string, string]> {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry): Array<[string, string]> => {
    const path = join(folder, entry.name);
    if (SKIPPED.test(entry.name)) return [];
    if (entry.isDirectory()) return sourceFiles(project, path);
    const isSource = entry.isFile() && /(?<!\.min)\.[cm]?[jt]sx?$|^(vercel|now)\.json$/.test(entry.name);
    return isSource ? [[normalizePath(relative(project, path)), fs.readFileSync(path, "utf8")]] : [];
  });
}

export const specifiersIn = (text: string): string[] =>
  [...text.matchAll(/\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g)].map(([, name]) => name!);

function missingModule(line: string): Rule[] {
  return specifiersIn(line).flatMap((specifier): Rule[] => {
    const own = ownName(specifier);
    const file = own && ownExport(own);
    return !own || (file && fs.existsSync(file))
      ? []
      : [
          [
            /./,
            `${specifier} is one of Frontity's inner modules.`,
            "Import from the package's top, or copy the module into your theme.",
          ],
        ];
  });
}

export const findDifferences = (files: Array<[string, string]>): Difference[] =>
  files.flatMap(([file, text]) =>
    text
      .split(/\r\n?|\n/)
      .flatMap((line, index) =>
        /^\s*(\/\/|\/?\*)/.test(line) || line.length > 2000
          ? []
          : [...RULES, ...missingModule(line)]
              .filter(([sign, , , only]) => sign.test(line) && (only?.test(file) ?? true))
              .map(([, problem, remedy]) => ({ file, line: index + 1, problem, remedy })),
      ),
  );
