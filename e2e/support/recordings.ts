import { readFileSync } from "node:fs";
import { join } from "node:path";

export const markup = (name) => readFileSync(join(__dirname, "../recordings/cf7", `${name}.html`), "utf8");
export const recording = (name) =>
  JSON.parse(readFileSync(join(__dirname, "../recordings/cf7", `${name}.json`), "utf8"));
