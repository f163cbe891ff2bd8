/** An image with the build and sharp in it, and nothing else of the project. */
import * as fs from "node:fs";
import { join } from "node:path";
import { ownManifest } from "../../settings/src/own-package.ts";
import { emptyFolder, writeFile } from "./files.ts";
import { json, type Target } from "./target.ts";
import { PUBLIC_PREFIX } from "../../build/src/environment-plugin.ts";

const OUTPUT = ".frontis/container";

/** By its lock file, how a project is installed. */
const INSTALLS = {
  "package-lock.json": "npm ci",
  "pnpm-lock.yaml": "corepack pnpm install --frozen-lockfile",
  "yarn.lock": "corepack yarn install",
};

/** Those that a bundle holds. `.env` stays out of the image, so they are arguments of its build. */
const publicVariables = (): string[] =>
  Object.keys(process.env)
    .filter((name) => PUBLIC_PREFIX.some((prefix) => name.startsWith(prefix)))
    .sort();

/** Its first stage builds the project, so that it needs only what is in the project's repository. */
const dockerfile = (folder: string): string => `FROM node:22-slim AS build
WORKDIR /project
COPY . .
RUN ${Object.entries(INSTALLS).find(([file]) => fs.existsSync(join(folder, file)))?.[1] ?? "npm install"}
${publicVariables()
  .map((name) => `ARG ${name}\n`)
  .join("")}RUN npx frontis deploy --to container --dry-run

FROM node:22-slim
WORKDIR /app
COPY --from=build /project/${OUTPUT}/package.json ./
RUN npm install --omit=dev --no-audit --no-fund
COPY --from=build /project/${OUTPUT}/ ./
ENV NODE_ENV=production FRONTITY_CACHE_FOLDER=/tmp/frontis/cache FRONTITY_PICTURE_FOLDER=/tmp/frontis/pictures
USER node
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:' + (process.env.FRONTITY_PORT || process.env.PORT || 3000) + '/readyz').then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["node", "server.js"]
`;

export const container: Target = {
  title: "a container",
  entry: (carried) => ({ adapter: "packages/deploy/src/container-main.js", name: "startServer", carried }),
  write({ folder, build }) {
    const target = emptyFolder(join(folder, OUTPUT));
    fs.cpSync(build, target, { recursive: true });
    writeFile(
      join(target, "package.json"),
      json({ private: true, type: "module", optionalDependencies: ownManifest.optionalDependencies }),
    );
    const ignored = [
      "**/node_modules",
      ".git",
      ".env*",
      "build",
      ".frontis",
      ".vercel",
      ".netlify",
      ".wrangler",
    ];
    return { Dockerfile: dockerfile(folder), ".dockerignore": `${ignored.join("\n")}\n` };
  },
  program: (name) => ({
    name: "docker",
    args: ["build", "--tag", name, ...publicVariables().flatMap((one) => ["--build-arg", one]), "."],
    install: "see https://docs.docker.com/get-docker/",
  }),
  setting: "docker run --env NAME=value, or your platform's own settings",
  variables: {
    FRONTITY_SOURCE_ADDRESS: "to take over WordPress's own domain: where its host is",
    FRONTITY_TRUST_PROXY:
      "the number of proxies before the container, so that visitors' addresses and HTTPS are seen",
  },
};
