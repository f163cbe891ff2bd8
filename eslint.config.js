import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import folderOrder from "./scripts/folder-order.js";
import noImportCycle from "./scripts/no-import-cycle.js";

/** Imports go one way: schema ← client ← server, and packages on top. */
const layer = (files, regex, message) => ({
  files,
  ignores: ["**/*.test.*"],
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

const SERVER_ORDER = [
  "runtime",
  "cache",
  "wordpress/transport",
  "wordpress/site",
  "wordpress/gateway",
  "wordpress/markup",
  "wordpress/rest",
  "wordpress/page",
  "wordpress/writes",
  "wordpress/discovery",
  "wordpress/changes",
  "wordpress/wordpress.ts",
  "pictures",
  "context",
  "routing",
  "head",
  "styles",
  "optimize",
  "generated",
  "resolvers",
  "graphql",
  "project",
  "render",
  "pipeline",
  "adapters",
  "index.ts",
];

export default defineConfig(
  // The Frontity project has syntax that only its compiler took.
  { ignores: ["dist", "e2e/projects/frontity", ".frontis", "**/generated", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
      "@typescript-eslint/no-unused-expressions": ["error", { allowShortCircuit: true }],
    },
  },
  {
    plugins: { frontis: { rules: { "no-import-cycle": noImportCycle, "folder-order": folderOrder } } },
    rules: { "frontis/no-import-cycle": "error" },
  },
  { files: ["server/**"], rules: { "frontis/folder-order": ["error", SERVER_ORDER] } },
  {
    files: ["server/**"],
    // A CDN is purged with `fetch`.
    ignores: ["server/wordpress/**", "server/cache/cdn.ts", "**/*.test.*"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: [
            "CallExpression[callee.name='fetch']",
            "CallExpression[callee.property.name=/^(read|readFollowing|send)$/]:matches([callee.object.name='transport'], [callee.object.property.name='transport'])",
            "ImportDeclaration[source.value='node:https']",
          ].join(),
          message: "Only server/wordpress sends requests to WordPress.",
        },
      ],
    },
  },
  { files: ["e2e/projects/**"], languageOptions: { globals: { frontity: "readonly" } } },
  {
    files: ["packages/*/src/**", "client/components/**", "client/hooks/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error" },
  },
  layer(["schema/**"], "/(client|server|packages)/|^frontis", "The schema depends on nothing else of ours."),
  layer(
    ["client/**"],
    "\\./(server|packages)/|^frontis|^node:",
    "The client runs in browsers, and may import only the schema.",
  ),
  layer(["server/**"], "\\./packages/|^frontis", "The server imports no package."),
  layer(
    [
      "packages/{router,source,html2react,comments,contact-form-7,looks,theme,wordpress-theme,region,shop}/src/**",
    ],
    "^\\.\\./\\.\\./",
    "A feature package uses only the public API: import from frontis.",
  ),
);
