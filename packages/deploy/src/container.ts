/** An image with the build and sharp in it, and nothing else of the project. */
import * as fs from "node:fs";
import { join } from "node:path";
import { ownManifest } from "../../settings/src/own-package.ts";
import { emptyFolder, writeFile } from "./files.ts";
import { json, type Target } from "./target.ts";

const OUTPUT = ".frontis/container";

const DOCKERFILE = `FROM node:22-slim
WORKDIR /app
COPY ${OUTPUT}/package.json ./
RUN npm install --omit=dev --no-audit --no-fund
COPY ${OUTPUT}/ ./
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
    return { Dockerfile: DOCKERFILE, ".dockerignore": `*\n!${OUTPUT}\n` };
  },
  program: (name) => ({
    name: "docker",
    args: ["build", "--tag", name, "."],
    install: "see https://docs.docker.com/get-docker/",
  }),
  setting: "docker run --env NAME=value, or your platform's own settings",
  variables: {
    FRONTITY_TRUST_PROXY:
      "the number of proxies before the container, so that visitors' addresses and HTTPS are seen",
  },
};
