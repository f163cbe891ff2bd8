/** A program that follows the last release's manual keeps working. The samples list what that manual shows. */
import * as fs from "node:fs";
import { join } from "node:path";
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  getIntrospectionQuery,
} from "graphql";
import ts from "typescript";
import { readConfig } from "../server/runtime/config.ts";
import { root } from "./support/needs.ts";
import { run } from "./support/project.ts";
import { sample } from "./support/samples.ts";
import { bin, startSite, stoppedAfter } from "./support/site.ts";

const keep = stoppedAfter();
const read = (...path) => fs.readFileSync(join(...path), "utf8");
const lost = (before, now) => before.filter((one) => !now.includes(one));
const released = JSON.parse(sample("interfaces.json"));

/** Each name that a package exports, as `path name`, and once more if it is a value. */
function exportsOf(folder) {
  const entries = Object.entries(JSON.parse(read(folder, "package.json")).exports).flatMap(
    ([path, { types }]) =>
      types?.includes("*")
        ? fs
            .readdirSync(join(folder, types, ".."))
            .filter((name) => name.endsWith(".d.ts"))
            .map((name) => [path.replace("*", name), join(folder, types, "..", name)])
        : [[path, types && join(folder, types)]],
  );
  const program = ts.createProgram(
    entries.flatMap(([, file]) => file ?? []),
    { module: ts.ModuleKind.Preserve },
  );
  const checker = program.getTypeChecker();
  return entries.flatMap(([path, file]) => {
    const module = file && checker.getSymbolAtLocation(program.getSourceFile(file));
    const names = (module ? checker.getExportsOfModule(module) : []).flatMap((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const members = target.flags & ts.SymbolFlags.Interface ? [...(target.members?.keys() ?? [])] : [];
      return [
        symbol.name,
        ...members.map((name) => `${symbol.name}.${name}`),
        ...(target.flags & ts.SymbolFlags.Value ? [`${symbol.name} as a value`] : []),
      ];
    });
    return [path, ...names.map((name) => `${path} ${name}`)];
  });
}

async function flagsOf(program) {
  const help = (...args) => run(process.execPath, [program, ...args, "--help"], root);
  const commands = (await help()).split("Commands:")[1].match(/(?<=^ {2})(?!help)[a-z-]+/gm);
  const flags = await Promise.all(
    commands.map(async (name) =>
      (await help(name))
        .split("Examples:")[0]
        .match(/(?<= )--?[a-z-]+/g)
        .map((flag) => `${name} ${flag}`),
    ),
  );
  return flags.flat();
}

test("the schema has had no breaking change", async () => {
  const site = await keep(startSite({ FRONTITY_SOURCE_URL: "http://127.0.0.1:9" }));
  const [before, now] = [
    buildSchema(sample("schema.txt")),
    buildClientSchema(await site.data(getIntrospectionQuery())),
  ];
  const defaults = findDangerousChanges(before, now).filter(
    ({ type }) => type === "ARG_DEFAULT_VALUE_CHANGE",
  );
  expect([...findBreakingChanges(before, now), ...defaults]).toEqual([]);
  expect(before.getQueryType().getFields()).toHaveProperty("route");
});

test("every export is still there", () => {
  expect(released.exports).toContain("./server createGraphQL as a value");
  expect(lost(released.exports, exportsOf(root))).toEqual([]);
});

test("every command and flag is still there", async () => {
  expect(released.flags).toContain("serve --build-folder");
  expect(lost(released.flags, await flagsOf(bin))).toEqual([]);
});

test("every option of the server is still read", () => {
  expect(released.options).toContain("cacheTtl");
  expect(lost(released.options, Object.keys(readConfig()))).toEqual([]);
});
