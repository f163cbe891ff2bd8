import { readFileSync } from "node:fs";

const { paths } = JSON.parse(
  readFileSync(new URL("tsconfig.source.json", import.meta.url), "utf8"),
).compilerOptions;
const onlyEsm =
  "@exodus/bytes|jose|p-limit|yocto-queue|rettime|until-async|@open-draft/deferred-promise|parse5|entities|htmlparser2|css-select|css-what|nth-check|boolbase|domhandler|domutils|domelementtype|dom-serializer";

export default {
  roots: ["schema", "client", "server", "packages", "e2e"],
  testMatch: ["**/*.test.ts?(x)"],
  modulePathIgnorePatterns: ["<rootDir>/e2e/projects/", "<rootDir>/dist/"],
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [
      `^${name.replace("*", "(.*)")}$`,
      `<rootDir>/${file.replace("*", "$1")}`,
    ]),
  ),
  transform: {
    "\\.(m?js|tsx?)$": [
      "@swc/jest",
      { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
    ],
  },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${onlyEsm})/)`],
  globalSetup: "<rootDir>/scripts/mariadb.js",
  setupFiles: ["<rootDir>/e2e/support/seed.ts"],
  reporters: ["default", "<rootDir>/scripts/count-reporter.js"],
  testTimeout: 300_000,
  // Much of a test is waiting, so three keep two cores busy.
  maxWorkers: 3,
  testSequencer: "<rootDir>/scripts/slowest-first.js",
};
