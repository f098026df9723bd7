import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";

const LUALS = "lua-language-server";
const hasLuals = spawnSync(LUALS, ["--version"]).status === 0;

async function newMod() {
  const mod = temporaryFolder();
  await vivarium(["init", "."], mod);
  return mod;
}

it("declares every class that the definitions name", async () => {
  const folder = join(await newMod(), ".vivarium", "definitions");
  const text = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
  const captured = (pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found as string);
  const declared = captured(/^---@(?:class|alias|generic) (\w+)/gm);
  const types = captured(/^---@(?:(?:param|field|class) \S+|return|type) (\S+)/gm).join(" ");
  const named = new Set(types.replace(/"[^"]*"/g, "").match(/\b[A-Z]\w+/g));
  expect(named).toContain("EntityScript");
  expect([...named].filter((name) => !declared.includes(name))).toEqual([]);
});

it.skipIf(!hasLuals)(`gives ${LUALS} nothing to report in a new mod but the mistakes added to it`, async () => {
  const mod = await newMod();
  writeFileSync(
    join(mod, "scripts", "mistakes.lua"),
    `local inst = CreateEntity()
inst.own_field = inst:MethodOfANewerBuild()
TheSim:FindEntites(0, 0, 0, 1)
inst.Transform:SetPosition("here", 0, 0)
inst:DoTaskInTime("soon", print)
`,
  );
  const report = join(temporaryFolder(), "report.json");
  spawnSync(LUALS, ["--check", mod, "--check_format=json", `--check_out_path=${report}`, `--logpath=${report}.log`]);
  const files: Record<string, { code: string; range: { start: { line: number } } }[]> = JSON.parse(
    readFileSync(report, "utf8"),
  );
  const found = Object.entries(files).flatMap(([uri, problems]) =>
    problems.map(({ code, range }) => `${uri.split("/").at(-1)}:${range.start.line + 1} ${code}`),
  );
  expect(found.sort()).toEqual([
    "mistakes.lua:3 undefined-field",
    "mistakes.lua:4 param-type-mismatch",
    "mistakes.lua:5 param-type-mismatch",
  ]);
});
