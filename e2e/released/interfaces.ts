/** A program that was written against a release keeps working. */
import * as fs from "node:fs";
import { join } from "node:path";
import { buildClientSchema, findBreakingChanges, findDangerousChanges, getIntrospectionQuery } from "graphql";
import ts from "typescript";
import { describeWith, root } from "../support/needs.ts";
import { newProject, run, typeCheck } from "../support/project.ts";
import { release, RELEASES } from "../support/released.ts";
import { bin, startSite, stoppedAfter } from "../support/site.ts";

const keep = stoppedAfter();
const read = (...path) => fs.readFileSync(join(...path), "utf8");
const lost = (before, now) => before.filter((one) => !now.includes(one));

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

for (const commit of RELEASES)
  describeWith(["the git history"], `of the release ${commit}`, () => {
    const { prepareRelease, released, releasedBin, startReleasedSite } = release(commit);
    beforeAll(prepareRelease, 900_000);

    test("the schema has had no breaking change", async () => {
      const env = { FRONTITY_SOURCE_URL: "http://127.0.0.1:9" };
      const [before, now] = await Promise.all(
        [startReleasedSite(env), startSite(env)].map(async (starting) =>
          buildClientSchema(await (await keep(starting)).data(getIntrospectionQuery())),
        ),
      );
      const defaults = findDangerousChanges(before, now).filter(
        ({ type }) => type === "ARG_DEFAULT_VALUE_CHANGE",
      );
      expect([...findBreakingChanges(before, now), ...defaults]).toEqual([]);
      expect(findBreakingChanges(now, before)).not.toEqual([]);
    });

    test("every export is still there", () => {
      const before = exportsOf(released);
      expect(before).toEqual(
        expect.arrayContaining(["./server createGraphQL as a value", "./tsconfig.json"]),
      );
      expect(lost(before, exportsOf(root))).toEqual([]);
    });

    test("a program that uses the public types still compiles", async () => {
      const { folder } = await keep(
        newProject({ "types.tsx": read(released, "e2e/projects/types/types.tsx") }),
      );
      expect(await typeCheck(folder)).toBe("");
    });

    test("every command and flag is still there", async () => {
      const [before, now] = await Promise.all([flagsOf(releasedBin), flagsOf(bin)]);
      expect(before).toContain("serve --build-folder");
      expect(lost(before, now)).toEqual([]);
    });

    test("every option of the server is still read", async () => {
      const optionsOf = async (file) =>
        JSON.parse(
          await run(
            process.execPath,
            [
              "-e",
              `import(process.argv[1]).then((all) => console.log(JSON.stringify(Object.keys(all.readConfig()))))`,
              file,
            ],
            root,
          ),
        );
      const before = await optionsOf(
        ["config.js", "runtime/config.js"]
          .map((name) => join(released, "dist/server", name))
          .find(fs.existsSync),
      );
      expect(before).toContain("cacheTtl");
      expect(lost(before, await optionsOf(join(root, "dist/server/runtime/config.js")))).toEqual([]);
    });
  });
